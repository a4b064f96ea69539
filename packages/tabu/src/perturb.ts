import type { Random } from "@cell/model";
import type { Walk } from "./walk/walk.js";

/** The most random swaps, and the most joined pairs, in one perturbation, per node. */
const SWAPS = 0.2;
const JOINS = 0.4;

/**
 * Diversification: leaves a local optimum, by moves that are tabu to undo. It may
 * break any rule but the number of cells, and leaves the mending to the walk.
 */
export function perturb(walk: Walk, random: Random): void {
  const { openCells, nodeCount, problem } = walk.state;
  const kind = random.int(9);
  if (kind === 0 && openCells > problem.minCells) closeCell(walk, random);
  else if (kind === 1 && openCells < problem.maxCells) openCell(walk, random);
  else if (kind === 2 && openCells > 1) {
    closeCell(walk, random);
    openCell(walk, random);
  } else if (random.int(3) > 0 && problem.flows.neighbour.length > 0) {
    joinPairs(walk, random, 1 + random.int(1 + JOINS * nodeCount));
  } else swapAtRandom(walk, random, 2 + random.int(1 + SWAPS * nodeCount));
}

/** Swaps random pairs of nodes, where they lie in different cells. */
export function swapAtRandom(walk: Walk, random: Random, pairs: number): void {
  const { cellOf, nodeCount } = walk.state;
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
function joinPairs(walk: Walk, random: Random, pairs: number): void {
  const { cellOf, members, problem } = walk.state;
  const { start, neighbour } = problem.flows;
  for (let pair = 0; pair < pairs; pair++) {
    const node = neighbour[random.int(neighbour.length)];
    const to = cellOf[neighbour[start[node] + random.int(start[node + 1] - start[node])]];
    if (to !== cellOf[node] && members[cellOf[node]].length > 1) walk.shift(node, to);
  }
}

/** Spreads the nodes of the smaller of two random cells over the others. */
function closeCell(walk: Walk, random: Random): void {
  const { cells, openCells, members } = walk.state;
  const one = cells[random.int(openCells)];
  const other = cells[random.int(openCells)];
  const cell = members[one].length < members[other].length ? one : other;
  while (members[cell].length > 0) {
    const to = cells[random.int(openCells)];
    if (to !== cell) walk.shift(members[cell][0], to);
  }
}

/** Grows a new cell to a random size from a random node, by the nodes with most flow to it. */
function openCell(walk: Walk, random: Random): void {
  const { state } = walk;
  const { cellOf, members, flowTo, loads, nodeCount } = state;
  const { minSize, maxSize } = state.problem;
  const cell = state.cells[state.openCells];
  const target = minSize + random.float() * (maxSize - minSize);
  const first = random.int(nodeCount);
  do {
    let chosen = -1;
    let most = -1;
    for (let turn = 0; turn < nodeCount; turn++) {
      const node = (first + turn) % nodeCount;
      const free = cellOf[node] !== cell && members[cellOf[node]].length > 1;
      if (!free || flowTo[cell * nodeCount + node] <= most) continue;
      chosen = node;
      most = flowTo[cell * nodeCount + node];
    }
    state.work += nodeCount;
    if (chosen < 0) return;
    walk.shift(chosen, cell);
  } while (loads[cell] < target);
}
