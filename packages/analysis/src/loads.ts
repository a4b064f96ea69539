import { formatNumber, type Load, type Plant, printable, type Result } from "@cell/model";
import { hasTimes } from "@cell/model/internal";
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
 * The loads of a result under `split`. The bottleneck uses the most of a stated capacity. Where none
 * is stated it has the most load per machine, since a limit made from the load itself says nothing
 * of how busy a machine is.
 */
export function loadsOf(plant: Plant, result: Result): CellLoad[] {
  if (!result.loads) return [];
  const unit = hasTimes(plant) ? "hours" : "pieces";
  const capacities = new Map(plantOf(plant, result).machines.map((it) => [it.name, it.capacity]));
  const loads = result.loads.map((load): CellLoad => {
    // A solver's tolerance leaves a full machine a hair above or below its capacity.
    const use = load.capacity ? Number((load.load / load.capacity).toPrecision(6)) : null;
    const stated = load.machines.every((name) => capacities.get(name) !== undefined);
    return { ...load, unit, use, stated, bottleneck: false };
  });
  const statedUse = ({ stated, use }: CellLoad): number => (stated ? (use ?? 0) : 0);
  const each = ({ load, machines }: CellLoad): number => load / machines.length;
  const [bottleneck] = loads
    .filter(({ load }) => load > 0)
    .sort((one, other) => statedUse(other) - statedUse(one) || each(other) - each(one));
  return loads.map((load) => (load === bottleneck ? { ...load, bottleneck: true } : load));
}

/** "The bottleneck is Lathe in Cell 2, at 96% of its capacity: 3,460 of 3,600 hours." */
export function describeBottleneck(loads: readonly CellLoad[]): string | null {
  const found = loads.find(({ bottleneck }) => bottleneck);
  if (!found) return null;
  const { type, cell, load, capacity, use, stated, unit, machines } = found;
  const what = printable(cell === null ? `the shared ${type}` : `${type} in ${cellTitle(cell)}`);
  if (!stated || use === null) {
    const each = machines.length > 1 ? ` for each of its ${machines.length} machines` : "";
    return `The likely bottleneck is ${what}, with the most work per machine: ${formatAmount(load / machines.length)} ${unit}${each}.`;
  }
  const full = loads.filter((other) => other !== found && other.stated && (other.use ?? 0) >= 1);
  const others =
    full.length === 0
      ? ""
      : ` ${full.length === 1 ? "1 other group of machines is" : `${formatNumber(full.length)} other groups of machines are`} full too.`;
  return `The bottleneck is ${what}, at ${formatShare(use)} of its capacity: ${formatAmount(load)} of ${formatAmount(capacity ?? 0)} ${unit}.${others}`;
}

/** What the loads rest on, where that is not the times and capacities of the plant itself. */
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
