import { machineFinder } from "../plant/machine-finder.js";
import type { Plant } from "../plant/plant.js";
import { InputError } from "../support/errors.js";
import { nearestName } from "../support/nearest-name.js";
import { listNames, printable } from "../support/text.js";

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

/**
 * Every rule. `Rules` itself never gains a field, so that code which builds a `Required<Rules>`
 * keeps compiling.
 */
export interface RuleSet extends Rules {
  /** At most so many machines leave today's cell. */
  readonly relocate?: number;
  /** The most that may be spent: the relocation costs of the machines moved, and the prices of those bought. */
  readonly budget?: number;
  /** Like machines may stand in different cells, and work goes to whichever suits. */
  readonly split?: boolean;
  /**
   * Under `split`, how many percent above its even share of the load a machine without a stated
   * capacity may go. Default 25.
   */
  readonly headroom?: number | "none";
  /** At most so many machines are added. It implies `split`. */
  readonly buy?: number;
}

/** The rules after checking. Those of `Rules` have their defaults, and the others are there only where they apply. */
export interface ResolvedRules extends Required<Rules>, Omit<RuleSet, keyof Rules> {}

const RULE_NAMES: Record<keyof RuleSet, true> = {
  max: true,
  min: true,
  cells: true,
  together: true,
  apart: true,
  relocate: true,
  budget: true,
  split: true,
  headroom: true,
  buy: true,
};

/** A warning for each key that is no rule, since a misspelt rule would otherwise change nothing. */
export function unknownRules(rules: object = {}): string[] {
  return Object.keys(rules)
    .filter((key) => !Object.hasOwn(RULE_NAMES, key))
    .map((key) => {
      const nearest = nearestName(key, Object.keys(RULE_NAMES));
      return `There is no rule "${printable(key)}", so it was ignored. Did you mean "${nearest}"?`;
    });
}

function checkLimit(value: number | undefined, what: string, whole: boolean): void {
  if (value === undefined) return;
  if ((whole ? Number.isInteger(value) : Number.isFinite(value)) && value >= 0) return;
  throw new InputError(`${what} must be a ${whole ? "whole " : ""}number from 0, not ${value}.`);
}

function resolveChanges(plant: Plant, rules: RuleSet): Omit<RuleSet, keyof Rules> {
  const { relocate, budget, buy, headroom = 25 } = rules;
  checkLimit(relocate, "The number of machines to move", true);
  checkLimit(budget, "The budget", false);
  checkLimit(buy, "The number of machines to buy", true);
  if (headroom !== "none") checkLimit(headroom, "The headroom", false);
  const split = rules.split === true || buy !== undefined;
  if (rules.headroom !== undefined && !split) {
    throw new InputError(
      'A headroom applies only where like machines are divided. Add "split", or drop the headroom.',
    );
  }
  if (relocate !== undefined || budget !== undefined) checkToday(plant, rules, split);
  return {
    ...(relocate !== undefined && { relocate }),
    ...(budget !== undefined && { budget }),
    ...(split && { split, headroom }),
    ...(buy !== undefined && { buy }),
  };
}

function checkToday({ machines }: Plant, { relocate, budget }: RuleSet, split: boolean): void {
  const placed = machines.filter(({ cell, shared }) => cell !== undefined && !shared);
  // A budget may be for purchases alone.
  const forPurchases =
    relocate === undefined && split && machines.some(({ price }) => price !== undefined);
  if (placed.length === 0 && !forPurchases) {
    throw new InputError(
      `A limit on moving machines needs today's layout. Add the column "cell" to the machines table.`,
    );
  }
  const uncosted = placed.filter(({ relocationCost }) => relocationCost === undefined);
  if (budget !== undefined && uncosted.length > 0) {
    throw new InputError(
      `A budget needs the cost of moving each machine. Fill in the column "relocation cost" of the machines table for ${listNames(uncosted.map(({ name }) => name))}.`,
    );
  }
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
export function resolveRules(plant: Plant, rules: RuleSet = {}): ResolvedRules {
  const { max = 7, min = 0, cells = null } = rules;
  if (!(Number.isFinite(max) && max > 0)) {
    throw new InputError(`The maximum cell size must be a number above 0, not ${max}.`);
  }
  if (!(Number.isFinite(min) && min >= 0)) {
    throw new InputError(`The minimum cell size must be a number from 0, not ${min}.`);
  }
  checkCells(cells);

  const changes = resolveChanges(plant, rules);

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
  return { max, min, cells, together: spell("together"), apart: spell("apart"), ...changes };
}

/** The cell counts that the rules ask for; `max` is infinite where they set none. */
export function askedCells({ cells }: Required<Rules>): CellRange {
  if (typeof cells === "number") return { min: cells, max: cells };
  return cells === null || cells === "fewest" ? { min: 1, max: Infinity } : cells;
}
