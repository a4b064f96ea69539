import type { Plant } from "@cell/model";
import { formatNumber } from "@cell/model/internal";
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

function checkLikeMachines({ machines }: Plant, listing: Listing): void {
  const byName = new Map(machines.map((machine) => [machine.name, machine]));
  const isOwned = (name: string): boolean => {
    const machine = byName.get(name) ?? byName.get(countedName(name) ?? "");
    return machine !== undefined && machine.copyOf === undefined;
  };
  let total = 0;
  for (const { name, type, copyOf, count = 1 } of machines) {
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
    if (copyOf !== undefined && !isOwned(copyOf)) {
      listing.fail(
        `${quote(name)} is a copy of ${quote(copyOf)}, which is no machine that the plant already owns. Name one, or leave it blank.`,
        name,
        "copy",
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

function checkSizes({ machines }: Plant, listing: Listing): void {
  if (listing.hasSizes || machines.some(({ size, width }) => size !== 1 || width !== undefined))
    return;
  listing.fail(
    'a floor plan needs the area of each machine. Add the column "size" to a machines table (--machines FILE), or "width" and "depth".',
  );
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
  if (options.positions === "required") checkSizes(plant, listing);
}
