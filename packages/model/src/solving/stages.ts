import type { PlantProblem, Problem } from "../problem/problem.js";
import { NO_PROGRESS, type Progress } from "./progress.js";
import { type Stop, startStopwatch } from "./stop.js";

/** One search that {@link stages} asks for. */
export interface Stage {
  /** The problem to search, perhaps with its cell count narrowed. */
  readonly problem: Problem;
  /** The limits left for it. */
  readonly stop: Stop;
  /** To be called with each progress of the search; gives the progress of the whole. */
  report(progress: Progress): Progress;
}

/**
 * The searches that a problem needs, each answered with its last progress. That is one search,
 * unless the fewest cells are asked for: then each count is tried in turn, so that no solver need
 * know that rule. A proof stands only if every smaller count was ruled out.
 */
export function* stages(problem: PlantProblem, stop: Stop): Generator<Stage, Progress, Progress> {
  if (problem.rules.cells !== "fewest") return yield { problem, stop, report: (now) => now };

  const watch = startStopwatch(stop);
  let whole = NO_PROGRESS;
  let ruledOut = true;
  for (let cells = problem.minCells; cells <= problem.maxCells; cells++) {
    const last = cells === problem.maxCells;
    const spent = whole.work;
    const seconds = watch.secondsLeft();
    const report = (now: Progress): Progress => {
      whole = {
        ...now,
        bound: ruledOut && now.layout ? now.bound : null,
        optimal: ruledOut && now.optimal,
        impossible: ruledOut && last && now.impossible,
        work: spent + now.work,
        seconds: watch.elapsed(),
      };
      return whole;
    };
    const signal = {
      // A count that yields nothing must leave time for the next.
      get aborted(): boolean {
        const fruitless = !last && !whole.layout && watch.secondsLeft() < seconds / 2;
        return fruitless || stop.signal?.aborted === true;
      },
    };
    const outcome = yield {
      problem: { ...problem, minCells: cells, maxCells: cells },
      stop: { seconds, work: Math.max(0, (stop.work ?? Infinity) - spent), signal },
      report,
    };
    if (report(outcome).layout || watch.isDue(whole.work)) break;
    ruledOut &&= outcome.impossible;
  }
  return whole;
}
