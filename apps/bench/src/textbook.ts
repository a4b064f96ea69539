import { forEachEntry, type Problem } from "@cell/model";
import type { Highs } from "highs";

/** How HiGHS fared on the textbook program. */
export interface TextbookRun {
  readonly proved: boolean;
  /** The flow kept inside cells by its best layout; null if it found none. */
  readonly intracell: number | null;
  readonly seconds: number;
}

/**
 * The textbook linearisation for a fixed number of cells, in LP format: x_i_k puts machine i in cell
 * k, and y_i_j_k is at most x_i_k and x_j_k. Pairs without flow get no variable.
 */
function linearisation({ nodeCount, maxCells, flows, sizes, minSize, maxSize }: Problem): string {
  const nodes = Array.from({ length: nodeCount }, (_, node) => node);
  const cells = nodes.slice(0, maxCells);
  const kept: string[] = [];
  const rows = nodes.map((node) => `${cells.map((cell) => `x_${node}_${cell}`).join(" + ")} = 1`);
  for (const cell of cells) {
    const load = nodes.map((node) => `${sizes[node]} x_${node}_${cell}`).join(" + ");
    rows.push(`${load} <= ${maxSize}`, `${load} >= ${minSize}`);
    forEachEntry(flows, (one, other, flow) => {
      if (one > other) return;
      const both = `y_${one}_${other}_${cell}`;
      kept.push(`${flow} ${both}`);
      rows.push(`${both} - x_${one}_${cell} <= 0`, `${both} - x_${other}_${cell} <= 0`);
    });
  }
  const binaries = nodes.flatMap((node) => cells.map((cell) => `x_${node}_${cell}`));
  const sections = ["Maximize", kept.join(" + "), "Subject To", ...rows, "Binary", ...binaries];
  return [...sections, "End"].join("\n");
}

/** Solves the textbook program to a gap of 0, with HiGHS's other options at their defaults. */
export function solveTextbook(highs: Highs, problem: Problem, limit: number): TextbookRun {
  return highs.withModel({ format: "lp", data: linearisation(problem) }, (model): TextbookRun => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: limit });
    const began = performance.now();
    const { modelStatus } = model.run();
    const seconds = (performance.now() - began) / 1000;
    const { constants } = highs;
    const found = model.info.get("primal_solution_status") === constants.solutionStatus.feasible;
    return {
      proved: modelStatus === constants.modelStatus.optimal,
      intracell: found ? model.getObjectiveValue() : null,
      seconds,
    };
  });
}
