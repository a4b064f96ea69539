import {
  createLayout,
  intercellFlow,
  type Layout,
  layoutFault,
  type Problem,
  type Step,
} from "@cell/model";
import { isPreferred, sum } from "@cell/model/internal";
import { quickCutBound } from "./quick-bound.js";
import { flowGrain, ROUNDING_MARGIN, roundUp, TOLERANCE } from "./tolerance.js";

/** A computation that pauses often, so that its caller can report and stop. */
export type Task<T = void> = Generator<void, T>;

/** The work after which a hot loop pauses. */
export const PAUSE = 1e5;

/** The work between two steps. */
const SLICE = 2e6;
/** Once the optimum is known the runner may stop at any step, so ties first get this much work. */
const UNBROKEN_WORK = 1e7;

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
  /** The optimum is proved, and the search is now for layouts that cut as much and change less. */
  ties: boolean = false;
  private complete: boolean = false;
  private readonly unshared: Problem;

  constructor(public problem: Problem) {
    this.unshared = { ...problem, sharedFlow: 0 };
    this.grain = flowGrain(problem);
    this.lowerBound = quickCutBound(problem);
    this.cut = sum(problem.flows.weight) || 1;
    this.work += 20 * problem.flows.weight.length;
  }

  /** Keeps an assignment if it is valid and the best so far. */
  offer(assignment: ArrayLike<number>): void {
    const { unshared } = this;
    // With today's layout, the cells must also be matched to today's.
    this.work += (unshared.today ? 400 : 20) * unshared.nodeCount + unshared.flows.weight.length;
    const layout = createLayout(unshared, assignment);
    if (!isPreferred(unshared, layout, this.best) || layoutFault(unshared, layout)) return;
    this.best = layout;
    this.cut = layout.intercell;
  }

  /** A layout is worth looking for only if it cuts less than this. */
  get cutoff(): number {
    const { cut, grain } = this;
    if (this.ties) return cut + Math.max(grain / 1000, cut * ROUNDING_MARGIN, Number.MIN_VALUE);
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

  /** Once the optimum is proved, opens the search again for the layouts that tie with it. */
  admitTies(): void {
    const { problem, best } = this;
    // Without today's layout, only fewer cells can win a tie.
    if (best && !problem.today) this.problem = { ...problem, maxCells: best.cellCount - 1 };
    this.ties = true;
    this.complete = false;
  }

  private get proved(): boolean {
    return this.ties || this.settled;
  }

  /** What to tell the runner now. */
  step(): Step {
    const { problem, best, work } = this;
    const bound = problem.sharedFlow + this.lowerBound;
    if (!best) return this.settled ? { work, impossible: true } : { work, bound };
    const { assignment } = best;
    return { work, assignment, bound: this.proved ? intercellFlow(problem, assignment) : bound };
  }

  /** Runs a task, with a step after each slice of work and one at the end. */
  *report(task: Task, stopped: () => boolean): Generator<Step> {
    let due = SLICE;
    let proved = false;
    for (const _ of task) {
      if (!proved && this.proved) [proved, due] = [true, this.work + UNBROKEN_WORK];
      if (this.work < due) continue;
      due = this.work + SLICE;
      // A bound that meets the layout would end the run before the tie is broken.
      yield proved ? { work: this.work, assignment: this.best?.assignment } : this.step();
      if (stopped()) break;
    }
    yield this.step();
  }
}
