import { forEachEntry, type Problem } from "@cell/model";
import { isLimited, leaving } from "@cell/model/internal";

/** A group is tight if it keeps this share of its nodes' flow inside. */
const TIGHT = 2 / 3;

/**
 * The number of columns of a network, within the problem's range of cell counts. By default it is
 * the paper's C_min, or as many as it takes to pack the plant's tight groups unsplit: three tight
 * pairs need three cells of three. Columns that nothing needs would scatter the other nodes.
 * Under a limit on relocation, each of today's cells has a column, and one more is for a new cell.
 * @param spareCells Where given, the count is C_min plus this.
 */
export function columnCount(problem: Problem, spareCells: number | null = null): number {
  const { minCells, maxCells, maxSize, today } = problem;
  if (today && isLimited(today)) {
    const wanted = Math.max(today.cellCount + 1, minCells + (spareCells ?? 0));
    return Math.max(today.cellCount, Math.min(maxCells, wanted));
  }
  if (minCells === maxCells) return minCells;
  const wanted =
    spareCells === null ? binsFor(tightGroupSizes(problem), maxSize) : minCells + spareCells;
  return Math.max(minCells, Math.min(maxCells, wanted));
}

/**
 * The least load of each column. It is 0 for a column that may stay empty: one beyond the fewest
 * cells, unless under a limit on relocation it is a cell that holds half the minimum today.
 */
export function leastLoads(problem: Problem, cellCount: number): Float64Array {
  const { sizes, minSize, minCells, maxCells, today } = problem;
  const least = sizes.reduce((smallest, size) => Math.min(smallest, size));
  const loadsToday = new Float64Array(cellCount);
  if (today && isLimited(today)) {
    forEachEntry(today.machines, (node, cell, machines) => {
      loadsToday[cell] += (sizes[node] * machines) / leaving(today.machines, node, -1);
    });
  }
  const largestFirst = [...loadsToday.keys()].sort(
    (one, other) => loadsToday[other] - loadsToday[one],
  );
  const loads = new Float64Array(cellCount);
  for (const [rank, cell] of largestFirst.entries()) {
    if (rank < minCells) loads[cell] = Math.max(minSize, least);
    else if (rank < maxCells && 2 * loadsToday[cell] >= minSize) loads[cell] = minSize;
  }
  return loads;
}

/** Joins nodes along the heaviest flows for as long as they fit in a cell. */
function joinByFlow({ nodeCount, flows, sizes, maxSize }: Problem): Int32Array {
  const links: { one: number; other: number; flow: number }[] = [];
  forEachEntry(flows, (one, other, flow) => {
    if (one < other) links.push({ one, other, flow });
  });
  links.sort((first, second) => second.flow - first.flow);

  const groupOf = Int32Array.from({ length: nodeCount }, (_, node) => node);
  const loads = sizes.slice();
  const root = (node: number): number => {
    let at = node;
    for (; groupOf[at] !== at; at = groupOf[at]) groupOf[at] = groupOf[groupOf[at]];
    return at;
  };
  for (const { one, other } of links) {
    const kept = root(one);
    const joined = root(other);
    if (kept === joined || loads[kept] + loads[joined] > maxSize) continue;
    loads[kept] += loads[joined];
    groupOf[joined] = kept;
  }
  return groupOf.map((_, node) => root(node));
}

function tightGroupSizes(problem: Problem): Float64Array {
  const groupOf = joinByFlow(problem);
  const loads = new Float64Array(problem.nodeCount);
  const inside = new Float64Array(problem.nodeCount);
  const all = new Float64Array(problem.nodeCount);
  for (const [node, group] of groupOf.entries()) loads[group] += problem.sizes[node];
  forEachEntry(problem.flows, (one, other, flow) => {
    all[groupOf[one]] += flow;
    if (groupOf[one] === groupOf[other]) inside[groupOf[one]] += flow;
  });
  return loads.filter((_, group) => inside[group] > TIGHT * all[group]);
}

/** First fit, largest first. */
function binsFor(sizes: Float64Array, capacity: number): number {
  const bins: number[] = [];
  for (const size of sizes.sort().reverse()) {
    const bin = bins.findIndex((load) => load + size <= capacity);
    if (bin < 0) bins.push(size);
    else bins[bin] += size;
  }
  return bins.length;
}
