import {
  type Cell,
  findViolations,
  type Purchase,
  type ResolvedRules,
  type RuleSet,
  type Violation,
} from "@cell/model";
import {
  expandRules,
  formatNumber,
  listNames,
  plural,
  relocationCost,
  relocationsOf,
} from "@cell/model/internal";
import { plainRules, type Shop, withPurchases } from "./shop.js";

/** A layout with its purchases, held against the rules. */
export interface Checked {
  /** The rules, spelt in single machines, the bought ones included. */
  readonly rules: ResolvedRules;
  readonly violations: Violation[];
  /** What the purchases cost; null if that is unknown for one. */
  readonly price: number | null;
}

/** Checks cells against the plant itself, and not against the search's numbers. */
export function checkCells(
  shop: Shop,
  cells: readonly Cell[],
  bought: readonly Purchase[],
  given: RuleSet = shop.given.rules,
): Checked {
  const { plant } = withPurchases(shop, bought);
  const rules = expandRules(shop.given.plant, given, bought);
  const { budget = Infinity, buy = budget < Infinity ? Infinity : 0 } = rules;
  const violations = findViolations(
    plant,
    { ...plainRules({ ...shop, rules }), budget: undefined },
    cells,
  );
  if (bought.length > buy) {
    const message = `The layout buys ${plural(bought.length, "machine")}, above the limit of ${buy}.`;
    violations.push({ rule: "buy", message });
  }
  const copies = plant.machines.slice(shop.owned.length);
  const unpriced = copies.filter(({ price }) => price === undefined).map(({ name }) => name);
  if (
    unpriced.length > 0 &&
    (budget < Infinity || shop.owned.some((it) => it.price !== undefined))
  ) {
    violations.push({
      rule: "buy",
      message: `The layout buys ${listNames(unpriced)}, but only a machine with a price can be bought.`,
    });
  }
  const price = copies.reduce((total, copy) => total + (copy.price ?? 0), 0);
  const spent = price + (relocationCost(plant, relocationsOf(plant, cells)) ?? 0);
  if (spent > budget * (1 + 1e-9)) {
    const message = `Moving and buying the machines costs ${formatNumber(spent)}, above the budget of ${formatNumber(budget)}.`;
    violations.push({ rule: "budget", message });
  }
  return { rules, violations, price: unpriced.length > 0 ? null : price };
}
