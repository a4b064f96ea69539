import { SOLVER_NAMES, type SolverName } from "@cell/planner";
import { computed, type ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import { ask } from "../engine/client.js";
import { settings } from "../state/derived.js";
import { setSearch } from "../state/solving.js";
import { asChoices, NumberField, SelectField } from "../ui/fields.js";
import { Fold } from "../ui/layout.js";
import { FailureNotice } from "../ui/notice.js";
import { SolverOptions } from "../ui/solver-options.js";
import { useAnswer } from "../ui/use-answer.js";

const chosen: ReadonlySignal<SolverName> = computed(() => settings.value.solver);

function SearchFields(): JSX.Element {
  const { solver, options, seed, timeLimit } = settings.value;
  const info = useAnswer(() => ask("describe", chosen.value));
  return (
    <>
      <SelectField
        label="Solver"
        value={solver}
        hint={info?.description}
        choices={asChoices(SOLVER_NAMES)}
        onChange={(next) => setSearch(() => ({ solver: next, options: {} }))}
      />
      <div class="pair">
        <NumberField
          label="Seconds"
          value={timeLimit}
          placeholder="as needed"
          onChange={(next) => setSearch(() => ({ timeLimit: next || null }))}
        />
        <NumberField
          label="Seed"
          value={seed}
          placeholder="1"
          onChange={(next) => setSearch(() => ({ seed: next ?? 1 }))}
        />
      </div>
      {info?.name === solver && (
        <SolverOptions
          info={info}
          values={options}
          onChange={(next) => setSearch(() => ({ options: next }))}
        />
      )}
    </>
  );
}

export function SearchForm(): JSX.Element {
  const { solver, seed, timeLimit } = settings.value;
  return (
    <>
      <Fold title="Search" note={`${solver}, seed ${seed}${timeLimit ? `, ${timeLimit} s` : ""}`}>
        <SearchFields />
      </Fold>
      <FailureNotice cause="search" />
    </>
  );
}
