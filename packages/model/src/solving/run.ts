import { numericProblem } from "../problem/create-problem.js";
import { checkSupport, extraRulesOf } from "../problem/extra-rules.js";
import { createLayout, layoutFault } from "../problem/layout.js";
import type { Problem } from "../problem/problem.js";
import { relocationOf } from "../problem/today.js";
import { InputError, messageOf, SolverError } from "../support/errors.js";
import { type OptionValues, resolveOptions } from "./options.js";
import { advance, NO_PROGRESS, type Progress } from "./progress.js";
import { createRandom } from "./random.js";
import type { SearchContext, Solver } from "./solver.js";
import { type Stop, startStopwatch } from "./stop.js";

/** How to run a solver. */
export interface RunOptions<O extends OptionValues = OptionValues> extends Stop {
  /** Default 1. */
  readonly seed?: number;
  /** The solver's own options. */
  readonly options?: Partial<O>;
  /** A valid assignment of nodes to start from. The answer is never worse. */
  readonly start?: ArrayLike<number>;
}

/**
 * Drives a solver step by step, for progress or animation. It owns the seed and the stopping, and
 * re-scores and re-checks every layout. It returns its last progress, with or without a layout.
 * @throws {@link InputError} for a rule that the solver does not support.
 * @throws {@link SolverError} if the solver throws or breaks its contract.
 */
export function* run<O extends OptionValues>(
  problem: Problem,
  solver: Solver<O>,
  settings: RunOptions<O> = {},
): Generator<Progress, Progress> {
  checkSupport(solver, extraRulesOf(problem));
  const watch = startStopwatch(settings);
  let progress = startingProgress(problem, settings.start);
  let stopped = false;
  const context: SearchContext<O> = {
    options: resolveOptions(solver, settings.options),
    random: createRandom(settings.seed ?? 1),
    start: settings.start ? createLayout(problem, settings.start) : null,
    secondsLeft: watch.secondsLeft,
    stopped: () => stopped,
  };
  try {
    for (const step of solver.search(numericProblem(problem), context)) {
      progress = advance(problem, progress, step, watch.elapsed());
      yield progress;
      // A layout that cuts nothing proves itself, but the solver may yet win the tie.
      const patient = step.bound === undefined && watch.secondsLeft() === Infinity;
      if (stopped || progress.impossible) break;
      if (progress.optimal && !(patient && canLoseTie(problem, progress))) break;
      stopped = watch.isDue(progress.work);
    }
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const message = `The solver ${solver.name} failed: ${messageOf(cause).replace(/\.$/, "")}.`;
    throw new SolverError(message, { cause });
  }
  return { ...progress, seconds: watch.elapsed() };
}

/** Whether an equally good layout could have fewer cells, or move fewer machines. */
function canLoseTie({ minCells, today }: Problem, { layout }: Progress): boolean {
  if (!layout) return false;
  return (
    layout.cellCount > minCells || (today !== undefined && relocationOf(today, layout).moved > 0)
  );
}

function startingProgress(problem: Problem, assignment: ArrayLike<number> | undefined): Progress {
  if (!assignment) return NO_PROGRESS;
  const fault =
    assignment.length === problem.nodeCount
      ? layoutFault(problem, createLayout(problem, assignment))
      : `it has ${assignment.length} entries for ${problem.nodeCount} nodes`;
  if (fault) throw new InputError(`The starting layout is invalid: ${fault}.`);
  return advance(problem, NO_PROGRESS, { work: 0, assignment }, 0);
}

/** Runs a generator to its end, and gives what it returns. */
export function runToEnd<T>(steps: Iterator<unknown, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
