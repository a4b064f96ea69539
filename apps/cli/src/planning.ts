import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { type Hall, InputError, type OptionValues } from "@cell/model";
import { type EvaluateOptions, type PlanOptions, SOLVER_NAMES } from "@cell/planner";
import Papa from "papaparse";
import type { HallFlags, LimitFlags, RuleFlags, SearchFlags } from "./flags.js";
import { spawnThread } from "./threads.js";

function parseGroup(flag: string, text: string): string[] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "," });
  const names = data
    .flat()
    .map((name) => name.trim())
    .filter(Boolean);
  if (errors.length === 0 && names.length > 1) return names;
  throw new InputError(
    `${flag} ${text} needs two or more machines with commas between them. Put a name that holds a comma in double quotes, as in '"Saw, large",Lathe'.`,
  );
}

function parseSettings(settings: readonly string[] = []): OptionValues {
  return Object.fromEntries(
    settings.map((setting) => {
      const [, key, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
      if (key === undefined)
        throw new InputError(
          `--set ${setting} needs the form KEY=VALUE. "cell solvers" lists the keys.`,
        );
      return [key.trim(), value];
    }),
  );
}

/** The rules and costs that the flags give. */
export function scoringOptions(flags: RuleFlags & LimitFlags): EvaluateOptions {
  return {
    rules: {
      max: flags.max,
      relocate: flags.relocate,
      budget: flags.budget,
      buy: flags.buy,
      split: flags.split,
      headroom: flags.headroom,
      min: flags.min,
      cells: flags.cells,
      together: flags.together?.map((group) => parseGroup("--together", group)),
      apart: flags.apart?.map((group) => parseGroup("--apart", group)),
    },
    costs: { intracell: flags.intraCost, intercell: flags.interCost },
  };
}

function hallOf({ hall, aspect, aisle }: HallFlags): Hall | undefined {
  if (hall || (aspect ?? aisle) === undefined) return hall && { ...hall, aspect, aisle };
  throw new InputError(
    "--aisle and --aspect belong to a floor plan. Add --hall, as in --hall 60x40.",
  );
}

/** The search that the flags ask for, with this platform's threads and files. */
export async function searchOptions(flags: SearchFlags & HallFlags): Promise<PlanOptions> {
  const { solver = "auto" } = flags;
  const builtIn = SOLVER_NAMES.some((name) => name === solver);
  return {
    solver: builtIn
      ? solver
      : await (await import("./outside-solver.js")).loadOutsideSolver(solver),
    options: parseSettings(flags.set),
    hall: hallOf(flags),
    seed: flags.seed,
    seconds: flags.time,
    polish: flags.polish,
    threads: flags.threads ?? Math.min(availableParallelism(), 256),
    spawnThread,
    locateFile: (file) => fileURLToPath(new URL(file, import.meta.url)),
  };
}
