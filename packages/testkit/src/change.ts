// Only types come from the model, whose matching of cells this is meant to check.
import type { MachineInput, RuleSet } from "@cell/model";

/** How far a layout is from today's. */
export interface Change {
  /** The machines whose cell has another name than their cell today. */
  readonly moved: number;
  /** The relocation costs of those machines; 0 where there is no budget. */
  readonly spent: number;
}

/** Sizes and costs are read as the decimals that the user wrote, so 0.1 + 0.2 fits 0.3. */
export const NOISE = 1e-12;

/** Whether one change spends less than another, or as much on fewer machines. */
export function isSmaller(one: Change, other: Change): boolean {
  const same = Math.abs(one.spent - other.spent) <= NOISE * other.spent;
  return same ? one.moved < other.moved : one.spent < other.spent;
}

/** Tries every way to name the cells after today's. Gives null if none keeps the limits. */
export function smallestChange(
  machines: readonly MachineInput[],
  { relocate = Infinity, budget = Infinity }: RuleSet,
  placement: ArrayLike<number>,
): Change | null {
  const cells = new Map<number, MachineInput[]>();
  for (const [at, machine] of machines.entries()) {
    if (!machine.shared) cells.set(placement[at], [...(cells.get(placement[at]) ?? []), machine]);
  }
  const groups = [...cells.values()];
  // Without a limit, a pin that is not the name of a cell today may rename any of them.
  const binds = (pin: string | undefined): boolean =>
    pin !== undefined &&
    (Math.min(relocate, budget) < Infinity || groups.flat().some(({ cell }) => cell === pin));
  const pins = groups.map((group) => group.find(({ pin }) => binds(pin))?.pin);

  let best: Change | null = null;
  const name = (at: number, taken: readonly (string | undefined)[], change: Change): void => {
    if (change.moved > relocate || change.spent > budget * (1 + NOISE)) return;
    if (best && !isSmaller(change, best)) return;
    if (at === groups.length) {
      best = change;
      return;
    }
    const free = groups[at].map(({ cell }) => cell).filter((cell) => !taken.includes(cell));
    for (const chosen of pins[at] === undefined ? new Set([...free, undefined]) : [pins[at]]) {
      const leaving = groups[at].filter(({ cell }) => cell !== undefined && cell !== chosen);
      const cost = leaving.reduce((total, { relocationCost = 0 }) => total + relocationCost, 0);
      name(at + 1, [...taken, chosen], {
        moved: change.moved + leaving.length,
        spent: budget < Infinity ? change.spent + cost : 0,
      });
    }
  };
  name(0, pins, { moved: 0, spent: 0 });
  return best;
}
