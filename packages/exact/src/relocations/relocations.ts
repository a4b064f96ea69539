import type { Layout, Today } from "@cell/model";
import { relocationOf } from "@cell/model/internal";
import { PAUSE, type Proof, type Task } from "../proof/proof.js";
import { LabelledLayout, type Limits } from "./labelled-layout.js";
import { RelocationBound } from "./relocation-bound.js";

/** A node being decided, with the labels still to try for it. The last is tried first. */
interface Choice {
  readonly node: number;
  readonly labels: { readonly label: number; readonly lowerBound: number }[];
}

/** The first pass covers this share of the gap. */
const FIRST_RISE = 1 / 8;
/** Each pass should take about this many times the work of the one before. */
const GROWTH = 4;

/**
 * Searches the sets of moves that the limits allow. It does so in passes, each for the layouts under
 * a higher cut, so that a run which is stopped has a lower bound from the last pass that ended.
 */
export function* proveByRelocations(proof: Proof, today: Today): Task {
  const limits = { ...today, maxCells: proof.problem.maxCells };
  const search = new RelocationSearch(proof, today);
  let ceiling = Math.max(0, search.bound.evaluate(limits));
  let lastWork = PAUSE;
  proof.raiseBound(ceiling);
  // One greedy descent gives a good layout early, which the low passes would not.
  yield* search.explore(() => limits, Infinity, 1);
  let rise = (proof.cutoff - ceiling) * FIRST_RISE;
  while (ceiling < proof.cutoff) {
    proof.raiseBound(ceiling);
    // Without a layout the gap is unknown, and the search may have to show that none exists.
    ceiling = proof.best && ceiling + rise > ceiling ? ceiling + rise : Infinity;
    const work = yield* search.explore(() => limits, ceiling);
    if (work < GROWTH * lastWork) rise *= 2;
    lastWork = work;
  }
  proof.finish();
}

/** Of the layouts that tie with the best, finds the least spent, then the fewest moves and cells. */
export function* findLightest(proof: Proof, today: Today): Task {
  const { maxCells } = proof.problem;
  const search = new RelocationSearch(proof, today);
  const lighter: ((best: Layout, moved: number, spent: number) => Limits)[] = [
    // Costs lie on a grid, so this allows any lower sum. Below 0 the pass ends at once.
    (_, __, spent) => ({ ...today, maxCells, budget: spent * (1 - 2 ** -52) || -1 }),
    (_, moved, spent) => ({ relocate: moved - 1, budget: spent, maxCells }),
    (best, moved, spent) => ({ relocate: moved, budget: spent, maxCells: best.cellCount - 1 }),
  ];
  for (const tighten of lighter) {
    yield* search.explore(() => {
      const best = proof.best as Layout;
      const { moved, spent } = relocationOf(today, best);
      const limits = tighten(best, moved, spent);
      return limits.maxCells < proof.problem.minCells ? { ...limits, relocate: -1 } : limits;
    }, Infinity);
  }
  proof.finish();
}

/** Depth-first search: the node that may save most moves to each label in turn, or stays for good. */
class RelocationSearch {
  readonly bound: RelocationBound;
  private readonly layout: LabelledLayout;

  constructor(
    private readonly proof: Proof,
    today: Today,
  ) {
    this.layout = new LabelledLayout(proof.problem, today);
    this.bound = new RelocationBound(this.layout);
  }

  /**
   * Offers the layouts within the limits that cut under `ceiling`, trying at most `width` labels for
   * each node. It gives the work that this took.
   */
  *explore(limits: () => Limits, ceiling: number, width: number = Infinity): Task<number> {
    const { proof, layout } = this;
    const { savings } = this.bound;
    const path = this.branch(limits(), ceiling, width);
    let work = 0;
    while (path.length > 0) {
      const { node, labels } = path[path.length - 1];
      if (layout.decided[node] === 1) layout.undo(node);
      const next = labels.pop();
      if (!next) path.pop();
      else if (next.lowerBound < Math.min(ceiling, proof.cutoff)) {
        layout.decide(node, next.label);
        path.push(...this.branch(limits(), ceiling, width));
      }
      if (savings.work < PAUSE && path.length > 0) continue;
      work += savings.work;
      proof.work += savings.work;
      savings.work = 0;
      yield;
    }
    return work;
  }

  /** Offers the layout as it stands, and gives the next choice, unless the bound rules the branch out. */
  private branch(limits: Limits, ceiling: number, width: number): Choice[] {
    const { proof, layout, bound } = this;
    const lowerBound = bound.evaluate(limits);
    if (lowerBound === Infinity) return [];
    const { needed, savings, next: node } = bound;
    if (needed.valid && savings.cut < proof.cutoff) proof.offer(layout.label);
    if (node < 0 || lowerBound >= Math.min(ceiling, proof.cutoff)) return [];

    const { sizes, maxSize, minSize } = proof.problem;
    const { load, count, home } = layout;
    // Of equal savings, it is best to fill a cell that is too small, and worst to overfill one.
    const rank = (label: number): number => {
      if (load[label] + sizes[node] > maxSize) return 3;
      if (count[label] === 0) return 2;
      return load[label] < minSize ? 0 : 1;
    };
    const labels = savings
      .byLabel(node)
      .map((saving, label) => ({ label, lowerBound: lowerBound + (savings.best[node] - saving) }))
      .filter((it) => it.lowerBound < Math.min(ceiling, proof.cutoff))
      .sort(
        (one, other) => other.lowerBound - one.lowerBound || rank(other.label) - rank(one.label),
      );
    if (home[node] >= 0 && layout.admits(node, home[node])) {
      labels.unshift({ label: home[node], lowerBound });
    }
    savings.work += 20 * layout.labelCount;
    return [{ node, labels: labels.slice(-width) }];
  }
}
