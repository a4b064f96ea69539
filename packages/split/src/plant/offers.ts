import { InputError, type Purchase } from "@cell/model";
import { askedCells, namePurchases, type TypedMachine } from "@cell/model/internal";
import type { Shop } from "./shop.js";

/** The most copies of one machine that the search considers. */
const MOST_COPIES = 24;

/** The machines that may be bought, each as often as it may. */
export function offersOf(shop: Shop): { offers: Purchase[]; truncated: boolean } {
  const { owned, entries, routes, rules } = shop;
  const { budget = Infinity, buy = budget < Infinity ? Infinity : 0 } = rules;
  const priced = owned.some(({ price }) => price !== undefined);
  if (!priced && budget < Infinity) {
    if (!rules.buy) return { offers: [], truncated: false };
    throw new InputError(
      'Buying within a budget needs prices. Add the column "price" to the machines table.',
    );
  }
  const visited = new Set(routes.flatMap((it) => it.routings.flat().flatMap(({ types }) => types)));
  const kinds = new Map<string, TypedMachine>();
  for (const [machine, ...others] of entries) {
    const { name, type, size, capacity, price, shared } = machine;
    if (price === undefined && (priced || shared)) continue;
    if (owned.some((it) => it.name === machine.copyOf && it.copyOf === undefined)) continue;
    if (size > rules.max || !(visited.has(type) || needsFilling(shop))) continue;
    // A rule that names a counted entry holds for its copies, so they differ from the type's others.
    const key = JSON.stringify([type, size, capacity, price, others.length > 0 && name]);
    if (!kinds.has(key)) kinds.set(key, machine);
  }
  let truncated = false;
  const originals = [...kinds.values()].flatMap((machine) => {
    const most = Math.min(buy, machine.price ? (budget * (1 + 1e-9)) / machine.price : Infinity);
    truncated ||= most >= MOST_COPIES + 1;
    return Array.from({ length: Math.min(most, MOST_COPIES) }, () => machine);
  });
  return { offers: namePurchases(owned, originals), truncated };
}

/** Whether a machine can be of use just by filling a cell. */
export function needsFilling({ rules }: Shop): boolean {
  return rules.min <= rules.max && (rules.min > 0 || askedCells(rules).min > 1);
}
