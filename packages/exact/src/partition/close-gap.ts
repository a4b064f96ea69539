import type { Graph } from "../branching/graph.js";
import type { Proof, Task } from "../proof/proof.js";
import type { CellSearch } from "./cell-search.js";
import { Cover } from "./cover.js";
import type { Relaxed } from "./relaxation.js";

/** The number of cells grows steeply with the gap, so small parts of it cost next to nothing. */
const PARTS_OF_GAP = [0.25, 0.5, 1];

/**
 * Lists the cells that a better layout could use, and searches their combinations.
 * @returns the lower bound that is then proved: ∞ if the branch holds no better layout.
 */
export function* closeGap(
  graph: Graph,
  search: CellSearch,
  { prices, lowerBound, slack }: Relaxed,
  proof: Proof,
  mostCells: number,
  allowance: number,
): Task<number> {
  // Shifted by the slack, so that no loss is negative.
  const shifted = { ofGroup: prices.ofGroup, ofCell: prices.ofCell + slack };
  const gap = proof.cutoff - lowerBound;
  let proved = lowerBound;
  for (const part of PARTS_OF_GAP) {
    const ceiling = part === 1 ? proof.cutoff : Math.min(proof.cutoff, lowerBound + part * gap);
    const wanted = ceiling - lowerBound;
    const listing = yield* search.list(shifted, wanted, mostCells, allowance);
    if (!listing) break;
    const reached = listing.reach < wanted ? lowerBound + listing.reach : ceiling;
    const cover = new Cover(graph, listing.cells, lowerBound, proof);
    if (!(yield* cover.search(reached, allowance))) break;
    proved = Math.max(proved, reached);
    if (proved >= proof.cutoff) return Infinity;
    if (reached < ceiling) break;
  }
  return proved;
}
