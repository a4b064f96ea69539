import { type Cell, createRandom, currentCells, type Purchase, type Random } from "@cell/model";
import { sum } from "@cell/model/internal";
import type { Shop } from "../plant/shop.js";
import { prove } from "../proof/prove.js";
import { cheapestPaths } from "../routing/price-bound.js";
import { descend, dropPurchases, settleLikeMachines } from "./descend.js";
import { type Effort, effortFor, type Round } from "./effort.js";
import type { Host } from "./host.js";
import { Incumbent } from "./incumbent.js";
import { describeLayout, layoutOf, relabel } from "./layout.js";
import { createSplitProblem, type SplitProblem } from "./problem.js";
import { findStart, noLayout } from "./start.js";

/** The best layout that the search found. */
export interface Found {
  readonly cells: Cell[];
  readonly bought: Purchase[];
  readonly optimal: boolean;
  /** A lower bound on intercell moves; null where none above 0 is known. */
  readonly bound: number | null;
}

const WORK_PER_STEP = 2e5;
/** The shares of a time limit: one round's of what is left, and that kept for settling ties. */
const SHARE = { round: 0.8, ties: 0.04 };

/**
 * Searches layouts, routings and purchases together.
 * @throws `ImpossibleError` where no layout can keep the rules, and `NotFoundError` where none was found.
 */
export function searchCells(shop: Shop, host: Host): Promise<Found> {
  return new Search(shop, host).run();
}

class Search {
  private readonly problem: SplitProblem;
  private readonly incumbent: Incumbent;
  private readonly effort: Effort;
  private readonly seeds: Random;
  /** The intercell moves if all machines stood in one cell and had no capacity. */
  private readonly lowerBound: number;
  private start: Int32Array | null = null;
  /** The seconds that are kept for what follows the search. */
  private reserve = 0;

  constructor(
    private readonly shop: Shop,
    private readonly host: Host,
  ) {
    this.problem = createSplitProblem(shop);
    this.incumbent = new Incumbent(this.problem, host.highs, host.meter);
    this.effort = effortFor(this.problem, host.effort, host.proof);
    this.seeds = createRandom(host.seed);
    const oneCell = new Int32Array(this.problem.nodes.nodeCount);
    this.lowerBound = cheapestPaths(this.incumbent.routerFor(oneCell));
  }

  async run(): Promise<Found> {
    const { shop, host, problem, incumbent, effort } = this;
    const timed = host.secondsLeft() < Infinity;
    const { start, failure } = await findStart(
      shop,
      host,
      problem.ownedCount < problem.nodes.nodeCount,
    );
    this.start = start && layoutOf(shop, problem, start);
    const began = performance.now();
    await this.offer(this.start);
    // The last layout found, the answer and today's layout are all still to be routed.
    if (timed)
      this.reserve = (3 * (performance.now() - began)) / 1000 + SHARE.ties * host.secondsLeft();
    for (const cells of [
      currentCells({ machines: shop.owned, routes: [], flows: [] }),
      host.incumbent,
    ]) {
      if (cells) await this.offer(layoutOf(shop, problem, cells));
    }

    await this.improve(1);
    // Once the bound is met, the proof has only to choose among equal layouts.
    const work = this.meetsBound ? effort.ties : timed ? Infinity : effort.proof;
    const keptSeconds = timed ? (1 - effort.proofShare) * this.secondsLeft + this.reserve : 0;
    const searchedAll = effort.proof > 0 && (await this.spend(prove(incumbent), work, keptSeconds));
    const complete = searchedAll && !problem.truncated;
    for (let scale = 1.5; timed && !searchedAll && !this.finished; scale *= 1.5)
      await this.improve(scale);
    if (!complete) {
      await this.spend(descend(incumbent, true), effort.ties, 0.7 * this.reserve);
      await this.spend(dropPurchases(incumbent));
      settleLikeMachines(incumbent);
    }
    if (!incumbent.best) throw noLayout(complete, failure);
    const optimal = (complete || this.meetsBound) && !host.meter.inexact;
    return { ...describeLayout(shop, problem, incumbent.best.layout), optimal, bound: this.bound };
  }

  private get bound(): number | null {
    return this.lowerBound > 0 && !this.host.meter.inexact ? this.lowerBound : null;
  }

  private get secondsLeft(): number {
    return Math.max(0, this.host.secondsLeft() - this.reserve);
  }

  private get meetsBound(): boolean {
    const { best, tolerance } = this.incumbent;
    const { fewest, nodes, ownedCount } = this.problem;
    if (!best || best.intercell > this.lowerBound + tolerance) return false;
    const needed = Math.ceil(sum(nodes.sizes.subarray(0, ownedCount)) / nodes.maxSize);
    return !fewest || best.changes[4] <= Math.max(needed, 1);
  }

  /** Whether annealing has no time, no layout to start from, or nothing to gain. */
  private get finished(): boolean {
    const stopped = this.host.signal.aborted || this.secondsLeft === 0;
    return stopped || this.meetsBound || !(this.incumbent.best ?? this.start);
  }

  private async improve(scale: number): Promise<void> {
    for (const round of this.effort.rounds) {
      if (!this.finished) await this.anneal({ ...round, work: scale * round.work });
      if (this.finished || this.effort.descent === 0) continue;
      await this.spend(descend(this.incumbent, false), scale * this.effort.descent, this.reserve);
    }
  }

  private async anneal({ runs, ...schedule }: Round): Promise<void> {
    const { problem, host } = this;
    const start = this.incumbent.best?.layout ?? relabel(problem, this.start as Int32Array);
    const maxCells = problem.fewest
      ? new Set(start.filter((cell) => cell >= 0)).size
      : problem.nodes.maxCells;
    const input = {
      problem: { ...problem, nodes: { ...problem.nodes, maxCells } },
      start,
      ...schedule,
    };
    const reports = await host.anneal(
      input,
      this.seeds.int(2 ** 32),
      runs,
      SHARE.round * this.secondsLeft,
    );
    reports.sort((one, other) => one.estimate - other.estimate || 0);
    for (const [rank, { layout }] of reports.entries()) {
      if (rank === 0 || !this.finished) await this.offer(layout);
    }
  }

  private async offer(layout: Int32Array | null): Promise<void> {
    if (layout) await this.spend(this.incumbent.offer(layout, 3));
  }

  /**
   * Takes steps until they end, and tells whether they did. Given an amount of `work`, it stops
   * after that, on a signal, or with `keptSeconds` left.
   */
  private spend(steps: Generator<void, unknown>, work?: number, keptSeconds = 0): Promise<boolean> {
    const { shop, problem, incumbent, host } = this;
    const { meter, signal } = host;
    const workEnds = meter.work + (work ?? 0);
    let told = incumbent.best;
    const tell = (): void => {
      const { best } = incumbent;
      if (best && best !== told)
        host.onBest?.(best.intercell, () => describeLayout(shop, problem, best.layout).cells);
      told = best;
    };
    function* take(): Generator<void, boolean> {
      let pauseAt = meter.work;
      for (const _ of steps) {
        if (meter.work < pauseAt) continue;
        pauseAt = meter.work + WORK_PER_STEP;
        tell();
        const due = signal.aborted || meter.work > workEnds || host.secondsLeft() <= keptSeconds;
        if (due && work !== undefined) return false;
        yield;
      }
      tell();
      return true;
    }
    return host.drive(take());
  }
}
