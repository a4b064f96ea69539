import { type Cell, currentCells, placementOf } from "../plant/cells.js";
import type { Plant } from "../plant/plant.js";
import type { Relocation } from "../result.js";
import { nameKey } from "../support/text.js";
import { matchCells } from "./match-cells.js";
import type { RuleSet } from "./rules.js";

/**
 * Names each cell after the cell of today that it continues, so that the fewest machines move, or
 * under a budget the least is spent. A pinned cell has its pin's name, and the rest get new names.
 */
export function matchToday(
  plant: Plant,
  cells: readonly Cell[],
  rules: RuleSet = {},
): { cells: Cell[]; relocations: Relocation[] } {
  const today = currentCells(plant);
  if (!today) return { cells: [...cells], relocations: [] };
  const [before, after] = [placementOf(plant, today), placementOf(plant, cells)];
  const pins = cellPins(plant, cells, after);
  const labelOf = new Map(today.map(({ name }, label) => [name, label]));
  // Without a limit, a pin may rename one of today's cells. Under one, only the name keeps a machine.
  const newPin = (rules.relocate ?? rules.budget) === undefined ? -1 : today.length;
  const { labels } = matchCells(
    Int32Array.from(pins, (pin) => (pin === undefined ? -1 : (labelOf.get(pin) ?? newPin))),
    today.length,
    (visit) => {
      for (const [machine, { relocationCost = 0 }] of plant.machines.entries()) {
        if (before[machine] < 0 || after[machine] < 0) continue;
        visit(after[machine], before[machine], 1, rules.budget === undefined ? 0 : relocationCost);
      }
    },
    rules.relocate ?? Infinity,
  );
  const newName = newCellNames(plant);
  const named = cells.map(({ machines }, cell) => ({
    name: pins[cell] ?? today[labels[cell]]?.name ?? newName(),
    machines,
  }));
  const continued = new Map(named.map(({ name }, cell) => [name, today[labels[cell]]?.name]));
  const relocations = relocationsOf(plant, named).filter(
    ({ from, to }) => to === null || from !== continued.get(to),
  );
  return { cells: named, relocations };
}

/** The machines whose cell has another name than their cell today, or that had none. */
export function relocationsOf(plant: Plant, cells: readonly Cell[]): Relocation[] {
  const placement = placementOf(plant, cells);
  return plant.machines.flatMap(({ name, cell: from = null, shared }, machine) => {
    const to = cells[placement[machine]]?.name ?? null;
    return shared || from === to ? [] : { machine: name, from, to };
  });
}

/** What the relocations cost; null if that is unknown for one. A machine without a cell today is free. */
export function relocationCost(plant: Plant, relocations: readonly Relocation[]): number | null {
  const costs = new Map(plant.machines.map(({ name, relocationCost }) => [name, relocationCost]));
  const total = relocations.reduce(
    (sum, { machine, from }) => (from === null ? sum : sum + (costs.get(machine) ?? Number.NaN)),
    0,
  );
  return Number.isNaN(total) ? null : total;
}

/** Each cell's pin. Where a layout splits a pin, the cell that already has its name keeps it. */
function cellPins(
  plant: Plant,
  cells: readonly Cell[],
  placement: Int32Array,
): (string | undefined)[] {
  const pins = cells.map((): string | undefined => undefined);
  const given = new Set<string>();
  for (const namedAlike of [true, false]) {
    for (const [machine, { pin }] of plant.machines.entries()) {
      const cell = placement[machine];
      if (pin === undefined || cell < 0 || pins[cell] !== undefined || given.has(pin)) continue;
      if (namedAlike && cells[cell].name !== pin) continue;
      pins[cell] = pin;
      given.add(pin);
    }
  }
  return pins;
}

/**
 * Gives names for new cells that neither today's cells, the pins nor `cells` have: "1", "2" and so
 * on, or beside today's layout "New 1", "New 2".
 */
export function newCellNames(plant: Plant, cells: readonly Cell[] = []): () => string {
  const used = new Set(plant.machines.flatMap(({ pin = "", cell = "" }) => [pin, cell]));
  const taken = new Set([...used, ...cells.map(({ name }) => name)].map(nameKey));
  const prefix = plant.machines.some(({ cell }) => cell !== undefined) ? "New " : "";
  let number = 0;
  return () => {
    do number++;
    while (taken.has(nameKey(`${prefix}${number}`)));
    return `${prefix}${number}`;
  };
}
