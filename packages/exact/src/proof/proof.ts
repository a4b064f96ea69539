import {
  createLayout,
  intercellFlow,
  isBetter,
  type Layout,
  layoutFault,
  type Problem,
  type Step,
} from "@cell/model";
import { sum } from "@cell/model/internal";
import { quickCutBound } from "./quick-bound.js";
import { flowGrain, ROUNDING_MARGIN, roundUp, TOLERANCE } from "./tolerance.js";

/** A computation that pauses often, so that its caller can report and stop. */
export type Task<T = void> = Generator<void, T>;

/** The work after which a hot loop pauses. */
export const PAUSE = 1e5;

/** The work between two steps. */
const SLICE = 2e6;

/**
 * Where a proof stands: the best layout, the lower bound on all layouts, and the work spent.
 * A "cut" is the intercell flow without that of shared machines, which no layout can change.
 */
export class Proof {
  work: number = 0;
  best: Layout | null = null;
  /** The cut of `best`; until there is one, more than any layout can cut. */
  cut: number;
  /** Every cut is a multiple of this; 0 where the flows are not whole. */
  readonly grain: number;
  /** No layout that is better than `best` cuts less. */
  lowerBound: number;
  private complete: boolean = false;
  private readonly unshared: Problem;

  constructor(readonly problem: Problem) {
    this.unshared = { ...problem, sharedFlow: 0 };
    this.grain = flowGrain(problem);
    this.lowerBound = quickCutBound(problem);
    this.cut = sum(problem.flows.weight) || 1;
    this.work += 20 * problem.flows.weight.length;
  }

  /** Keeps an assignment if it is valid and the best so far. */
  offer(assignment: ArrayLike<number>): void {
    this.work += 20 * this.problem.nodeCount + this.problem.flows.weight.length;
    const layout = createLayout(this.unshared, assignment);
    if (!isBetter(layout, this.best) || layoutFault(this.problem, layout)) return;
    this.best = layout;
    this.cut = layout.intercell;
  }

  /** A layout is worth looking for only if it cuts less than this. */
  get cutoff(): number {
    const { cut, grain } = this;
    // Cuts are multiples of the grain, so a better layout saves at least one grain.
    const step = this.best ? grain * 0.999 - cut * ROUNDING_MARGIN : 0;
    return cut - Math.max(step, cut * TOLERANCE);
  }

  /** Whether the lower bound has met the best layout. */
  get settled(): boolean {
    return this.complete || this.lowerBound >= this.cutoff;
  }

  /** Records that no layout better than `best` cuts less than `lowerBound`, give or take rounding. */
  raiseBound(lowerBound: number): void {
    const margin = this.cut * ROUNDING_MARGIN;
    this.lowerBound = Math.max(
      this.lowerBound,
      roundUp(Math.min(lowerBound, this.cut), this.grain, margin),
    );
  }

  /** Records that every layout has been found or ruled out. */
  finish(): void {
    this.complete = true;
  }

  /** What to tell the runner now. */
  step(): Step {
    const { problem, best, work } = this;
    const bound = problem.sharedFlow + this.lowerBound;
    if (!best) return this.complete ? { work, impossible: true } : { work, bound };
    const { assignment } = best;
    return { work, assignment, bound: this.settled ? intercellFlow(problem, assignment) : bound };
  }

  /** Runs a task, with a step after each slice of work and one at the end. */
  *report(task: Task, stopped: () => boolean): Generator<Step> {
    let due = SLICE;
    for (const _ of task) {
      if (this.work < due) continue;
      due = this.work + SLICE;
      yield this.step();
      if (stopped()) break;
    }
    yield this.step();
  }
}
