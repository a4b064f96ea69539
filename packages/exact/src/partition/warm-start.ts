import { forEachEntry } from "@cell/model";
import { type Graph, groupsOfCell, type Members, sumOver } from "../branching/graph.js";
import type { Proof } from "../proof/proof.js";
import type { WarmStart } from "./relaxation.js";

/** In nodes: the cells of the best layout, with each node priced at half its flow inside its cell. */
export function startFromBest({ problem, best }: Proof): WarmStart {
  const ofGroup = new Float64Array(problem.nodeCount);
  if (!best) return { cells: [], prices: { ofGroup, ofCell: 0 } };
  const { assignment, cellCount } = best;
  const cells = Array.from({ length: cellCount }, (): number[] => []);
  for (const [node, cell] of assignment.entries()) cells[cell].push(node);
  forEachEntry(problem.flows, (one, other, flow) => {
    if (assignment[one] === assignment[other]) ofGroup[one] += flow / 2;
  });
  return { cells, prices: { ofGroup, ofCell: 0 } };
}

/** Restates a start from nodes in a graph's groups. The flow inside a group leaves its price. */
export function inGroups(graph: Graph, { cells, prices }: WarmStart, proof: Proof): WarmStart {
  const inside = flowInsideGroups(graph, proof);
  const ofGroup = inside.map((flow, group) => sumOver(prices.ofGroup, graph.nodesOf[group]) - flow);
  proof.work += 200 * cells.length;
  return {
    cells: cells.map((nodes) => groupsOfCell(graph, nodes)).filter((cell) => cell !== null),
    prices: { ofGroup, ofCell: prices.ofCell },
  };
}

/** The reverse of {@link inGroups}. */
export function inNodes(graph: Graph, { cells, prices }: WarmStart, proof: Proof): WarmStart {
  const inside = flowInsideGroups(graph, proof);
  const ofGroup = Float64Array.from(
    graph.groupOf,
    (group) => (prices.ofGroup[group] + inside[group]) / graph.nodesOf[group].length,
  );
  const nodesOf = (cell: Members): Members => cell.flatMap((group) => graph.nodesOf[group]);
  proof.work += 200 * cells.length;
  return { cells: cells.map(nodesOf), prices: { ofGroup, ofCell: prices.ofCell } };
}

function flowInsideGroups({ order, groupOf }: Graph, { problem }: Proof): Float64Array {
  const inside = new Float64Array(order);
  forEachEntry(problem.flows, (one, other, flow) => {
    if (one < other && groupOf[one] === groupOf[other]) inside[groupOf[one]] += flow;
  });
  return inside;
}
