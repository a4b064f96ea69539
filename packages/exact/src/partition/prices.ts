import { flowWithin, type Graph, type Members, sumOver } from "../branching/graph.js";
import { allowForRounding } from "../proof/tolerance.js";

/** The duals of the set-partitioning program: what a cell pays for its members and for existing. */
export interface Prices {
  readonly ofGroup: Float64Array;
  readonly ofCell: number;
}

/** The flow inside a cell, less what it pays. */
export function profitOf(graph: Graph, prices: Prices, members: Members): number {
  return flowWithin(graph, members) - sumOver(prices.ofGroup, members) - prices.ofCell;
}

/**
 * The lower bound on the cut, given that no cell's profit is above `slack`. A layout keeps inside its
 * cells what they pay plus their profits, and it pays for each group once, whatever the prices.
 */
export function boundAt(graph: Graph, { ofGroup, ofCell }: Prices, slack: number): number {
  const perCell = ofCell + slack;
  const forCells = perCell * (perCell > 0 ? graph.maxCells : graph.minCells);
  const paid = ofGroup.reduce((sum, price) => sum + price, forCells);
  const magnitude = ofGroup.reduce((sum, price) => sum + Math.abs(price), Math.abs(forCells));
  return allowForRounding(graph.total - paid, graph.total + magnitude);
}
