import { placementOf } from "@cell/model";
import { writeCsv } from "./csv.js";
import type { ReportInput } from "./study.js";
import { sortedByName } from "./words.js";

/** The machines table with the result's cells, in the form that `--machines` reads. */
export function machinesCsv({ plant, result }: ReportInput): string {
  const cells = sortedByName(result.cells);
  const placement = placementOf(plant, cells);
  const rank = (machine: number): number =>
    placement[machine] < 0 ? cells.length : placement[machine];
  const rows = [...plant.machines.keys()]
    .sort((one, other) => rank(one) - rank(other))
    .map((machine) => {
      const { name, size, pin = null, shared } = plant.machines[machine];
      return [name, cells[placement[machine]]?.name ?? null, size, pin, shared ? "yes" : null];
    });
  return writeCsv([["machine", "cell", "size", "pin", "shared"], ...rows]);
}
