import { type Cell, placementOf } from "../plant/cells.js";
import type { Plant } from "../plant/plant.js";
import { formatNumber, listNames, plural, printable } from "../support/text.js";
import { relocationCost, relocationsOf } from "./relocations.js";
import { askedCells, type ResolvedRules, type RuleSet, resolveRules } from "./rules.js";

/** One way in which a layout breaks the rules. */
export interface Violation {
  /** The kind of rule. `unplaced` is a machine that no cell holds. Each new rule adds a kind. */
  readonly rule:
    | "max"
    | "min"
    | "cells"
    | "together"
    | "apart"
    | "pin"
    | "shared"
    | "unplaced"
    | "relocate"
    | "budget"
    | "buy"
    | "capacity";
  /** A sentence for the user. */
  readonly message: string;
  /** The name of the cell at fault, where there is one. */
  readonly cell?: string;
}

/** A violation with what tells it from the others of its rule, and how far it goes. */
interface Breach extends Violation {
  readonly subject?: string;
  readonly extent?: number;
}

/** Sums of fractional sizes are off by rounding: 0.1 + 0.2 must fit a maximum of 0.3. */
const SIZE_TOLERANCE = 1e-9;

/** Every rule that the cells break, checked against the plant itself and not its reduced form. */
export function findViolations(plant: Plant, given: RuleSet, cells: readonly Cell[]): Violation[] {
  return findBreaches(plant, given, cells).map(toViolation);
}

/** Compares layouts with `before`: for each, it gives the violations that are new or have grown. */
export function violationsSince(
  plant: Plant,
  rules: RuleSet,
  before: readonly Cell[],
): (after: readonly Cell[]) => Violation[] {
  const keyOf = ({ rule, cell, subject = cell }: Breach): string => `${rule} ${subject}`;
  const known = new Map(
    findBreaches(plant, rules, before).map((it) => [keyOf(it), it.extent ?? 1]),
  );
  return (after) =>
    findBreaches(plant, rules, after)
      .filter((it) => (it.extent ?? 1) > (known.get(keyOf(it)) ?? 0))
      .map(toViolation);
}

function toViolation({ subject: _subject, extent: _extent, ...violation }: Breach): Violation {
  return violation;
}

function findBreaches(plant: Plant, given: RuleSet, cells: readonly Cell[]): Breach[] {
  const rules = resolveRules(plant, given);
  const placement = placementOf(plant, cells);
  return [
    ...machineViolations(plant, cells, placement),
    ...limitViolations(plant, rules, cells, placement),
    ...groupViolations(plant, rules, cells, placement),
    ...relocationViolations(plant, rules, cells),
  ];
}

function* machineViolations(
  plant: Plant,
  cells: readonly Cell[],
  placement: Int32Array,
): Generator<Breach> {
  const listed = new Set(cells.flatMap((cell) => cell.machines));
  const unplaced: string[] = [];
  for (const [machine, { name, shared, pin }] of plant.machines.entries()) {
    const cell: string | undefined = cells[placement[machine]]?.name;
    if (shared && listed.has(name)) {
      yield {
        rule: "shared",
        message: `${printable(name)} is shared, but is in a cell.`,
        subject: name,
      };
    } else if (!shared && cell === undefined) {
      unplaced.push(name);
    } else if (pin !== undefined && pin !== cell) {
      const message = printable(`${name} is pinned to ${pin}, but is in cell ${cell}.`);
      yield { rule: "pin", message, cell, subject: name };
    }
  }
  if (unplaced.length > 0) {
    yield {
      rule: "unplaced",
      message: `No cell holds ${listNames(unplaced)}.`,
      extent: unplaced.length,
    };
  }
}

function* limitViolations(
  plant: Plant,
  rules: ResolvedRules,
  cells: readonly Cell[],
  placement: Int32Array,
): Generator<Breach> {
  const loads = new Float64Array(cells.length);
  for (const [machine, { size }] of plant.machines.entries()) {
    if (placement[machine] >= 0) loads[placement[machine]] += size;
  }
  for (const [index, { name: cell, machines }] of cells.entries()) {
    const has = `Cell ${printable(cell)} has size ${formatNumber(loads[index])}`;
    if (machines.length === 0) {
      yield { rule: "cells", message: `Cell ${printable(cell)} is empty.`, cell };
    } else if (loads[index] > rules.max * (1 + SIZE_TOLERANCE)) {
      yield {
        rule: "max",
        message: `${has}, above the maximum of ${rules.max}.`,
        cell,
        extent: loads[index] - rules.max,
      };
    } else if (loads[index] < rules.min * (1 - SIZE_TOLERANCE)) {
      yield {
        rule: "min",
        message: `${has}, below the minimum of ${rules.min}.`,
        cell,
        extent: rules.min - loads[index],
      };
    }
  }
  const { min, max } = askedCells(rules);
  if (cells.length < min || cells.length > max) {
    const asked = min === max ? min : max < Infinity ? `${min} to ${max}` : `${min} or more`;
    yield {
      rule: "cells",
      message: `The layout has ${plural(cells.length, "cell")}, not ${asked}.`,
      extent: Math.max(min - cells.length, cells.length - max),
    };
  }
}

function* groupViolations(
  plant: Plant,
  rules: ResolvedRules,
  cells: readonly Cell[],
  placement: Int32Array,
): Generator<Breach> {
  const cellOf = new Map(plant.machines.map(({ name }, machine) => [name, placement[machine]]));
  for (const group of rules.together) {
    const first = cellOf.get(group[0]);
    if (group.length > 1 && (first === -1 || group.some((name) => cellOf.get(name) !== first))) {
      yield {
        rule: "together",
        message: `${listNames(group)} must be together, but are not.`,
        subject: JSON.stringify(group),
      };
    }
  }
  for (const group of rules.apart) {
    const seen = new Map<number, string>();
    for (const name of group) {
      const index = cellOf.get(name) ?? -1;
      const other = seen.get(index);
      if (index >= 0 && other !== undefined) {
        const cell = cells[index].name;
        const message = printable(`${other} and ${name} must be apart, but share cell ${cell}.`);
        yield { rule: "apart", message, cell, subject: JSON.stringify([other, name]) };
      }
      seen.set(index, name);
    }
  }
}

function* relocationViolations(
  plant: Plant,
  { relocate = Infinity, budget = Infinity }: ResolvedRules,
  cells: readonly Cell[],
): Generator<Breach> {
  if (relocate === Infinity && budget === Infinity) return;
  const moved = relocationsOf(plant, cells).filter(({ from }) => from !== null);
  if (moved.length > relocate) {
    const message = `The layout moves ${plural(moved.length, "machine")}, above the limit of ${relocate}.`;
    yield { rule: "relocate", message, extent: moved.length };
  }
  const spent = relocationCost(plant, moved) ?? 0;
  if (spent > budget * (1 + SIZE_TOLERANCE)) {
    const message = `Moving the machines costs ${formatNumber(spent)}, above the budget of ${formatNumber(budget)}.`;
    yield { rule: "budget", message, extent: spent };
  }
}
