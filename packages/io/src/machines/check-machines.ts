import { formatNumber, type Machine, type Plant } from "@cell/model";
import { LIMITS } from "../limits.js";
import type { ReadOptions, Role } from "../options.js";
import { quote } from "../origin.js";
import type { Times } from "../table/table.js";
import { countedName } from "./machine-types.js";

/** Where the machines were listed: in a table, or in a saved plant. */
export interface Listing {
  /** There is a column of sizes, which may all be 1. */
  readonly hasSizes: boolean;
  /** Such as ` (row 4)`; empty for a machine that has no row. */
  rowOf(name: string): string;
  /** Stops reading, at a machine's row and a role's column where it has them. */
  fail(message: string, name?: string, role?: Role): never;
}

/** Positions that were rounded for a file may miss by this much. */
const SLACK = 1e-6;

function checkLikeMachines({ machines }: Plant, listing: Listing): void {
  const byName = new Map(machines.map((machine) => [machine.name, machine]));
  let total = 0;
  for (const { name, type, count = 1 } of machines) {
    const other = byName.get(type ?? name);
    if (other?.type !== undefined && other.type !== (type ?? name)) {
      listing.fail(
        `the type of ${quote(name)} is ${quote(other.name)}, which is also a machine of the type ${quote(other.type)}${listing.rowOf(other.name)}. Give both one type, or rename one of the two.`,
        name,
        "type",
      );
    }
    const counted = byName.get(countedName(name) ?? "");
    const number = Number(name.slice(name.lastIndexOf("#") + 1));
    if (counted?.count !== undefined && counted.count >= Math.max(2, number)) {
      listing.fail(
        `${quote(name)} is also one of the ${counted.count} machines of ${quote(counted.name)}${listing.rowOf(counted.name)}. List them one by one, or count them, but not both.`,
        name,
      );
    }
    total += count;
    if (total > LIMITS.machines) {
      listing.fail(
        `the counts add up to more than the limit of ${formatNumber(LIMITS.machines)} machines. Check that they count machines.`,
        name,
        "count",
      );
    }
  }
}

function checkCapacities({ machines }: Plant, times: Times, listing: Listing): void {
  const stated = machines.find(({ capacity }) => capacity !== undefined);
  if (!stated || times === "hours") return;
  const cause =
    times === "none"
      ? "the routings have no times to set against it. Name their column with --column hours=HEADER or --column run=HEADER, or leave the capacities out with --column capacity=."
      : `the unit of the times in ${quote(times.unknownUnit)} is not known. Pass --time-unit seconds, minutes or hours.`;
  listing.fail(
    `${quote(stated.name)} has a capacity in hours, but ${cause}`,
    stated.name,
    "capacity",
  );
}

function checkCosts({ machines }: Plant, listing: Listing): void {
  const placed = machines.filter(({ cell, shared }) => cell !== undefined && !shared);
  const blank = placed.find(({ relocationCost }) => relocationCost === undefined);
  if (!blank) return;
  if (placed.every(({ relocationCost }) => relocationCost === undefined)) {
    listing.fail(
      `a budget needs the cost of moving each machine, and ${quote(blank.name)} has none. Fill in a column "relocation cost" of the machines table, or name it with --column cost=HEADER.`,
      blank.name,
    );
  }
  listing.fail(
    `${quote(blank.name)} has no relocation cost, which a budget needs. Give a number, or 0 if it is free to move.`,
    blank.name,
    "cost",
  );
}

/** A fixed machine's extent along x and along y. One without a shape is judged by its centre alone. */
function spans({ x = 0, y = 0, width = 0, depth = 0 }: Machine): [number, number][] {
  return [
    [x - width / 2, x + width / 2],
    [y - depth / 2, y + depth / 2],
  ];
}

function checkFloor({ machines }: Plant, hall: ReadOptions["hall"], listing: Listing): void {
  if (!listing.hasSizes && machines.every(({ size, width }) => size === 1 && width === undefined)) {
    listing.fail(
      'a floor plan needs the area of each machine. Add the column "size" to a machines table (--machines FILE), or "width" and "depth".',
    );
  }
  const fixed = machines
    .filter(({ shared, x }) => shared && x !== undefined)
    .map((machine) => ({ ...machine, spans: spans(machine) }))
    .sort((one, other) => one.spans[0][0] - other.spans[0][0]);
  const walls = [hall?.width ?? Infinity, hall?.depth ?? Infinity];
  for (const [place, { name, size, spans }] of fixed.entries()) {
    const axis = spans.findIndex(([from, to], at) => from < -SLACK || to > walls[at] + SLACK);
    if (axis >= 0) {
      const [from, to] = spans[axis].map(formatNumber);
      const wall = hall ? ` to ${formatNumber(walls[axis])}` : "";
      listing.fail(
        `${quote(name)} is shared, so it stays where it is, but it lies outside the hall: its ${"xy"[axis]} ${from === to ? `is ${to}` : `runs from ${from} to ${to}`}, and the hall's from 0${wall}. Give the position of its centre, or a larger hall.`,
        name,
      );
    }
    for (let next = place + 1; size > 0 && next < fixed.length; next++) {
      const other = fixed[next];
      if (other.spans[0][0] > spans[0][1]) break;
      const crosses = spans.every(([from, to], at) => {
        const [start, end] = other.spans[at];
        return (from < end - SLACK && start < to - SLACK) || (from === start && to === end);
      });
      if (!crosses || other.size === 0) continue;
      listing.fail(
        `${quote(other.name)} overlaps ${quote(name)}${listing.rowOf(name)}. Both are shared, so they stay where they are. Move one, or clear its x and y.`,
        other.name,
      );
    }
  }
}

/** Refuses machines that the options cannot work with, naming their rows. */
export function checkMachines(
  plant: Plant,
  times: Times,
  options: ReadOptions,
  listing: Listing,
): void {
  if (options.split) checkLikeMachines(plant, listing);
  if (options.split) checkCapacities(plant, times, listing);
  if (options.costs === "required") checkCosts(plant, listing);
  if (options.positions === "required") checkFloor(plant, options.hall, listing);
}
