import type { Demand } from "../plant/demand.js";
import { cheapestPaths } from "../routing/price-bound.js";
import { ABSENT } from "../routing/stations.js";
import type { Incumbent } from "../search/incumbent.js";
import type { SplitProblem } from "../search/problem.js";
import type { Subsets } from "./subsets.js";

/** The best division of a rest is worked out only where its sets have no more codes than this. */
const MOST_CODES = 2 ** 15;

/** The layout that has some sets as its cells. */
export function layoutOfSets(
  { nodes }: SplitProblem,
  subsets: Subsets,
  sets: readonly number[],
): Int32Array {
  const layout = new Int32Array(nodes.nodeCount).fill(ABSENT);
  for (const [cell, set] of sets.entries()) {
    for (let left = set; left !== 0; left &= left - 1) {
      layout[subsets.nodes[31 - Math.clz32(left & -left)]] = cell;
    }
  }
  return layout;
}

/** No routing has more moves than this to and from the shared machines. */
export function mostSharedMoves({ demand, nodeOf, equipment }: SplitProblem): number {
  const { routingStart, visitStart, typeStart, types, trips, unordered }: Demand = demand;
  const shared = new Set(equipment.type.filter((_, machine) => nodeOf[machine] < 0));
  let moves = 0;
  for (let route = 0; route < demand.routeCount && shared.size > 0; route++) {
    for (let routing = routingStart[route]; routing < routingStart[route + 1]; routing++) {
      const [first, end] = [visitStart[routing], visitStart[routing + 1]];
      for (let visit = first + 1; visit < end; visit++) {
        const [from, to] = unordered[route] ? [first, end] : [visit - 1, visit + 1];
        const near = types.subarray(typeStart[from], typeStart[to]);
        if (near.some((type) => shared.has(type))) moves += trips[visit];
      }
    }
  }
  return moves;
}

/**
 * A lower bound on the moves between cells. Each such move crosses the boundaries of two cells, and
 * a cell's boundary is crossed at least as often as if all other machines stood in one cell.
 */
export class BoundaryBound {
  private readonly halves: Float64Array;
  private readonly rests: Float64Array;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly subsets: Subsets,
    private readonly sharedMoves: number,
  ) {
    this.halves = new Float64Array(subsets.allCode + 1).fill(-1);
    this.rests = this.halves.slice();
    this.rests[0] = 0;
  }

  /** Works out the cells that `ofRest` will need, in short steps. */
  *prepare(): Generator<void> {
    const { subsets } = this;
    for (let rest = subsets.all; rest !== 0 && subsets.allCode < MOST_CODES; rest &= rest - 1) {
      const cells: [number, number][] = [];
      subsets.forEachCell(rest, (set, code) => cells.push([set, code]));
      for (const [set, code] of cells) {
        this.ofCell(set, code);
        yield;
      }
    }
  }

  /** Half the least moves between a cell and the other cells. */
  ofCell(set: number, code: number): number {
    const { incumbent, subsets, halves } = this;
    if (halves[code] < 0) {
      const layout = layoutOfSets(incumbent.problem, subsets, [set, subsets.all ^ set]);
      halves[code] = Math.max(0, cheapestPaths(incumbent.routerFor(layout)) - this.sharedMoves) / 2;
    }
    return halves[code];
  }

  /** The least sum of `ofCell` over any division of a set into cells; infinite if there is none. */
  ofRest(rest: number, restCode: number): number {
    if (restCode >= MOST_CODES) return 0;
    if (this.rests[restCode] < 0) {
      let least = Infinity;
      this.subsets.forEachCell(rest, (set, code) => {
        const own = this.ofCell(set, code);
        if (own < least) least = Math.min(least, own + this.ofRest(rest ^ set, restCode - code));
        this.incumbent.meter.work += 5;
      });
      this.rests[restCode] = least;
    }
    return this.rests[restCode];
  }
}
