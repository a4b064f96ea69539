import type { Problem } from "@cell/model";
import { createLinks, type Links } from "./links.js";
import { log } from "./portable-math.js";

/** A problem, with what annealing measures of it once. Flows are in the units of the links. */
export interface Material {
  readonly problem: Problem;
  readonly links: Links;
  /** Each node's own temperature while the thermostat stands at 1; 0 for one without flow. */
  readonly heat: Float64Array;
  /** The median of `heat`, over the nodes with flow. */
  readonly usualHeat: number;
  /** The number of nodes with flow. */
  readonly busyCount: number;
  /** Whether the nodes' flows are of one scale, so that all freeze at about one temperature. */
  readonly even: boolean;
  /** The mean flow between two nodes. */
  readonly meanLink: number;
  /** The mean size of a node; never 0. */
  readonly meanSize: number;
}

/**
 * A node freezes at a temperature that rises with the spread of its flows, and falls with the
 * number of cells to choose from. Flows may differ by orders of magnitude, so a busy node is made
 * hotter than a quiet one: it still freezes first, but one short cooling serves both.
 */
export function measure(problem: Problem, cellCount: number): Material {
  const { nodeCount, sizes } = problem;
  const links = createLinks(problem);
  const spreads = Float64Array.from(links.total, (_, node) => spreadOf(links, node));
  const ranked = spreads.filter((spread) => spread > 0).sort();
  const quantile = (share: number): number => ranked[Math.floor(share * ranked.length)] ?? 1;
  const median = quantile(0.5);
  const usualHeat = median / log(cellCount + 1);
  return {
    problem,
    links,
    heat: spreads.map((spread) => usualHeat * powerThreeQuarters(spread / median)),
    usualHeat,
    busyCount: Math.max(1, ranked.length),
    even: quantile(0.95) <= 2 * quantile(0.05),
    meanLink: links.total.reduce((all, flow) => all + flow, 0) / nodeCount / nodeCount,
    meanSize: sizes.reduce((all, size) => all + size, 0) / nodeCount || 1,
  };
}

/** The root of the summed squared deviations of a node's flows from their mean, zeros included. */
function spreadOf({ start, weight, total }: Links, node: number): number {
  let squares = 0;
  for (let entry = start[node]; entry < start[node + 1]; entry++) {
    squares += weight[entry] * weight[entry];
  }
  return Math.sqrt(squares - (total[node] * total[node]) / total.length);
}

function powerThreeQuarters(value: number): number {
  return Math.sqrt(value * Math.sqrt(value));
}
