import type { Problem, SearchContext } from "@cell/model";

/** The work between two steps of the solver. */
const STEP_WORK = 4e6;

/** The work of a search without a time limit. Past some 100 nodes it grows with the plant. */
export function standardWork({ nodeCount, flows }: Problem): number {
  const linear = 1e8 + 1.5e4 * nodeCount + 250 * flows.weight.length;
  return Math.min(2e5 + 7000 * nodeCount * nodeCount, linear);
}

/** What a stage of a search may spend: a share of the time that is left, or else an amount of work. */
export class Budget {
  private readonly seconds: number;
  private readonly workLimit: number;
  private nextStep: number;

  constructor(
    private readonly context: Pick<SearchContext, "secondsLeft" | "stopped">,
    allowed: number,
    public work: number,
    private readonly timeShare: number = 1,
  ) {
    this.seconds = context.secondsLeft();
    this.workLimit = work + allowed;
    this.nextStep = work + STEP_WORK;
  }

  /** The share that is spent: 1 or more once the stage must end. */
  used(): number {
    if (this.context.stopped() || this.seconds === 0) return 1;
    if (this.seconds === Infinity) return this.work / this.workLimit;
    return (1 - this.context.secondsLeft() / this.seconds) / this.timeShare;
  }

  /** Whether to yield now. A search that must end keeps its last step for its best layout. */
  takeStep(): boolean {
    if (this.work < this.nextStep || this.used() >= 1) return false;
    this.nextStep = this.work + STEP_WORK;
    return true;
  }
}
