import type { Random } from "@cell/model";
import type { Ledger } from "./ledger.js";
import type { Walk } from "./walk.js";

const CLOSE = 0.15;
const OPEN = 0.15;
const SWAPS = 0.15;

/** Diversification: jolts the layout out of its valley, by moves that are tabu to undo. */
export function kick(ledger: Ledger, walk: Walk, random: Random): void {
  const { minCells, maxCells, nodeCount } = ledger.problem;
  const draw = random.float();
  if (draw < CLOSE && ledger.cellCount > minCells) closeCell(ledger, walk, random);
  else if (draw > 1 - OPEN && ledger.cellCount < maxCells) openCell(ledger, walk, random);
  else swapAtRandom(ledger, walk, random, 2 + random.int(1 + SWAPS * nodeCount));
}

/** Swaps some pairs of nodes that lie in different cells. */
export function swapAtRandom(ledger: Ledger, walk: Walk, random: Random, swaps: number): void {
  const { cellOf, nodeCount } = ledger;
  for (let swap = 0; swap < swaps; swap++) {
    const node = random.int(nodeCount);
    const partner = random.int(nodeCount);
    const from = cellOf[node];
    if (from === cellOf[partner]) continue;
    walk.shift(node, cellOf[partner]);
    walk.shift(partner, from);
  }
}

/** Spreads the nodes of the smaller of two random cells over the others. */
function closeCell(ledger: Ledger, walk: Walk, random: Random): void {
  const { cells, headcount, members, nodeCount } = ledger;
  const one = cells[random.int(ledger.cellCount)];
  const other = cells[random.int(ledger.cellCount)];
  const cell = headcount[one] < headcount[other] ? one : other;
  while (headcount[cell] > 0) {
    const to = cells[random.int(ledger.cellCount)];
    if (to !== cell) walk.shift(members[cell * nodeCount], to);
  }
}

/** Grows a new cell from a random node, by the nodes with the most flow to it. */
function openCell(ledger: Ledger, walk: Walk, random: Random): void {
  const { cellOf, headcount, flowTo, load, nodeCount } = ledger;
  const { minSize, maxSize } = ledger.problem;
  const cell = ledger.cells[ledger.cellCount];
  const target = minSize + (random.float() * (maxSize - minSize)) / 2;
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
