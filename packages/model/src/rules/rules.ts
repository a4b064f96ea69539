import { machineFinder } from "../plant/machine-finder.js";
import type { Plant } from "../plant/plant.js";
import { InputError } from "../support/errors.js";
import { printable } from "../support/text.js";

/** The least and the most cells, both included. */
export interface CellRange {
  /** At least 1. */
  readonly min: number;
  /** At least `min`. */
  readonly max: number;
}

/** What a layout must keep, besides the sizes, pins and shared machines that the plant holds. */
export interface Rules {
  /** The most that the sizes in a cell may add up to. Default 7. */
  readonly max?: number;
  /** The least that they may add up to. Default 0. */
  readonly min?: number;
  /** The number of cells, none of them empty. Default: whichever is best, fewer on a tie. */
  readonly cells?: number | CellRange | "fewest" | null;
  /** Groups of machines that must each be in one cell. */
  readonly together?: readonly (readonly string[])[];
  /** Groups of machines of which no two may share a cell. */
  readonly apart?: readonly (readonly string[])[];
}

function checkCells(cells: Required<Rules>["cells"]): void {
  if (cells === null || cells === "fewest") return;
  const { min, max } = typeof cells === "object" ? cells : { min: cells, max: cells };
  if (Number.isInteger(min) && Number.isInteger(max) && min >= 1 && min <= max) return;
  throw new InputError(
    `The number of cells must be a whole number from 1, or a rising range of them, not ${min === max ? min : `${min}-${max}`}.`,
  );
}

/**
 * Fills in the defaults, checks each value, and spells each machine as the plant does.
 * @throws {@link InputError} for a bad limit or an unknown machine.
 */
export function resolveRules(plant: Plant, rules: Rules = {}): Required<Rules> {
  const { max = 7, min = 0, cells = null } = rules;
  if (!(Number.isFinite(max) && max > 0)) {
    throw new InputError(`The maximum cell size must be a number above 0, not ${max}.`);
  }
  if (!(Number.isFinite(min) && min >= 0)) {
    throw new InputError(`The minimum cell size must be a number from 0, not ${min}.`);
  }
  checkCells(cells);

  const find = machineFinder(plant);
  const spell = (rule: "together" | "apart"): string[][] =>
    (rules[rule] ?? []).map((group) => {
      const names = group.map((name) => plant.machines[find(name, `The "${rule}" rule`)].name);
      const twice = names.find((name, place) => names.indexOf(name) !== place);
      if (rule === "apart" && twice !== undefined) {
        throw new InputError(`An "apart" rule names ${printable(twice)} twice. Name it once.`);
      }
      return [...new Set(names)];
    });
  return { max, min, cells, together: spell("together"), apart: spell("apart") };
}

/** The cell counts that the rules ask for; `max` is infinite where they set none. */
export function askedCells({ cells }: Required<Rules>): CellRange {
  if (typeof cells === "number") return { min: cells, max: cells };
  return cells === null || cells === "fewest" ? { min: 1, max: Infinity } : cells;
}
