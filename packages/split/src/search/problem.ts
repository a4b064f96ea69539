import {
  createProblem,
  currentCells,
  InputError,
  numericProblem,
  type Problem,
  type Purchase,
} from "@cell/model";
import {
  askedCells,
  exactSizes,
  expandRules,
  namePurchases,
  type TypedMachine,
} from "@cell/model/internal";
import { createDemand, type Demand } from "../plant/demand.js";
import { type Equipment, type Shop, withPurchases } from "../plant/shop.js";

/**
 * What the search sees: numbers only. The machines that could be bought follow those that the
 * plant has. A layout gives the cell of each node, or `ABSENT` for one that is not bought.
 */
export interface SplitProblem {
  /** The nodes with their sizes, rules and places today. They have no flows. */
  readonly nodes: Problem;
  /** The node of each machine; −1 for a shared one. */
  readonly nodeOf: Int32Array;
  readonly machinesOf: readonly (readonly number[])[];
  readonly equipment: Equipment;
  /** The nodes from this one on could be bought. */
  readonly ownedCount: number;
  /** For each node that could be bought, the machine that it copies. Equal copies are neighbours. */
  readonly copyOf: Int32Array;
  /** For each node that could be bought, the node that it must be together with; else −1. */
  readonly follows: Int32Array;
  readonly prices: Float64Array;
  /** The most machines to buy, and the most to spend on them and on relocations. */
  readonly buy: number;
  readonly budget: number;
  /** The rules allow more copies of a machine than there are nodes for. */
  readonly truncated: boolean;
  /** Fewer cells count for more than fewer moves. */
  readonly fewest: boolean;
  readonly demand: Demand;
  /** The same routes in small pieces, for a search in which each takes one path. */
  readonly pieces: Demand;
}

/** The most copies of one machine that the search considers. */
const MOST_COPIES = 24;
const GRAIN = 0.15;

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

/** @throws `ImpossibleError` for rules that clash. */
export function createSplitProblem(shop: Shop): SplitProblem {
  const { owned, rules, given } = shop;
  const { relocate = Infinity, budget = Infinity, buy = Infinity } = rules;
  const { offers, truncated } = offersOf(shop);
  const { plant, equipment } = withPurchases(shop, offers);
  const { together, apart } = expandRules(given.plant, given.rules, offers);
  // The limits that a purchase has a part in are left out here, and put in below.
  const limited = (limit: number): number | undefined =>
    limit < Infinity && currentCells(plant) ? Number.MAX_VALUE : undefined;
  const whole = createProblem(plant, {
    max: rules.max,
    together: rules.together,
    apart,
    relocate: limited(relocate),
    budget: limited(budget),
  });
  const { nodeOf, nodeCount, today } = whole;
  const asked = askedCells(rules);
  const nodes = {
    ...numericProblem(whole),
    minSize: exactSizes(whole.sizes, rules.min, rules.max).minSize,
    minCells: asked.min,
    maxCells: Math.min(asked.max, nodeCount),
    ...(today && { today: { ...today, relocate, budget } }),
  };

  const indices = new Map(plant.machines.map(({ name }, machine) => [name, machine]));
  const indexOf = (name: string): number => indices.get(name) as number;
  const machinesOf = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [machine, node] of nodeOf.entries()) machinesOf[node]?.push(machine);
  const [copyOf, follows] = [0, 1].map(() => new Int32Array(nodeCount).fill(-1));
  const prices = new Float64Array(nodeCount);
  for (const offer of offers) {
    const node = nodeOf[indexOf(offer.machine)];
    copyOf[node] = indexOf(offer.copyOf);
    prices[node] = owned[copyOf[node]].price ?? 0;
    if (together.some((group) => group.includes(offer.machine)))
      follows[node] = nodeOf[copyOf[node]];
  }
  return {
    ...{ nodes, nodeOf, machinesOf, equipment, copyOf, follows, prices, buy, budget, truncated },
    ownedCount: nodeCount - offers.length,
    fewest: rules.cells === "fewest",
    demand: createDemand(shop).demand,
    pieces: createDemand(shop, { grain: GRAIN }).demand,
  };
}
