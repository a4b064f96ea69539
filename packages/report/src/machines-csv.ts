import { plantOf } from "@cell/analysis/internal";
import { type Machine, placementOf } from "@cell/model";
import { writeCsv } from "./csv.js";
import type { ReportInput } from "./study.js";
import { sortedByName } from "./words.js";

type Column = readonly [
  header: string,
  value: (machine: Machine, at: number) => string | number | undefined,
];

/**
 * The machines table with the result's cells, in the form that `--machines` reads. A rule or a floor
 * plan adds the columns that scoring it again needs, and under `split` each machine has its own row.
 */
export function machinesCsv({ plant: given, result }: ReportInput): string {
  const plant = plantOf(given, result);
  const { split, relocate, budget } = result.rules;
  const cells = sortedByName(result.cells);
  const placement = placementOf(plant, cells);
  const blocks = new Map(result.floor?.machines.map((block) => [block.name, block]));

  const further: Column[] = (["x", "y", "width", "depth"] as const).map((field) => [
    field,
    ({ name }) => blocks.get(name)?.[field],
  ]);
  if (split || (relocate ?? budget) !== undefined) {
    further.unshift(["relocation cost", ({ relocationCost }) => relocationCost]);
  }
  if (split) {
    further.unshift(
      ["type", ({ type }) => type],
      ["capacity", ({ capacity }) => capacity],
      ["price", ({ price }) => price],
      ["copy of", ({ copyOf }) => copyOf],
    );
  }
  const columns: Column[] = [
    ["machine", ({ name }) => name],
    ["cell", (_, at) => cells[placement[at]]?.name],
    ["size", ({ size }) => size],
    ["pin", ({ pin }) => pin],
    ["shared", ({ shared }) => (shared ? "yes" : undefined)],
    ...further.filter(([, value]) => plant.machines.some((it, at) => value(it, at) !== undefined)),
  ];
  const rank = (at: number): number => (placement[at] < 0 ? cells.length : placement[at]);
  const rows = [...plant.machines.keys()]
    .sort((one, other) => rank(one) - rank(other))
    .map((at) => columns.map(([, value]) => value(plant.machines[at], at) ?? null));
  return writeCsv([columns.map(([header]) => header), ...rows]);
}
