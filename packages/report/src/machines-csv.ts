import { plantOf } from "@cell/analysis/internal";
import { placementOf } from "@cell/model";
import { writeCsv } from "./csv.js";
import type { ReportInput } from "./study.js";
import { furtherColumns } from "./tables/machine-columns.js";
import { sortedByName } from "./words.js";

/**
 * The machines table with the result's cells, in the form that `--machines` reads. Under `split`
 * each machine has a row of its own.
 */
export function machinesCsv({ plant: given, result }: ReportInput): string {
  const plant = plantOf(given, result);
  const cells = sortedByName(result.cells);
  const placement = placementOf(plant, cells);
  const further = furtherColumns(plant, result);
  const rank = (at: number): number => (placement[at] < 0 ? cells.length : placement[at]);
  const rows = [...plant.machines.keys()]
    .sort((one, other) => rank(one) - rank(other))
    .map((at) => {
      const { name, size, pin = null, shared } = plant.machines[at];
      const more = further.map(([, value]) => value(plant.machines[at]) ?? null);
      return [name, cells[placement[at]]?.name ?? null, size, pin, shared ? "yes" : null, ...more];
    });
  const headers = [
    "machine",
    "cell",
    "size",
    "pin",
    "shared",
    ...further.map(([header]) => header),
  ];
  return writeCsv([headers, ...rows]);
}
