import {
  type Cell,
  type CurrentLayout,
  costOfMoves,
  currentCells,
  InputError,
  type Plant,
  type Purchase,
  type Result,
  type RuleSet,
} from "@cell/model";
import {
  expandMachines,
  matchToday,
  purchasesIn,
  relocationCost,
  resolveCosts,
  routedPlant,
} from "@cell/model/internal";
import {
  checkCells,
  createShop,
  type Host,
  loadHighsFor,
  type RoutedWork,
  routeCells,
  type Shop,
  withPurchases,
} from "@cell/split/internal";
import type { EvaluateOptions, PlanOptions } from "../plan-options.js";
import { buildResult, hasData, remarksOf } from "../result.js";
import { drive } from "../threads/drive.js";

type Options = EvaluateOptions & Pick<PlanOptions, "locateFile">;

/**
 * Scores a layout by its best routing, and lists the rules that it breaks. Where `cells` is null,
 * the layout is today's. A name such as `Saw #2` that is no machine of the plant is a purchase.
 */
export async function evaluateSplit(
  plant: Plant,
  cells: readonly Cell[] | null,
  options: Options = {},
): Promise<Result> {
  const bought = purchasesIn(expandMachines(plant).flat(), cells ?? []);
  const shop = createShop(plant, withoutPurchases(options.rules, bought));
  const highs = await loadHighsFor(shop, options.locateFile);
  return scoreCells(shop, highs, cells, bought, options);
}

/** A result's rules name its purchases too, which the shop does not have today. */
function withoutPurchases(rules: RuleSet = {}, bought: readonly Purchase[]): RuleSet {
  const isOwned = (name: string): boolean => !bought.some(({ machine }) => machine === name);
  const owned = (groups: RuleSet["apart"] = []): string[][] =>
    groups.flatMap((names) => {
      const kept = names.filter(isOwned);
      return kept.length < Math.min(2, names.length) ? [] : [kept];
    });
  return { ...rules, together: owned(rules.together), apart: owned(rules.apart) };
}

/** The result of a layout. The search ends here too, so that evaluating its answer gives the same. */
export async function scoreCells(
  shop: Shop,
  highs: Host["highs"],
  given: readonly Cell[] | null,
  bought: readonly Purchase[],
  options: EvaluateOptions,
): Promise<Result> {
  const costs = resolveCosts(options.costs);
  const { plant: equipped } = withPurchases(shop, bought);
  const today = currentCells(equipped);
  const layout = given ?? today;
  if (!layout) {
    throw new InputError(
      'There is no layout to evaluate. Give a machines table with the columns "machine" and "cell".',
    );
  }
  const route = (cells: readonly Cell[], added: readonly Purchase[]): Promise<RoutedWork> =>
    drive(routeCells(highs, shop, cells, added), () => {});
  const { cells, relocations } = given
    ? matchToday(equipped, given, shop.rules)
    : { cells: layout, relocations: [] };
  const { moves, routing, loads } = await route(cells, bought);

  let current: CurrentLayout | null = null;
  if (given && today) {
    const { moves, routing } = await route(today, []);
    current = {
      moves,
      cost: costOfMoves(moves, costs),
      cells: today,
      violations: checkCells(shop, today, []).violations,
      relocations: relocations.filter(
        (it) => !bought.some(({ machine }) => machine === it.machine),
      ),
      routing,
    };
  }
  const { rules, violations, price } = checkCells(shop, cells, bought, options.rules);
  const { plant } = shop.given;
  const remarks = remarksOf(options);
  const { spent: _, ...result } = buildResult(
    routedPlant(plant, { cells, bought, routing }),
    cells,
    current,
    {
      ...{ solver: "none", seed: 1, seconds: 0, work: 0, options: {}, timeLimit: null },
      ...{ bound: null, interrupted: false, repair: null, polished: false },
      status: violations.length > 0 ? "invalid" : "feasible",
      ...remarks,
      warnings: [...new Set([...remarks.warnings, ...shop.warnings])],
      ...{ moves, violations, rules, costs, bought, routing, loads },
    },
  );
  const moving = relocationCost(equipped, current?.relocations ?? []);
  const costed =
    rules.budget !== undefined ||
    (price ?? 0) > 0 ||
    (current && shop.owned.some((it) => it.relocationCost !== undefined));
  return {
    ...result,
    machines: plant.machines.filter(hasData),
    ...(costed && moving !== null && price !== null && { spent: moving + price }),
  };
}
