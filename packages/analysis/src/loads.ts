import type { Load, Plant, Result } from "@cell/model";
import { formatNumber, hasTimes, listNames, plural, printable } from "@cell/model/internal";
import { plantOf } from "./routed.js";
import { cellTitle, formatAmount, formatShare } from "./words/format.js";

/** The work of one type of machine in one cell, against what it can take. */
export interface CellLoad extends Load {
  readonly unit: "hours" | "pieces";
  /** The load as a share of the capacity; null where that is unlimited or 0. */
  readonly use: number | null;
  /** The machines table states the capacity. Otherwise it is the even share plus the headroom. */
  readonly stated: boolean;
  /** True for one load, unless there is no work at all. */
  readonly bottleneck: boolean;
}

/**
 * The loads of a result under `split`. A stated capacity is given as stated, even where the search
 * had to raise it. The bottleneck uses the most of its capacity, and on a tie has the most load per
 * machine. A capacity that is not stated is made from the load itself, so it counts only where it
 * is reached by machines that are among the busiest.
 */
export function loadsOf(plant: Plant, result: Result): CellLoad[] {
  if (!result.loads) return [];
  const unit = hasTimes(plant) ? "hours" : "pieces";
  const capacities = new Map(plantOf(plant, result).machines.map((it) => [it.name, it.capacity]));
  const loads = result.loads.map((load): CellLoad => {
    const given = load.machines.reduce(
      (sum, name) => sum + (capacities.get(name) ?? Number.NaN),
      0,
    );
    const stated = !Number.isNaN(given);
    const capacity = stated ? given : load.capacity;
    // A solver's tolerance leaves a full machine a hair above or below its capacity.
    const use = capacity ? Number((load.load / capacity).toPrecision(5)) : null;
    return { ...load, capacity, unit, use, stated, bottleneck: false };
  });
  const each = ({ load, machines }: CellLoad): number => load / machines.length;
  const busiest = loads.reduce((most, load) => Math.max(most, each(load)), 0);
  const strain = (it: CellLoad): number =>
    it.stated || (isFull(it) && each(it) >= busiest / 2) ? (it.use ?? 0) : 0;
  const [bottleneck] = loads
    .filter(({ load }) => load > 0)
    .sort((one, other) => strain(other) - strain(one) || each(other) - each(one));
  return loads.map((load) => (load === bottleneck ? { ...load, bottleneck: true } : load));
}

function isFull({ use }: CellLoad): boolean {
  return use !== null && use >= 1;
}

/** "The bottleneck is Lathe in Cell 2, at 96% of its capacity: 3,460 of 3,600 hours." */
export function describeBottleneck(loads: readonly CellLoad[]): string | null {
  const found = loads.find(({ bottleneck }) => bottleneck);
  if (!found) return null;
  const { type, cell, load, capacity, use, stated, unit, machines } = found;
  const what = printable(cell === null ? `the shared ${type}` : `${type} in ${cellTitle(cell)}`);
  const work = `${formatAmount(load)} ${unit} on ${plural(machines.length, "machine")}`;
  const full = loads.filter((other) => other !== found && isFull(other)).length;
  const others =
    full > 0 && isFull(found)
      ? ` ${plural(full, "other group")} of machines ${full === 1 ? "is" : "are"} full too.`
      : "";
  return stated && use !== null
    ? `The bottleneck is ${what}, at ${formatShare(use)} of its capacity: ${formatAmount(load)} of ${formatAmount(capacity ?? 0)} ${unit}.${others}`
    : `The likely bottleneck is ${what}, which ${isFull(found) ? "is full" : "has the most work per machine"}, with ${work}.${others}`;
}

/** The machines whose work the new routing gives to like machines elsewhere; null if there are none. */
export function describeSpare(loads: readonly CellLoad[]): string | null {
  const busy = new Set(loads.filter(({ load }) => load > 0).map(({ type }) => type));
  const spare = loads.flatMap((it) => (it.load === 0 && busy.has(it.type) ? it.machines : []));
  return spare.length === 0
    ? null
    : `The new routing leaves ${listNames(spare, 4)} without load, since like machines have room for all the work.`;
}

/** What the loads assume, where the input lacks times or capacities. */
export function describeCapacities(loads: readonly CellLoad[], { rules }: Result): string[] {
  const sentences: string[] = [];
  if (loads[0]?.unit === "pieces")
    sentences.push("The input has no times, so a load is a count of pieces.");
  if (loads.some(({ stated }) => !stated)) {
    const where = loads.some(({ stated }) => stated)
      ? "Where no capacity is stated,"
      : "No capacity is stated, so";
    sentences.push(
      rules.headroom === "none"
        ? `${where} a machine may take any load.`
        : `${where} a machine may take ${formatNumber(rules.headroom ?? 0)}% more than its even share of its type's work.`,
    );
  }
  return sentences;
}
