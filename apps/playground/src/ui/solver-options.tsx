import type { OptionValue, OptionValues } from "@cell/model";
import { optionFlag } from "@cell/model/internal";
import type { SolverInfo } from "@cell/planner";
import type { JSX } from "preact";
import { asChoices, capitalise, NumberField, SelectField } from "./fields.js";

interface Props {
  readonly info: SolverInfo;
  /** Only those that the user has set. */
  readonly values: Readonly<OptionValues>;
  onChange(values: OptionValues): void;
}

/** A field for each option that a solver describes. */
export function SolverOptions({ info, values, onChange }: Props): JSX.Element {
  const fields = Object.entries(info.options ?? {}).map(([name, spec]) => {
    const { [name]: value = null, ...others } = values;
    const shared = {
      label: capitalise(optionFlag(name).replaceAll("-", " ")),
      hint: spec.description,
      onChange: (next: OptionValue): void =>
        onChange(next === null ? others : { ...others, [name]: next }),
    };
    const choices = typeof spec.default === "boolean" ? ["true", "false"] : spec.choices;
    return choices ? (
      <SelectField
        key={name}
        {...shared}
        value={String(value ?? spec.default)}
        choices={asChoices(choices)}
      />
    ) : (
      <NumberField
        key={name}
        {...shared}
        value={value as number | null}
        placeholder={String(spec.default ?? "derived")}
      />
    );
  });
  return <div class="options">{fields}</div>;
}
