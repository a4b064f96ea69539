import type { Random } from "@cell/model";
import type { Walk } from "./walk.js";

/** The most random swaps, and the most pulls, in one kick, per node. */
const SWAPS = 0.2;
const PULLS = 0.4;

/**
 * Diversification: jolts the layout out of its valley, by moves that are tabu to undo. It may
 * break any rule but the number of cells, and leaves the mending to the walk.
 */
export function kick(walk: Walk, random: Random): void {
  const { cellCount, nodeCount, problem } = walk.ledger;
  const kind = random.int(9);
  if (kind === 0 && cellCount > problem.minCells) closeCell(walk, random);
  else if (kind === 1 && cellCount < problem.maxCells) openCell(walk, random);
  else if (kind === 2 && cellCount > 1) {
    closeCell(walk, random);
    openCell(walk, random);
  } else if (random.int(3) > 0 && problem.flows.neighbour.length > 0) {
    pullTogether(walk, random, 1 + random.int(1 + PULLS * nodeCount));
  } else swapAtRandom(walk, random, 2 + random.int(1 + SWAPS * nodeCount));
}

/** Swaps random pairs of nodes, where they lie in different cells. */
export function swapAtRandom(walk: Walk, random: Random, pairs: number): void {
  const { cellOf, nodeCount } = walk.ledger;
  for (let pair = 0; pair < pairs; pair++) {
    const node = random.int(nodeCount);
    const partner = random.int(nodeCount);
    const from = cellOf[node];
    if (from === cellOf[partner]) continue;
    walk.shift(node, cellOf[partner]);
    walk.shift(partner, from);
  }
}

/** Takes random pairs of nodes with flow between them, and moves one to the other's cell. */
function pullTogether(walk: Walk, random: Random, pairs: number): void {
  const { cellOf, headcount, problem } = walk.ledger;
  const { start, neighbour } = problem.flows;
  for (let pair = 0; pair < pairs; pair++) {
    const node = neighbour[random.int(neighbour.length)];
    const to = cellOf[neighbour[start[node] + random.int(start[node + 1] - start[node])]];
    if (to !== cellOf[node] && headcount[cellOf[node]] > 1) walk.shift(node, to);
  }
}

/** Spreads the nodes of the smaller of two random cells over the others. */
function closeCell(walk: Walk, random: Random): void {
  const { cells, cellCount, headcount, members, nodeCount } = walk.ledger;
  const one = cells[random.int(cellCount)];
  const other = cells[random.int(cellCount)];
  const cell = headcount[one] < headcount[other] ? one : other;
  while (headcount[cell] > 0) {
    const to = cells[random.int(cellCount)];
    if (to !== cell) walk.shift(members[cell * nodeCount], to);
  }
}

/** Grows a new cell to a random size from a random node, by the nodes with most flow to it. */
function openCell(walk: Walk, random: Random): void {
  const { ledger } = walk;
  const { cellOf, headcount, flowTo, load, nodeCount } = ledger;
  const { minSize, maxSize } = ledger.problem;
  const cell = ledger.cells[ledger.cellCount];
  const target = minSize + random.float() * (maxSize - minSize);
  const first = random.int(nodeCount);
  do {
    let chosen = -1;
    let most = -1;
    for (let turn = 0; turn < nodeCount; turn++) {
      const node = (first + turn) % nodeCount;
      const free = cellOf[node] !== cell && headcount[cellOf[node]] > 1;
      if (!free || flowTo[cell * nodeCount + node] <= most) continue;
      chosen = node;
      most = flowTo[cell * nodeCount + node];
    }
    ledger.work += nodeCount;
    if (chosen < 0) return;
    walk.shift(chosen, cell);
  } while (load[cell] < target);
}
