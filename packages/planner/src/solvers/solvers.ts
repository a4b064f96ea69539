import { InputError, type OptionSpecs, type Solver } from "@cell/model";
import { listNames, nearestName, printable } from "@cell/model/internal";

/** What there is to know about a solver without running it. */
export type SolverInfo = Pick<Solver, "name" | "description" | "options" | "supports">;

/** The options of `auto`. */
export type AutoOptions = { effort: number; proof: number };

const AUTO: SolverInfo & { options: OptionSpecs<AutoOptions> } = {
  name: "auto",
  description: "Chooses a search for the plant, then tries to prove the optimum",
  supports: ["relocate", "budget"],
  options: {
    effort: { description: "Multiplies the work of the search", default: 1, min: 0.001, max: 1e6 },
    proof: {
      description:
        "Multiplies the work of the proof, which is about two seconds' worth; 0 skips it",
      default: 1,
      min: 0,
      max: 1e6,
    },
  },
};

// Imported on demand, so that a run pays only for the solver that it uses.
const SEARCHES = {
  tabu: async (): Promise<Solver> => (await import("@cell/tabu")).tabu,
  anneal: async (): Promise<Solver> => (await import("@cell/anneal")).anneal,
};
const NETWORKS = {
  pmfa: async (): Promise<Solver> => (await import("@cell/pmfa")).pmfa,
  hopfield: async (): Promise<Solver> => (await import("@cell/hopfield")).hopfield,
};

/** A solver that gains from several runs. A network's answer is one run. */
export type SearchName = keyof typeof SEARCHES;

/** The name of a built-in solver. */
export type SolverName = "auto" | "tabu" | "anneal" | "pmfa" | "hopfield" | "exact";

/** The names of the built-in solvers. */
export const SOLVER_NAMES: readonly SolverName[] = [
  "auto",
  "tabu",
  "anneal",
  "pmfa",
  "hopfield",
  "exact",
];

export function isSearch(name: string): name is SearchName {
  return Object.hasOwn(SEARCHES, name);
}

export function checkSolverName(name: string): SolverName {
  const found = SOLVER_NAMES.find((known) => known === name);
  if (found) return found;
  throw new InputError(
    `There is no solver "${printable(name)}". Did you mean "${nearestName(name, SOLVER_NAMES)}"? The built-in ones are ${listNames(SOLVER_NAMES, 10)}.`,
  );
}

/** Loads a built-in solver other than `auto`. `locateFile` gives the address of HiGHS's `.wasm`. */
export async function loadSolver(
  name: Exclude<SolverName, "auto">,
  locateFile?: (file: string) => string,
): Promise<Solver> {
  if (name === "exact") return (await import("@cell/exact")).createExact({ locateFile });
  return { ...SEARCHES, ...NETWORKS }[name]();
}

/** A built-in solver's description, options and supported rules. It does not load HiGHS. */
export async function describeSolver(name: SolverName): Promise<SolverInfo> {
  if (name === "auto") return AUTO;
  const { description, options, supports }: SolverInfo =
    name === "exact" ? (await import("@cell/exact")).exactInfo : await loadSolver(name);
  return { name, description, options, supports };
}
