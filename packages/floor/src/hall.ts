import {
  type Block,
  type Hall,
  ImpossibleError,
  InputError,
  type Machine,
  type Plant,
} from "@cell/model";
import { formatNumber, printable } from "@cell/model/internal";

const DEFAULT_ASPECT = 3;
const LARGEST = 1e9;
/** Lengths and areas that differ by less than this share of themselves count as equal. */
export const ROUNDING = 1e-9;

/** The floor that a machine takes. */
export function areaOf({ size, width, depth }: Machine): number {
  return width === undefined || depth === undefined ? size : width * depth;
}

/** "12 × 8". */
export function formatSides(width: number, depth: number): string {
  return `${formatNumber(width)} × ${formatNumber(depth)}`;
}

/** Where a fixed machine stands; null for one that the plan may place. */
export function fixedBlock(machine: Machine, hall: Required<Hall>): Block | null {
  const { name, shared, size, x, y, width, depth } = machine;
  if (!shared || x === undefined || y === undefined) return null;
  if (width !== undefined && depth !== undefined) return { name, x, y, width, depth };
  if (size === 0) return { name, x, y, width: 0, depth: 0 };
  // It is a square, unless a wall is too near for that.
  const [side, stretch] = [Math.sqrt(size), Math.sqrt(hall.aspect)];
  const widest = 2 * Math.min(x, hall.width - x);
  const narrowest = size / Math.max(0, 2 * Math.min(y, hall.depth - y));
  const fitted = Math.min(Math.max(side, narrowest), widest);
  const across = Math.min(Math.max(fitted, side / stretch), side * stretch);
  return { name, x, y, width: across, depth: size / across };
}

/**
 * Checks that a hall can hold a plant's machines, whatever their cells.
 * @param placeOf - gives where a machine was read, such as "machines.csv, row 7", for messages.
 * @returns the hall with its defaults: an aspect of 3, and no aisle.
 * @throws `InputError` for a bad measure, or for fixed machines that overlap or lie outside the
 * hall, and `ImpossibleError` where the machines take more floor than the hall has.
 */
export function checkHall(
  plant: Plant,
  given: Hall,
  placeOf?: (machine: string) => string | undefined,
): Required<Hall> {
  const { width, depth, aspect = DEFAULT_ASPECT, aisle = 0 } = given;
  checkRange("hall's width", width, 1 / LARGEST);
  checkRange("hall's depth", depth, 1 / LARGEST);
  checkRange("aspect", aspect, 1);
  checkRange("aisle", aisle, 0);
  const hall = { width, depth, aspect, aisle };

  const needed = plant.machines.reduce((total, machine) => total + areaOf(machine), 0);
  if (needed > width * depth * (1 + ROUNDING)) {
    const missing = formatNumber(needed - width * depth);
    throw new ImpossibleError(
      `The hall is too small: it has ${formatSides(width, depth)} = ${formatNumber(width * depth)} of floor, and the machines take ${formatNumber(needed)}, which is ${missing} more. Enlarge the hall, or check that the sizes are in the square of its unit.`,
    );
  }
  const fixed = plant.machines.flatMap((machine) => fixedBlock(machine, hall) ?? []);
  const faults = faultsOf(fixed, hall, ({ name, x, y, width, depth }) => {
    const shape = width > 0 && `${formatSides(width, depth)} in size`;
    const facts = [placeOf?.(name), `centre at x ${x} and y ${y}`, shape];
    return `${printable(name)} (${facts.filter(Boolean).join("; ")})`;
  });
  if (faults.length === 0) return hall;
  throw new InputError(
    `${faults.join(" ")} A shared machine with x and y stays where it is: correct its x and y, or its width and depth.`,
  );
}

function checkRange(what: string, value: number, least: number): void {
  if (typeof value === "number" && value >= least && value <= LARGEST) return;
  const from = least > 0 && least < 1 ? "above 0 and up" : `from ${least}`;
  throw new InputError(
    `The ${what} must be a number ${from} to ${formatNumber(LARGEST)}, not ${printable(String(value))}.`,
  );
}

const MOST_FAULTS = 6;

function faultsOf(fixed: readonly Block[], hall: Hall, describe: (one: Block) => string): string[] {
  const slack = ROUNDING * Math.max(hall.width, hall.depth);
  const faults: string[] = [];
  for (const [index, one] of fixed.entries()) {
    if (
      Math.abs(2 * one.x - hall.width) + one.width > hall.width + slack ||
      Math.abs(2 * one.y - hall.depth) + one.depth > hall.depth + slack
    ) {
      const sides = formatSides(hall.width, hall.depth);
      faults.push(`${describe(one)} lies outside the hall of ${sides}.`);
    }
    for (const other of fixed.slice(0, index)) {
      if (
        one.width * one.depth * other.width * other.depth > 0 &&
        2 * Math.abs(one.x - other.x) < one.width + other.width - slack &&
        2 * Math.abs(one.y - other.y) < one.depth + other.depth - slack
      ) {
        faults.push(`${describe(other)} and ${describe(one)} overlap.`);
      }
    }
    if (faults.length > MOST_FAULTS) {
      return [...faults.slice(0, MOST_FAULTS), "There are more such faults."];
    }
  }
  return faults;
}
