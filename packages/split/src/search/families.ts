import type { Plant, Random } from "@cell/model";
import type { Shop } from "../plant/shop.js";

/** A visit, with the part of its type's machines that it needs. */
interface Need {
  readonly type: number;
  readonly trips: number;
  amount: number;
}

/** Every family is taken to need so much of a machine of each type, so that none is ruled out. */
const SMOOTHING = 0.01;
const ROUNDS = 40;
/** Families are formed in fewer rounds where all of them would take more work than this. */
const MOST_WORK = 2e8;

/**
 * An ordinary plant for a solver to start from. The routes are sorted into as many families as
 * there must be cells, and each type's machines are dealt to the families that need them most.
 */
export function dealtPlant({ owned, routes, types, rules }: Shop, random: Random): Plant {
  const machines = Array.from(types, (): number[] => []);
  for (const [machine, { type }] of owned.entries())
    machines[types.get(type) as number].push(machine);
  const totals = new Float64Array(types.size);
  const needs = routes.map(({ routings: [visits] }) =>
    visits.map(({ types: [name], trips, load }): Need => {
      const type = types.get(name) as number;
      totals[type] += load || trips;
      return { type, trips, amount: load || trips };
    }),
  );
  for (const need of needs.flat())
    need.amount *= machines[need.type].length / (totals[need.type] || 1);
  const size = owned.reduce((total, it) => total + (it.shared ? 0 : it.size), 0);
  const count = Math.min(Math.ceil(size / rules.max) || 1, owned.length);
  const familyOf = formFamilies(needs, types.size, count, random);

  const wanted = machines.map(() => new Float64Array(count));
  for (const [route, visits] of needs.entries()) {
    for (const { type, amount } of visits) wanted[type][familyOf[route]] += amount;
  }
  const dealt = machines.map((ofType, type) => {
    const hands = Array.from(wanted[type], (): number[] => []);
    for (const machine of ofType) {
      const family = wanted[type].indexOf(Math.max(...wanted[type]));
      wanted[type][family]--;
      hands[family].push(machine);
    }
    return hands.map((hand) => (hand.length > 0 ? hand : ofType));
  });
  return {
    machines: owned,
    flows: [],
    routes: needs.map((visits, route) => ({
      part: routes[route].route.part,
      unordered: routes[route].route.unordered,
      demand: visits[0]?.trips ?? 0,
      quantities: visits.map(({ trips }) => trips),
      machines: visits.map(({ type }) => {
        const hand = dealt[type][familyOf[route]];
        return hand[random.int(hand.length)];
      }),
    })),
  };
}

/**
 * The family of each route, by expectation-maximisation. A family is a distribution over the types,
 * and its weight is adjusted in each round so that all families need equally many machines.
 */
function formFamilies(routes: Need[][], types: number, count: number, random: Random): number[] {
  const visitCount = routes.reduce((total, visits) => total + visits.length, 1);
  const rounds = Math.min(ROUNDS, Math.ceil(MOST_WORK / (visitCount * count)));
  let scores = Float64Array.from({ length: types * count }, () => random.float());
  const weights = new Float64Array(count);
  const odds = new Float64Array(count);
  const familyOf = routes.map(() => 0);
  for (let round = 0; round < rounds; round++) {
    const use = new Float64Array(scores.length).fill(SMOOTHING);
    const sizes = new Float64Array(count).fill(SMOOTHING * types);
    for (const [route, visits] of routes.entries()) {
      odds.set(weights);
      for (const { type } of visits) {
        for (let family = 0; family < count; family++)
          odds[family] += scores[type * count + family];
      }
      const best = Math.max(...odds);
      familyOf[route] = odds.indexOf(best);
      let total = 0;
      for (let family = 0; family < count; family++) {
        odds[family] = Math.exp(odds[family] - best);
        total += odds[family];
      }
      for (const { type, amount } of visits) {
        for (let family = 0; family < count; family++) {
          use[type * count + family] += (amount * odds[family]) / total;
          sizes[family] += (amount * odds[family]) / total;
        }
      }
    }
    scores = use.map((amount, at) => Math.log(amount / sizes[at % count]));
    for (const [family, size] of sizes.entries()) weights[family] -= Math.log(size);
  }
  return familyOf;
}
