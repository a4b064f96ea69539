import { type Plant, type Result, SolverError } from "@cell/model";
import {
  optionFlag,
  resolveCosts,
  resolveOptions,
  routedPlant,
  startStopwatch,
} from "@cell/model/internal";
import {
  createShop,
  hasChoice,
  offersOf,
  plainRules,
  type Shop,
  searchCells,
} from "@cell/split/internal";
import { planCells } from "../plan-cells.js";
import type { PlanOptions } from "../plan-options.js";
import { checkSolverName, describeSolver } from "../solvers/solvers.js";
import { scoreCells } from "./evaluate-split.js";
import { createHost } from "./host.js";

/** Finds the best cells, routing and purchases for a plant with like machines. */
export async function planSplit(plant: Plant, given: PlanOptions): Promise<Result> {
  const { solver: chosen = "auto", seed = 1, seconds } = given;
  const watch = startStopwatch({ seconds });
  resolveCosts(given.costs);
  const shop = createShop(plant, given.rules);
  if (!hasChoice(shop) && offersOf(shop).offers.length === 0) return planWithoutChoice(shop, given);

  const info = typeof chosen === "string" ? await describeSolver(checkSolverName(chosen)) : chosen;
  const options = resolveOptions(info, given.options);
  const warnings = new Set(given.warnings);
  if (chosen !== "auto") {
    warnings.add(
      `With like machines, the solver ${info.name} gives only the layout that the search starts from.`,
    );
  }
  const warn = (message: string): void => void warnings.add(message);
  const host = await createHost(shop, given, options, watch, warn);
  const { cells, bought, bound, ...found } = await searchCells(shop, host);
  const optimal = found.optimal || isFrozen(shop);
  const result = await scoreCells(shop, host.highs, cells, bought, {
    ...given,
    warnings: [...warnings],
  });
  const [violation] = result.violations;
  if (violation) throw new SolverError(`The search's layout breaks a rule. ${violation.message}`);
  const { intercell } = result.moves;
  const changed = Object.entries(options).filter(
    ([name, value]) => value !== info.options?.[name].default,
  );
  return {
    ...result,
    solver: info.name,
    seed,
    seconds: Math.round(watch.elapsed() * 1e6) / 1e6,
    work: Math.round(host.meter.work),
    status: optimal ? "optimal" : "feasible",
    bound: optimal
      ? { intercell }
      : bound === null
        ? null
        : { intercell: Math.min(bound, intercell) },
    interrupted: host.signal.aborted,
    polished: given.polish ?? false,
    options: Object.fromEntries(changed.map(([name, value]) => [optionFlag(name), value])),
    timeLimit: seconds ?? null,
  };
}

/** Whether the rules leave only today's layout, whose best routing is then the optimum. */
function isFrozen(shop: Shop): boolean {
  const { machines, routes } = shop.given.plant;
  return (
    shop.rules.relocate === 0 &&
    offersOf(shop).offers.length === 0 &&
    machines.every(({ cell, shared }) => shared || cell !== undefined) &&
    // The best path of a route without an order is not always proved.
    !routes.some(({ unordered }) => unordered)
  );
}

/** Where every visit has one machine and none can be bought, the flows are fixed. */
async function planWithoutChoice(shop: Shop, given: PlanOptions): Promise<Result> {
  const fixed = routedPlant(shop.given.plant, { cells: [], routing: [] });
  const plain = await planCells(fixed, { ...given, rules: plainRules(shop) });
  const { rules, machines, current, bought, routing, loads, warnings, version, spent } =
    await scoreCells(shop, null, plain.cells, [], { ...given, warnings: plain.warnings });
  const added = { rules, machines, current, bought, routing, loads, warnings, version };
  return { ...plain, ...added, ...(spent !== undefined && { spent }) };
}
