import type { Problem } from "@cell/model";
import { type Counted, runMetis } from "./metis/gpmetis.js";
import type { Measured } from "./processes.js";

/** Numbers of parts to give METIS, as multiples of the fewest. */
const SPARE_ROOM = [1, 1.1, 1.2, 1.3, 1.4, 1.5];

/** METIS cannot choose the number of parts, so this is its best run of several, the hidden count among them. */
export function bestMetis(
  problem: Problem,
  hiddenCount: number,
): Measured & Counted & { readonly parts: number } {
  const counts = [hiddenCount, ...SPARE_ROOM.map((factor) => Math.ceil(factor * problem.minCells))];
  return [...new Set(counts.map((parts) => Math.max(2, parts)))]
    .map((parts) => ({ parts, ...runMetis(problem, { parts, tries: 1, memory: true }) }))
    .reduce((best, run) => (run.intercell < best.intercell ? run : best));
}
