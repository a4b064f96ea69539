import type { Costs } from "@cell/model";
import type { JSX } from "preact";
import { plant, result, settings } from "../state/derived.js";
import { setRule, setRules } from "../state/solving.js";
import { EMPTY_STUDY } from "../study/study.js";
import { NumberField, SelectField } from "../ui/fields.js";
import { Fold } from "../ui/layout.js";
import { FailureNotice } from "../ui/notice.js";
import { ChangeForms, RelocateSlider } from "./change-forms.js";
import { GroupRules } from "./group-rules.js";

const USUAL = EMPTY_STUDY.settings;

const COUNTS = [
  ["best", "Whichever is best"],
  ["fewest", "The fewest possible"],
  ["exactly", "Exactly…"],
  ["between", "Between…"],
] as const;

function setCost(patch: Partial<Costs>): void {
  setRules(({ costs }) => ({ costs: { ...costs, ...patch } }));
}

function CellCount(): JSX.Element {
  const { cells } = settings.value.rules;
  const now = result.value?.cells.length ?? 2;
  const starts = {
    best: null,
    fewest: "fewest",
    exactly: now,
    between: { min: 1, max: now },
  } as const;
  const range = typeof cells === "object" ? cells : null;
  const way = range ? "between" : typeof cells === "number" ? "exactly" : cells ? "fewest" : "best";
  return (
    <>
      <SelectField
        label="Number of cells"
        value={way}
        choices={COUNTS}
        onChange={(next) => setRule({ cells: starts[next] })}
      />
      {typeof cells === "number" && (
        <NumberField
          label="Exactly"
          value={cells}
          onChange={(count) => setRule({ cells: count })}
        />
      )}
      {range && (
        <div class="pair">
          <NumberField
            label="At least"
            value={range.min}
            onChange={(min) => setRule({ cells: { ...range, min: min ?? 1 } })}
          />
          <NumberField
            label="At most"
            value={range.max}
            onChange={(max) => setRule({ cells: { ...range, max: max ?? now } })}
          />
        </div>
      )}
    </>
  );
}

export function RulesForm(): JSX.Element {
  const { rules, costs } = settings.value;
  const sized = plant.value?.machines.some(({ size }) => size !== 1);
  const groups = rules.together.length + rules.apart.length + (rules.cells === null ? 0 : 1);
  return (
    <>
      <Fold title="Limits" note={sized ? "in the machines' sizes" : "in machines"} open>
        <div class="pair">
          <NumberField
            label="Largest cell"
            value={rules.max}
            placeholder={String(USUAL.rules.max)}
            onChange={(max) => setRule({ max: max ?? USUAL.rules.max })}
          />
          <NumberField
            label="Smallest cell"
            value={rules.min || null}
            placeholder="any"
            onChange={(min) => setRule({ min: min ?? 0 })}
          />
        </div>
        <RelocateSlider />
        <FailureNotice cause="rules" />
        <FailureNotice cause="file" />
      </Fold>
      <ChangeForms />
      <Fold title="Cell count, together, apart" note={groups > 0 ? String(groups) : "none"}>
        <CellCount />
        <GroupRules />
      </Fold>
      <Fold title="Cost of a move" note={`${costs.intracell} and ${costs.intercell}`}>
        <div class="pair">
          <NumberField
            label="Inside a cell"
            value={costs.intracell}
            placeholder={String(USUAL.costs.intracell)}
            onChange={(cost) => setCost({ intracell: cost ?? USUAL.costs.intracell })}
          />
          <NumberField
            label="Between cells"
            value={costs.intercell}
            placeholder={String(USUAL.costs.intercell)}
            onChange={(cost) => setCost({ intercell: cost ?? USUAL.costs.intercell })}
          />
        </div>
      </Fold>
      <FailureNotice cause="costs" />
    </>
  );
}
