import { createLayout, type Layout, type Problem, type Step } from "@cell/model";
import { Regions } from "@cell/repair/internal";
import { type ScaledProblem, scale } from "../state/scaled-problem.js";
import type { Tools } from "../support/tools.js";
import type { Budget } from "./budget.js";
import { keepBetterRegions } from "./combine.js";
import { Cooling, type CoolingStart } from "./cooling.js";

/** A region has from 2 to so many cells. */
const REGION_CELLS = 8;
/** The sweeps of a reheat, and the greatest coldness at which it may begin. */
const REGION_REHEAT = { sweeps: 40, coldness: 0.8 };
const PLANT_REHEAT = { sweeps: 200, coldness: 0.6 };

/** A cooling ends after so many sweeps, or this share of the budget if that comes first. */
interface Length {
  readonly sweeps: number;
  readonly share: number;
  /** It makes at least so many sweeps, even past the budget. */
  readonly least?: number;
}

/** With fewer than its least sweeps, mending the layout would take longer than they do. */
const QUICK_COOLING: Length = { sweeps: 100, share: 0.7, least: 25 };
/** If that takes more than this share of the budget, a cooling of all flows would not beat it. */
const HURRIED = 0.04;

/** Spends a budget on coolings of the whole plant and of its regions, and keeps the best. */
export class Annealer {
  private scaledPlant: ScaledProblem | undefined;
  private readonly firstCellCount: number;
  /** The best layout, while no step has reported it. */
  private unreported: Int32Array | undefined;

  constructor(
    private readonly problem: Problem,
    public best: Layout,
    private readonly budget: Budget,
    private readonly tools: Tools,
  ) {
    this.firstCellCount = best.cellCount;
  }

  /** A short search may never need it. */
  private get scaled(): ScaledProblem {
    this.scaledPlant ??= scale(this.problem, this.firstCellCount);
    return this.scaledPlant;
  }

  /** `heavy` is the problem with its heavy flows alone, if a quick cooling of those should come first. */
  *run(heavy: Problem | null): Generator<Step> {
    if (heavy) yield* this.coolPlant(0, QUICK_COOLING, scale(heavy, this.best.cellCount));
    if (heavy && this.budget.used() >= 1) return;
    const hurried = heavy !== null && this.budget.used() > HURRIED;
    const { nodeCount, flows } = this.problem;
    const dense = 10 * flows.weight.length >= nodeCount * nodeCount;
    yield* dense && this.scaled.even ? this.coolSlowly() : this.coolOften(hurried);
  }

  /** Dense, even flows have no parts that could be settled alone, so they get a few long coolings. */
  private *coolSlowly(): Generator<Step> {
    const { budget, problem, tools } = this;
    const sweeps = 2 * problem.nodeCount * problem.nodeCount;
    // A quick one first, for whoever stops the search early.
    yield* this.coolPlant(0, { sweeps: 300, share: 0.05 });
    while (budget.used() < 0.7) yield* this.coolPlant(0, { sweeps, share: 0.175 });
    while (budget.used() < 1) {
      yield* this.coolPlant(0.2 + 0.4 * tools.random.float(), { sweeps: sweeps / 4, share: 0.04 });
    }
  }

  /**
   * After one slow cooling, short ones of the whole plant take turns with those of regions. In a
   * large plant a whole cooling loses in some places what it gains in others, so regions get most.
   */
  private *coolOften(hurried: boolean): Generator<Step> {
    const { budget, problem, tools } = this;
    if (!hurried) yield* this.coolPlant(0, { sweeps: 10 * problem.nodeCount, share: 0.3 });
    const { sweeps, coldness } = PLANT_REHEAT;
    const reheatWork = sweeps * (6 * problem.nodeCount + problem.flows.weight.length / 4);
    const plantShare = Math.min(0.75, 150 / problem.nodeCount);
    for (;;) {
      yield* this.coolRegions((reheatWork * (1 - plantShare)) / plantShare);
      if (budget.used() >= 1) return;
      yield* this.coolPlant(coldness * tools.random.float(), { sweeps, share: 1 });
    }
  }

  private *coolPlant(coldness: number, length: Length, scaled = this.scaled): Generator<Step> {
    const { problem, best } = this;
    const cellCount = cellsToTry(problem, best, coldness === 0 ? problem.minCells : 1);
    const fresh = yield* this.cool(scaled, { layout: best, coldness, cellCount }, length);
    const combined = keepBetterRegions(problem, best, createLayout(problem, fresh.assignment));
    this.budget.work += problem.flows.weight.length;
    if (combined.intercell < best.intercell) this.unreported = combined.assignment;
    this.best = combined;
  }

  private *coolRegions(work: number): Generator<Step> {
    const { budget } = this;
    const { random } = this.tools;
    const regions = new Regions(this.problem, this.best.assignment);
    const until = budget.work + work;
    while (budget.work < until && budget.used() < 1) {
      const count = 2 + random.int(REGION_CELLS - 1);
      const first = regions.cellOf[random.int(regions.cellOf.length)];
      const region = regions.cutOut(regions.grow([first], count, random));
      const { problem } = region;
      budget.work += regions.work;
      regions.work = 0;
      const layout = createLayout(problem, region.assignment);
      const fresh = yield* this.cool(
        scale(problem, layout.cellCount),
        {
          layout,
          coldness: REGION_REHEAT.coldness * random.float(),
          cellCount: cellsToTry(problem, layout, 1),
        },
        { sweeps: REGION_REHEAT.sweeps, share: 1 },
      );
      if (fresh.intercell > layout.intercell) continue;
      regions.putBack(region, fresh.assignment);
      if (fresh.intercell < layout.intercell) this.unreported = regions.cellOf;
    }
    this.best = createLayout(this.problem, regions.cellOf);
  }

  /** Runs one cooling, fitted to what is left of the budget. */
  private *cool(
    scaled: ScaledProblem,
    start: CoolingStart,
    length: Length,
  ): Generator<Step, Layout> {
    const { budget } = this;
    const cooling = new Cooling(scaled, start, this.tools);
    const began = budget.used();
    const share = Math.min(length.share, 1 - began);
    const workBefore = budget.work;
    for (let sweeps = 0; ; ) {
      const spent = share > 0 ? (budget.used() - began) / share : 1;
      const most = length.least ? sweeps / length.least : 1;
      const progress = Math.min(Math.max(sweeps / length.sweeps, spent), most);
      if (progress >= 1) break;
      sweeps += cooling.sweep(progress);
      budget.work = workBefore + cooling.work;
      if (!budget.takeStep()) continue;
      yield { work: budget.work, assignment: this.unreported };
      this.unreported = undefined;
    }
    const layout = cooling.finish();
    budget.work = workBefore + cooling.work;
    return layout;
  }
}

/** A layout's cells and some spare ones. With twice the fewest, two could nearly always merge. */
function cellsToTry({ minCells, maxCells }: Problem, { cellCount }: Layout, spare: number): number {
  const useful = Math.max(cellCount, 2 * minCells + 1);
  return Math.min(cellCount + spare, useful, maxCells);
}
