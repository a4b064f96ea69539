import { partShares } from "@cell/analysis/internal";
import { placementOf } from "@cell/model";
import { group, rollups } from "d3-array";
import type { Study } from "../study.js";
import { shareOf, type Table, tableOf } from "./table.js";

/** Gives machines by type, in the order of each type's first: "3 × Lathe (1 new)". */
export function typeCounter({
  plant,
  result,
}: Pick<Study, "plant" | "result">): (machines: readonly string[]) => string[] {
  const types = new Map(plant.machines.map(({ name, type }) => [name, type ?? name]));
  const bought = new Set(result.bought?.map(({ machine }) => machine));
  const describe = (machines: readonly string[]): string => {
    const type = types.get(machines[0]);
    const added = machines.filter((name) => bought.has(name)).length;
    if (machines.length === 1) return `${type}${added ? " (new)" : ""}`;
    return `${machines.length} × ${type}${added ? ` (${added} new)` : ""}`;
  };
  return (machines) =>
    rollups(machines, describe, (name) => types.get(name)).map(([, words]) => words);
}

/** The load of each type in each cell. */
export function loadTable({ loads }: Study): Table {
  const unit = loads[0]?.unit;
  return tableOf("Loads", loads, [
    { header: "Cell", value: ({ cell }) => cell ?? "(shared)" },
    { header: "Type", value: ({ type }) => type },
    { header: "Machines", value: ({ machines }) => machines },
    { header: `Load, in ${unit}`, value: ({ load }) => load, adds: true },
    { header: `Capacity, in ${unit}`, value: ({ capacity }) => capacity },
    { header: "Of capacity", value: ({ use }) => (use === null ? null : { share: use }) },
    {
      header: "Capacity is",
      value: ({ stated, capacity }) =>
        stated ? "stated" : capacity === null ? "unlimited" : "even share plus headroom",
    },
    { header: "Note", value: ({ bottleneck }) => (bottleneck ? "bottleneck" : null) },
  ]);
}

/** Each part's cell, and how much of its work goes to others. */
export function shareTable({ given, result, placeName }: Study): Table {
  return tableOf("Where parts are made", result.routing ? partShares(given, result) : [], [
    { header: "Part", value: ({ name }) => name },
    { header: "Cell", value: ({ home }) => (home === null ? "(none)" : placeName(home)) },
    { header: "Demand", value: ({ demand }) => demand, adds: true },
    { header: "Pieces made in one cell", value: (part) => shareOf(part.inOneCell, part.demand) },
    {
      header: "Work in other cells",
      value: ({ overflow }) => ({ share: overflow }),
      bar: "crossing",
    },
    { header: "Those cells", value: ({ elsewhere }) => elsewhere.map(placeName), names: 4 },
  ]);
}

/** The new routing: a row for each operation of each path that a route takes. */
export function routingTable({ given, plant, result }: Study): Table {
  // The routed plant has a route for each of these paths, and then those that had no choice.
  const paths = result.routing?.filter(({ route }) => route < given.routes.length);
  const placement = placementOf(plant, result.cells);
  const like = group(
    plant.machines.keys(),
    (machine) => placement[machine],
    (machine) => plant.machines[machine].type,
  );
  const numbers = new Map<number, number>();
  const rows = (paths ? plant.routes : []).flatMap((route, at) => {
    const { share = 1, route: original = -1 - at } = paths?.[at] ?? {};
    const path = (numbers.get(original) ?? 0) + 1;
    numbers.set(original, path);
    return route.machines.map((machine, step) => ({ route, path, share, machine, step }));
  });
  const has = (field: "order" | "name" | "hours"): boolean =>
    plant.routes.some((route) => route[field] !== undefined);
  return tableOf("Routing", rows, [
    { header: "Part", value: ({ route }) => route.part },
    has("order") && { header: "Order", value: ({ route }) => route.order ?? null },
    has("name") && { header: "Alternate", value: ({ route }) => route.name ?? null },
    { header: "Path", value: ({ path }) => path },
    {
      header: "Step",
      value: ({ route, step }) => route.steps?.[step] ?? (route.unordered ? null : step + 1),
    },
    { header: "Type", value: ({ machine }) => plant.machines[machine].type ?? null },
    { header: "Cell", value: ({ machine }) => result.cells[placement[machine]]?.name ?? null },
    {
      header: "On any of",
      value: ({ machine }) =>
        (like.get(placement[machine])?.get(plant.machines[machine].type) ?? []).map(
          (one) => plant.machines[one].name,
        ),
    },
    { header: "Share", value: ({ share }) => ({ share }) },
    { header: "Demand", value: ({ route }) => route.demand },
    has("hours") && { header: "Hours", value: ({ route, step }) => route.hours?.[step] ?? null },
  ]);
}
