import type { startStopwatch } from "@cell/model/internal";
import type { Annealer } from "./annealer.js";

/** The work between two steps, which takes about a twentieth of a second. */
const STEP_WORK = 5e6;
/** Once a search is stopped, each stage that is left cools within this much work. */
const HURRIED_WORK = 1e7;
const SLICES = 512;

/** Decides how fast the stages of a search cool, and counts their work. */
export class Pace {
  work = 0;
  /** The least travel of any valid plan so far. */
  travel = Infinity;

  constructor(private readonly watch: ReturnType<typeof startStopwatch>) {}

  get due(): boolean {
    return this.watch.isDue(this.work);
  }

  /**
   * Anneals within a budget of work and a share of the time that is left, whichever ends first.
   * @param aim - `room` ends at the first valid plan, and only `travel` counts the real travel.
   */
  *cool(
    annealer: Annealer,
    budget: number,
    share: number,
    aim: "outline" | "room" | "travel",
  ): Generator<void> {
    const seconds = share * this.watch.secondsLeft();
    const began = this.watch.elapsed();
    let stepEnds = this.work + STEP_WORK;
    for (let progress = 0; progress < 1 && !(aim === "room" && annealer.found); ) {
      const whole = this.due ? Math.min(budget, HURRIED_WORK) : budget;
      const before = annealer.work;
      annealer.advance(progress, Math.min(whole / SLICES, STEP_WORK / 25));
      this.work += annealer.work - before;
      progress += (annealer.work - before) / whole;
      if (!this.due) progress = Math.max(progress, (this.watch.elapsed() - began) / seconds);
      if (aim === "travel") this.travel = Math.min(this.travel, annealer.shortest);
      if (this.work < stepEnds) continue;
      stepEnds = this.work + STEP_WORK;
      yield;
    }
  }
}
