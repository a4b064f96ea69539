import {
  CellError,
  type NetworkState,
  type OptionValues,
  type PlantProblem,
  type Problem,
  type Solution,
  type SolveOptions,
  type Solver,
  type Step,
  solve,
} from "@cell/model";

/** A step as the solver yielded it, copied before it can be reused. */
export interface SeenStep extends Pick<Step, "work" | "bound" | "impossible"> {
  readonly assignment?: readonly number[];
  /** What is wrong with its network state, which is too large to keep. */
  readonly networkFault?: string;
}

/** One call of a solver's `search`. A run for the fewest cells makes several. */
export interface Search {
  readonly problem: Problem;
  readonly steps: SeenStep[];
}

/** All that a solver did in one run. */
export interface Recording {
  readonly searches: readonly Search[];
  readonly solution: Solution | null;
  readonly error: CellError | null;
  /** The part of its input that the solver changed. */
  readonly changed: string | null;
}

/** How to run a solver for a recording. */
export interface RecordOptions extends Omit<SolveOptions, "signal" | "onProgress"> {
  /** Tell the solver to stop after this many steps. */
  readonly steps: number;
}

function networkFault(state: NetworkState, nodeCount: number): string | undefined {
  const { temperature, energy, saturation, cellCount, activations } = state;
  if (![temperature, energy, saturation].every(Number.isFinite)) {
    return `its temperature, energy and saturation are ${temperature}, ${energy} and ${saturation}`;
  }
  if (activations.length !== nodeCount * cellCount) {
    return `it has ${activations.length} activations for ${nodeCount} nodes and ${cellCount} cells`;
  }
  for (const value of activations) {
    if (!(value >= 0 && value <= 1 + 1e-6)) return `an activation is ${value}`;
  }
  return undefined;
}

function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_, part) =>
    ArrayBuffer.isView(part) ? (part as Float64Array).join() : part,
  );
}

/** Runs a solver as a user would, and notes each step before the runner can refuse or mend it. */
export function record(original: PlantProblem, solver: Solver, settings: RecordOptions): Recording {
  // A solver that writes to its input must not spoil the next run.
  const problem = structuredClone(original);
  const searches: Search[] = [];
  const signal = { aborted: false };
  let stepsLeft = settings.steps;
  let changed: string | null = null;
  const spy: Solver<OptionValues> = {
    name: solver.name,
    supports: solver.supports,
    options: solver.options,
    *search(given, context) {
      const input = { ...given, start: context.start, options: context.options };
      const before = Object.values(input).map(fingerprint);
      const steps: SeenStep[] = [];
      searches.push({ problem: given, steps });
      try {
        for (const step of solver.search(given, context)) {
          steps.push({
            work: step.work,
            bound: step.bound,
            impossible: step.impossible,
            assignment: step.assignment && Array.from(step.assignment),
            networkFault: step.network && networkFault(step.network, given.nodeCount),
          });
          signal.aborted = --stepsLeft <= 0;
          yield step;
        }
      } finally {
        for (const [at, [name, value]] of Object.entries(input).entries()) {
          if (fingerprint(value) !== before[at]) changed = name;
        }
      }
    },
  };
  try {
    const solution = solve(problem, spy, { ...settings, signal });
    return { searches, solution, error: null, changed };
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
    return { searches, solution: null, error, changed };
  }
}
