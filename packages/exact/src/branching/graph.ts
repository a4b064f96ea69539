import { forEachEntry, type Problem } from "@cell/model";
import { sum } from "@cell/model/internal";

/** The decisions on the way to one branch of the search, in the problem's nodes. */
export interface Decisions {
  readonly together: readonly Pair[];
  readonly apart: readonly Pair[];
}

export type Pair = readonly [number, number];

/** The members of a possible cell, in ascending order. */
export type Members = readonly number[];

/** A problem under some decisions, in dense form. Nodes that are together have become one group. */
export interface Graph
  extends Pick<Problem, "sizes" | "minSize" | "maxSize" | "minCells" | "maxCells"> {
  /** The number of groups. */
  readonly order: number;
  /** The group of each node of the problem. */
  readonly groupOf: Int32Array;
  readonly nodesOf: readonly Members[];
  /** Groups by groups; 0 where the two are barred. */
  readonly flow: Float64Array;
  /** Groups by groups; 1 where the two cannot share a cell. */
  readonly barred: Uint8Array;
  /** All flow between groups, that of barred pairs included. */
  readonly total: number;
}

/** Applies decisions to a problem; null where they plainly leave no layout. */
export function buildGraph(problem: Problem, decisions: Decisions): Graph | null {
  const { groupOf, nodesOf } = joinNodes(problem.nodeCount, decisions.together);
  const order = nodesOf.length;
  const sizes = Float64Array.from(nodesOf, (nodes) => sumOver(problem.sizes, nodes));
  const { maxSize, minCells } = problem;
  const maxCells = Math.min(problem.maxCells, order);
  if (minCells > maxCells || sizes.some((size) => size > maxSize)) return null;

  const barred = new Uint8Array(order * order);
  const bar = (one: number, other: number): void => {
    barred[groupOf[one] * order + groupOf[other]] = 1;
    barred[groupOf[other] * order + groupOf[one]] = 1;
  };
  forEachEntry(problem.apart, bar);
  for (const [one, other] of decisions.apart) bar(one, other);
  for (let one = 0; one < order; one++) {
    if (barred[one * order + one]) return null;
    for (let other = 0; other < order; other++) {
      if (one !== other && sizes[one] + sizes[other] > maxSize) barred[one * order + other] = 1;
    }
  }

  const flow = new Float64Array(order * order);
  let total = 0;
  forEachEntry(problem.flows, (from, to, moves) => {
    const [one, other] = [groupOf[from], groupOf[to]];
    if (one >= other) return;
    total += moves;
    if (barred[one * order + other]) return;
    flow[one * order + other] += moves;
    flow[other * order + one] += moves;
  });
  // A cell must take what the other cells cannot hold.
  const leftOver = sum(sizes) - (maxCells - 1) * maxSize;
  const minSize = Math.max(problem.minSize, leftOver);
  const limits = { minSize, maxSize, minCells, maxCells };
  return { order, groupOf, nodesOf, sizes, flow, barred, total, ...limits };
}

function joinNodes(count: number, together: readonly Pair[]): Pick<Graph, "groupOf" | "nodesOf"> {
  const leader = Int32Array.from({ length: count }, (_, node) => node);
  const find = (node: number): number => {
    while (leader[node] !== node) node = leader[node];
    return node;
  };
  for (const pair of together) {
    const [one, other] = pair.map(find);
    leader[Math.max(one, other)] = Math.min(one, other);
  }
  const groupOf = new Int32Array(count);
  const nodesOf: number[][] = [];
  for (let node = 0; node < count; node++) {
    groupOf[node] = leader[node] === node ? nodesOf.push([]) - 1 : groupOf[leader[node]];
    nodesOf[groupOf[node]].push(node);
  }
  return { groupOf, nodesOf };
}

/** The sum of some entries. */
export function sumOver(values: Float64Array, members: Members): number {
  let total = 0;
  for (const member of members) total += values[member];
  return total;
}

/** Each group's flow to the groups that it may join. */
export function trafficOf({ order, flow, sizes }: Graph): Float64Array {
  return sizes.map((_, group) => sum(flow.subarray(group * order, (group + 1) * order)));
}

/** The flow that stays inside a cell. */
export function flowWithin({ order, flow }: Graph, members: Members): number {
  let within = 0;
  for (let place = 1; place < members.length; place++) {
    const row = members[place] * order;
    for (let earlier = 0; earlier < place; earlier++) within += flow[row + members[earlier]];
  }
  return within;
}

/** The groups that make up a cell of nodes; null if it splits a group or breaks a rule. */
export function groupsOfCell(graph: Graph, nodes: Members): Members | null {
  const { order, groupOf, nodesOf, barred } = graph;
  const groups = [...new Set(nodes.map((node) => groupOf[node]))].sort((a, b) => a - b);
  if (groups.reduce((count, group) => count + nodesOf[group].length, 0) > nodes.length) return null;
  if (sumOver(graph.sizes, groups) < graph.minSize) return null;
  return groups.some((one) => groups.some((other) => barred[one * order + other])) ? null : groups;
}

/** The cell of each node, given cells of groups; a group that is in none gets its own. */
export function assignmentOf(graph: Graph, cells: readonly Members[]): Int32Array {
  const cellOf = new Int32Array(graph.order).fill(-1);
  for (const [cell, members] of cells.entries()) {
    for (const group of members) cellOf[group] = cell;
  }
  let next = cells.length;
  const labels = cellOf.map((cell) => (cell < 0 ? next++ : cell));
  return graph.groupOf.map((group) => labels[group]);
}
