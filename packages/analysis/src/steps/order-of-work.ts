import { countMoves, type Plant, type Relocation, type Result, similarity } from "@cell/model";
import { plantOf, plantToday } from "../routed.js";
import { isLevel } from "../words/format.js";
import { LayoutInBetween } from "./layout-in-between.js";
import { sequence } from "./sequence.js";
import { type Shift, sizeChanges, transitionOf } from "./transition.js";

/** A cell that is over the maximum size until a later step takes machines out of it. */
export interface Overfull {
  readonly cell: string;
  readonly size: number;
  /** The number of the step, from 1, after which it fits again; null if it never does. */
  readonly until: number | null;
}

/** One step on the way from today's layout to the new one. */
export interface WorkStep {
  /** The machines that move at once. */
  readonly relocations: readonly Relocation[];
  /** The machines that are bought, each with `from` null. */
  readonly purchases: readonly Relocation[];
  /** The intercell moves that this step saves. It is negative for a step that only keeps a rule. */
  readonly saved: number;
  /** The intercell moves saved against today, once this step is done. */
  readonly savedSoFar: number;
  /** What has been spent by then; null where the costs are unknown. */
  readonly spentSoFar: number | null;
  /** The cells that this step takes over the maximum size, or further over it. */
  readonly overfull: readonly Overfull[];
}

/**
 * The relocations and purchases as steps, the most valuable first. Their savings add up to the result's. Under
 * `split`, a layout in between is scored by today's routing or the new one, whichever is better,
 * so a routing made for it may save more than is stated.
 */
export function orderOfWork(given: Plant, result: Result): WorkStep[] {
  const { current } = result;
  if (!current) return [];
  const plant = plantOf(given, result);
  const transition = transitionOf(plant, result);
  const flows = similarity(plant);
  const steps = sequence(flows, transition, keptTogether(transition.shifts, result));

  const before = current.moves.intercell;
  const layouts = [...new Set([plant, plantToday(given, result)])].map((routed) => ({
    layout: new LayoutInBetween(routed === plant ? flows : similarity(routed), transition),
    saved: before - countMoves(routed, transition.start).intercell,
  }));
  const { sizes } = layouts[0].layout;
  let spent = 0;
  let savedBefore = 0;
  const open = new Map<number, { until: number | null }[]>();

  return steps.map((shifts, at): WorkStep => {
    for (const one of layouts) one.saved += one.layout.apply(shifts);
    const best = Math.max(...layouts.map(({ saved }) => saved));
    const reached = at + 1 < steps.length ? best : before - result.moves.intercell;
    const savedSoFar = isLevel(before - reached, before - savedBefore) ? savedBefore : reached;
    const saved = savedSoFar - savedBefore;
    savedBefore = savedSoFar;
    for (const { machine, from, bought } of shifts) {
      const { price = 0, relocationCost = 0 } = plant.machines[machine];
      spent += bought ? price : from < 0 ? 0 : relocationCost;
    }

    const overfull: Overfull[] = [];
    for (const [cell, growth] of sizeChanges(shifts)) {
      if (!(sizes[cell] > transition.max)) {
        for (const earlier of open.get(cell) ?? []) earlier.until = at + 1;
        open.delete(cell);
      } else if (growth > 0) {
        const entry = { cell: transition.names[cell], size: sizes[cell], until: null };
        overfull.push(entry);
        if (!open.get(cell)?.push(entry)) open.set(cell, [entry]);
      }
    }
    return {
      relocations: shifts.flatMap(({ relocation, bought }) => (bought ? [] : relocation)),
      purchases: shifts.flatMap(({ relocation, bought }) => (bought ? relocation : [])),
      saved,
      savedSoFar,
      spentSoFar: result.spent === undefined ? null : spent,
      overfull,
    };
  });
}

/** Each shift alone, but for machines that must be together and go the same way. */
function keptTogether(shifts: readonly Shift[], { rules }: Result): Shift[][] {
  const groupOf = new Map(rules.together.flatMap((names, at) => names.map((name) => [name, at])));
  const groups = new Map<string | Shift, Shift[]>();
  for (const shift of shifts) {
    const group = groupOf.get(shift.relocation.machine);
    const key = group === undefined ? shift : `${group} ${shift.from} ${shift.to}`;
    if (!groups.get(key)?.push(shift)) groups.set(key, [shift]);
  }
  return [...groups.values()];
}
