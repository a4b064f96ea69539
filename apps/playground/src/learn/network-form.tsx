import type { OptionValues } from "@cell/model";
import { RotateCcw } from "lucide-preact";
import type { JSX } from "preact";
import { ask } from "../engine/client.js";
import { TextButton } from "../ui/buttons.js";
import { NumberField, SelectField } from "../ui/fields.js";
import { Fold } from "../ui/layout.js";
import { SolverOptions } from "../ui/solver-options.js";
import { useAnswer } from "../ui/use-answer.js";
import { network, networkOptions, seed } from "./choices.js";

const NETWORKS = [
  ["pmfa", "Potts"],
  ["hopfield", "Hopfield"],
] as const;

export function SeedField(): JSX.Element {
  const set = (next: number | null): void => {
    seed.value = next ?? 1;
  };
  return <NumberField label="Seed" value={seed.value} placeholder="1" onChange={set} />;
}

export function NetworkForm(): JSX.Element {
  const name = network.value;
  const info = useAnswer(() => ask("describe", network.value));
  const values = networkOptions.value[name] ?? {};
  const choose = (next: typeof name): void => {
    network.value = next;
  };
  const set = (next: OptionValues): void => {
    networkOptions.value = { ...networkOptions.value, [name]: next };
  };
  return (
    <>
      <Fold title="Network" open>
        <div class="pair">
          <SelectField label="Kind" value={name} choices={NETWORKS} onChange={choose} />
          <SeedField />
        </div>
      </Fold>
      <Fold
        title="Parameters"
        note="a change runs it again"
        open={matchMedia("(width > 860px)").matches}
      >
        {info?.name === name && (
          <SolverOptions key={name} info={info} values={values} onChange={set} />
        )}
        <TextButton
          icon={RotateCcw}
          label="Back to the defaults"
          off={Object.keys(values).length === 0}
          onClick={() => set({})}
        />
      </Fold>
    </>
  );
}
