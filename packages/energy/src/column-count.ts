import { forEachEntry, type Problem } from "@cell/model";

/** A group is tight if it keeps this share of its nodes' flow inside. */
const TIGHT = 2 / 3;

/**
 * The number of columns of a network, within the problem's range of cell counts. By default it is
 * the paper's C_min, or as many as it takes to pack the plant's tight groups unsplit: three tight
 * pairs need three cells of three. Columns that nothing needs would scatter the other nodes.
 * @param spareCells Where given, the count is C_min plus this.
 */
export function columnCount(problem: Problem, spareCells: number | null = null): number {
  const { minCells, maxCells, maxSize } = problem;
  if (minCells === maxCells) return minCells;
  const wanted =
    spareCells === null ? binsFor(tightGroupSizes(problem), maxSize) : minCells + spareCells;
  return Math.max(minCells, Math.min(maxCells, wanted));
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
  for (const { one, other } of links) {
    const kept = groupOf[one];
    const joined = groupOf[other];
    if (kept === joined || loads[kept] + loads[joined] > maxSize) continue;
    loads[kept] += loads[joined];
    for (let node = 0; node < nodeCount; node++) if (groupOf[node] === joined) groupOf[node] = kept;
  }
  return groupOf;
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
