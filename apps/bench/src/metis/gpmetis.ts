import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createLayout, InputError, layoutFault, type Problem } from "@cell/model";
import { repair } from "@cell/repair";
import { type Measured, type MeasureOptions, measure, scratchFile } from "../processes.js";

/** A partition, held against the problem's limits. */
export interface Counted {
  /** The intercell moves as METIS left them, within the limits or not. */
  readonly raw: number;
  /** The intercell moves once it keeps the limits. */
  readonly intercell: number;
  /** The machines that had to move for that. */
  readonly moved: number;
}

/** How to run `gpmetis`. */
export interface MetisOptions extends MeasureOptions {
  readonly parts: number;
  /** It keeps the best of this many partitions. */
  readonly tries: number;
}

/** @throws {@link InputError} where `gpmetis` is not installed. */
export function requireMetis(): void {
  if (spawnSync("gpmetis", ["-help"]).error === undefined) return;
  throw new InputError(
    "gpmetis is not installed, so there is nothing to compare with. On Debian or Ubuntu: apt install metis",
  );
}

/** A problem of unit sizes and whole flows, in METIS's format for graphs with edge weights. */
export function metisGraph({ nodeCount, flows: { start, neighbour, weight } }: Problem): string {
  const lines = Array.from({ length: nodeCount }, (_, node) =>
    Array.from(
      neighbour.subarray(start[node], start[node + 1]),
      (other, at) => `${other + 1} ${weight[start[node] + at]}`,
    ).join(" "),
  );
  return `${nodeCount} ${neighbour.length / 2} 001\n${lines.join("\n")}\n`;
}

/** METIS's `ufactor`: the least imbalance, in thousandths, that lets a part reach the maximum. */
export function imbalance({ nodeCount, maxSize }: Problem, parts: number): number {
  return Math.max(1, Math.ceil((1000 * maxSize * parts) / nodeCount) - 1000);
}

/**
 * METIS takes the maximum as a wish and knows no minimum. A partition that breaks them is neither
 * counted as it stands nor thrown out: it gets the networks' repair, and no search.
 */
export function countPartition(problem: Problem, labels: readonly number[]): Counted {
  const given = createLayout(problem, labels);
  const mended = repair(problem, given.assignment);
  const layout = mended.status === "valid" && createLayout(problem, mended.assignment);
  if (!layout || layoutFault(problem, layout)) throw new Error("Repair failed on METIS's answer.");
  return { raw: given.intercell, intercell: layout.intercell, moved: mended.moved.length };
}

/** Runs k-way `gpmetis`. Its time leaves out writing the graph, and repair. */
export function runMetis(problem: Problem, options: MetisOptions): Measured & Counted {
  const { parts, tries } = options;
  const graph = scratchFile("plant.graph", metisGraph(problem));
  const flags = [`-ncuts=${tries}`, `-ufactor=${imbalance(problem, parts)}`, "-seed=1"];
  const measured = measure(["gpmetis", ...flags, graph, String(parts)], options);
  const labels = readFileSync(`${graph}.part.${parts}`, "utf8").trim().split("\n").map(Number);
  return { ...measured, ...countPartition(problem, labels) };
}
