import {
  createLayout,
  isPreferred,
  type Layout,
  layoutFault,
  sameFlow,
} from "../problem/layout.js";
import type { Problem } from "../problem/problem.js";
import { SolverError } from "../support/errors.js";
import type { NetworkState, Step } from "./solver.js";

/** Where a run stands, as the runner has checked it. */
export interface Progress {
  /** The best layout so far. */
  readonly layout: Layout | null;
  /** The highest proved lower bound on intercell moves. */
  readonly bound: number | null;
  /** The bound meets the layout. */
  readonly optimal: boolean;
  /** It is proved that no layout exists. */
  readonly impossible: boolean;
  /** The nodes that repair moved to make `layout`, where the solver says so. */
  readonly repaired: Int32Array | null;
  /** For a network: its state at this step. */
  readonly network: NetworkState | null;
  /** All work so far, in the units of `Step.work`. */
  readonly work: number;
  /** The time since the run began. */
  readonly seconds: number;
}

/** A run before its first step. */
export const NO_PROGRESS: Progress = {
  layout: null,
  bound: null,
  optimal: false,
  impossible: false,
  repaired: null,
  network: null,
  work: 0,
  seconds: 0,
};

function checkedLayout(problem: Problem, labels: ArrayLike<number>): Layout {
  if (labels?.length !== problem.nodeCount) {
    throw new SolverError(
      `its assignment has ${labels?.length} entries for ${problem.nodeCount} nodes`,
    );
  }
  for (let node = 0; node < labels.length; node++) {
    if (!Number.isInteger(labels[node]) || labels[node] < 0) {
      throw new SolverError(
        `it put node ${node} in cell ${labels[node]}, which is no whole number from 0`,
      );
    }
  }
  const layout = createLayout(problem, labels);
  const fault = layoutFault(problem, layout);
  if (fault) throw new SolverError(`it returned an invalid layout: ${fault}`);
  return layout;
}

/** Takes one step into account, trusting nothing in it that can be checked. */
export function advance(problem: Problem, before: Progress, step: Step, seconds: number): Progress {
  if (!(Number.isFinite(step?.work) && step.work >= before.work)) {
    throw new SolverError('each step needs "work", a number that never falls');
  }
  const { assignment, bound, repaired } = step;
  if (bound !== undefined && !Number.isFinite(bound))
    throw new SolverError(`its bound is ${bound}`);
  const after = combineProgress(problem, before, {
    layout: assignment === undefined ? null : checkedLayout(problem, assignment),
    bound: bound === undefined ? null : Math.max(bound, problem.sharedFlow),
    optimal: false,
    impossible: step.impossible === true,
    repaired: repaired ? Int32Array.from(repaired) : null,
    network: step.network ?? null,
    work: 0,
    seconds,
  });
  return { ...after, work: step.work };
}

/**
 * What two runs on one problem know together: the better layout (the first on a tie), the higher
 * bound, and the sum of their work.
 * @throws {@link SolverError} where a layout refutes a bound or a claim that none exists.
 */
export function combineProgress(problem: Problem, first: Progress, second: Progress): Progress {
  const { layout, repaired } =
    second.layout && isPreferred(problem, second.layout, first.layout) ? second : first;
  const bound = first.bound === null ? second.bound : Math.max(first.bound, second.bound ?? 0);
  const impossible = first.impossible || second.impossible;
  if (layout && impossible)
    throw new SolverError("it calls the rules impossible, but a layout exists");
  if (layout && bound !== null && bound > layout.intercell * (1 + 1e-9)) {
    throw new SolverError(
      `its bound of ${bound} is above a layout with ${layout.intercell} intercell moves`,
    );
  }
  // A layout that cuts nothing is its own proof.
  const lowerBound = bound ?? problem.sharedFlow;
  const optimal =
    layout !== null &&
    (lowerBound >= layout.intercell || (bound !== null && sameFlow(bound, layout.intercell)));
  return {
    layout,
    bound: layout && optimal ? layout.intercell : bound,
    optimal,
    impossible,
    repaired,
    network: second.network,
    work: first.work + second.work,
    seconds: Math.max(first.seconds, second.seconds),
  };
}

/** The progress of knowing just one assignment; null if that is no valid layout. */
export function progressAt(problem: Problem, assignment: ArrayLike<number>): Progress | null {
  const layout = createLayout(problem, assignment);
  if (layoutFault(problem, layout)) return null;
  return combineProgress(problem, NO_PROGRESS, { ...NO_PROGRESS, layout });
}
