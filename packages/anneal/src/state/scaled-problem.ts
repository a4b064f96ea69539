import type { Problem } from "@cell/model";
import { sum } from "@cell/model/internal";
import { log } from "../support/portable-math.js";
import { toWholeFlows, type WholeFlows } from "./whole-flows.js";

/** A problem, with what annealing measures of it once. Flows are in whole units. */
export interface ScaledProblem {
  readonly problem: Problem;
  readonly flows: WholeFlows;
  /** Each node's base temperature, which the schedule multiplies by its level; 0 for one without flow. */
  readonly baseTemperature: Float64Array;
  /** The median of `baseTemperature`, over the nodes with flow. */
  readonly usualTemperature: number;
  /** The number of nodes with flow. */
  readonly busyCount: number;
  /** Whether the nodes' flows are of one scale, so that all freeze at about one temperature. */
  readonly even: boolean;
  /** The mean flow between two nodes. */
  readonly meanFlow: number;
  /** The mean size of a node; never 0. */
  readonly meanSize: number;
}

/**
 * A node freezes at a temperature that rises with the spread of its flows, and falls with the
 * number of cells to choose from. Flows may differ by orders of magnitude, so a busy node is made
 * hotter than a quiet one: it still freezes first, but one short cooling serves both.
 */
export function scale(problem: Problem, cellCount: number): ScaledProblem {
  const { nodeCount, sizes } = problem;
  const flows = toWholeFlows(problem);
  const spreads = Float64Array.from(flows.total, (_, node) => spreadOf(flows, node));
  const ranked = spreads.filter((spread) => spread > 0).sort();
  const quantile = (share: number): number => ranked[Math.floor(share * ranked.length)] ?? 1;
  const median = quantile(0.5);
  const usualTemperature = median / log(cellCount + 1);
  return {
    problem,
    flows,
    baseTemperature: spreads.map(
      (spread) => usualTemperature * powerThreeQuarters(spread / median),
    ),
    usualTemperature,
    busyCount: Math.max(1, ranked.length),
    even: quantile(0.95) <= 2 * quantile(0.05),
    meanFlow: flows.total.reduce((all, flow) => all + flow, 0) / nodeCount / nodeCount,
    meanSize: sum(sizes) / nodeCount || 1,
  };
}

/** The root of the summed squared deviations of a node's flows from their mean, zeros included. */
function spreadOf({ start, weight, total }: WholeFlows, node: number): number {
  let squares = 0;
  for (let entry = start[node]; entry < start[node + 1]; entry++) {
    squares += weight[entry] * weight[entry];
  }
  return Math.sqrt(squares - (total[node] * total[node]) / total.length);
}

function powerThreeQuarters(value: number): number {
  return Math.sqrt(value * Math.sqrt(value));
}
