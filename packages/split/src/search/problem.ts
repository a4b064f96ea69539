import { createProblem, currentCells, type Problem } from "@cell/model";
import { askedCells, exactSizes, expandRules, numericProblem } from "@cell/model/internal";
import { createDemand, type Demand } from "../plant/demand.js";
import { offersOf } from "../plant/offers.js";
import { type Equipment, type Shop, withPurchases } from "../plant/shop.js";
import { ABSENT } from "../routing/stations.js";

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

/** A piece of a route loads a machine by at most this share of its capacity. */
const GRAIN = 0.2;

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

/** Whether two nodes are single machines that have the same type, capacity and size. */
export function areAlike(problem: SplitProblem, one: number, other: number): boolean {
  const { machinesOf, equipment, nodes } = problem;
  const [first, second] = [machinesOf[one], machinesOf[other]];
  return (
    first.length + second.length === 2 &&
    equipment.type[first[0]] === equipment.type[second[0]] &&
    equipment.capacity[first[0]] === equipment.capacity[second[0]] &&
    nodes.sizes[one] === nodes.sizes[other]
  );
}

/** Whether a node is not bought, and follows an equal copy that is not bought either. */
export function isSpareCopy({ copyOf }: SplitProblem, layout: Int32Array, node: number): boolean {
  return (
    layout[node] === ABSENT && layout[node - 1] === ABSENT && copyOf[node - 1] === copyOf[node]
  );
}
