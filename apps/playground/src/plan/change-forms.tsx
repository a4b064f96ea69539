import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { plant, settings } from "../state/derived.js";
import { setRule, solveWith } from "../state/solving.js";
import { CheckField, NumberField } from "../ui/fields.js";
import { Fold } from "../ui/layout.js";

/** Turning it on or off changes which machines there are, so the layout is solved afresh. */
export function SplitSwitch(): JSX.Element {
  return (
    <CheckField
      label="Divide like machines among the cells"
      value={settings.value.rules.split === true}
      onChange={(on) =>
        solveWith(on ? { split: true } : { split: undefined, headroom: undefined, buy: undefined })
      }
    />
  );
}

/** How many machines may move. Its last stop is no limit, and letting go of it solves. */
export function RelocateSlider(): JSX.Element | null {
  const { relocate, split } = settings.value.rules;
  const placed =
    plant.value?.machines.filter(({ cell, shared }) => cell !== undefined && !shared) ?? [];
  const all = placed.reduce((total, { count = 1 }) => total + (split ? count : 1), 0);
  const [held, setHeld] = useState<number | null>(null);
  useEffect(() => setHeld(null), [relocate]);
  if (all === 0) return null;
  const value = held ?? Math.min(relocate ?? all, all);
  const words = value === all ? "any number" : `at most ${value}`;
  return (
    <label class="field">
      Machines to move: {words}
      <input
        type="range"
        aria-label="Machines to move"
        aria-valuetext={words}
        max={all}
        value={value}
        onInput={({ currentTarget }) => setHeld(currentTarget.valueAsNumber)}
        onChange={({ currentTarget: { valueAsNumber: most } }) =>
          solveWith({ relocate: most === all ? undefined : most })
        }
      />
    </label>
  );
}

/** The rules on like machines and on money, which stay folded away until they are wanted. */
export function ChangeForms(): JSX.Element {
  const { split, headroom, buy, budget } = settings.value.rules;
  return (
    <Fold
      title="Like machines and budget"
      note={split ? "divided" : budget === undefined ? "off" : "limited"}
    >
      <SplitSwitch />
      {split && (
        <>
          <div class="pair">
            <NumberField
              label="Machines to buy"
              value={buy ?? null}
              placeholder="0"
              onChange={(most) => solveWith({ buy: most ?? undefined })}
            />
            {headroom !== "none" && (
              <NumberField
                label="Headroom, %"
                value={headroom ?? null}
                placeholder="25"
                onChange={(share) => setRule({ headroom: share ?? undefined })}
              />
            )}
          </div>
          <CheckField
            label="Any load where no capacity is stated"
            value={headroom === "none"}
            onChange={(on) => setRule({ headroom: on ? "none" : undefined })}
          />
        </>
      )}
      <NumberField
        label="Budget"
        hint="For moving machines and buying them."
        value={budget ?? null}
        placeholder="any"
        onChange={(most) => setRule({ budget: most ?? undefined })}
      />
    </Fold>
  );
}
