import { SolverError } from "./errors.js";
import { createLayout, isBetter, type Layout, layoutFault, sameFlow } from "./layout.js";
import type { Problem } from "./problem.js";
import type { NetworkState, Step } from "./solver.js";

/** Where a run stands, as the runner has checked it. */
export interface Progress {
  /** The best layout so far. */
  readonly layout: Layout | null;
  /** The highest proved floor on intercell moves. */
  readonly bound: number | null;
  /** The bound meets the layout. */
  readonly optimal: boolean;
  /** It is proved that no layout exists. */
  readonly impossible: boolean;
  /** The nodes that repair moved to make `layout`, where the solver says so. */
  readonly repaired: Int32Array | null;
  /** For a network: its state at this step. */
  readonly network: NetworkState | null;
  readonly work: number;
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
  let { layout, bound, repaired } = before;
  if (step.assignment !== undefined) {
    const offered = checkedLayout(problem, step.assignment);
    if (isBetter(offered, layout)) {
      layout = offered;
      repaired = step.repaired ? Int32Array.from(step.repaired) : null;
    }
  }
  if (step.bound !== undefined) {
    if (!Number.isFinite(step.bound)) throw new SolverError(`its bound is ${step.bound}`);
    bound = Math.max(bound ?? problem.sharedFlow, step.bound);
  }
  const impossible = before.impossible || step.impossible === true;
  if (layout && impossible)
    throw new SolverError("it calls the rules impossible, but a layout exists");
  if (layout && bound !== null && bound > layout.intercell * (1 + 1e-9)) {
    throw new SolverError(
      `its bound of ${bound} is above a layout with ${layout.intercell} intercell moves`,
    );
  }

  // A layout that cuts nothing is its own proof.
  const floor = bound ?? problem.sharedFlow;
  const optimal =
    layout !== null &&
    (floor >= layout.intercell || (bound !== null && sameFlow(bound, layout.intercell)));
  if (layout && optimal) bound = layout.intercell;
  const network = step.network ?? null;
  return { layout, bound, optimal, impossible, repaired, network, work: step.work, seconds };
}
