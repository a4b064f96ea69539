import { cellsOf, ImpossibleError, runToEnd } from "@cell/model";
import { matchToday, relocationCost } from "@cell/model/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitCells } from "../src/index.js";
import {
  checkCells,
  createShop,
  loadHighsFor,
  routeCells,
  withPurchases,
} from "../src/internal.js";
import { partitions, shops } from "./shops.js";

/** What a layout is judged by, the weightiest first. */
function scoreOf(shop, { cells, bought, moves }) {
  const { plant } = withPurchases(shop, bought);
  const moved = matchToday(plant, cells, shop.rules).relocations.filter(({ from }) => from);
  const { price } = checkCells(shop, cells, bought);
  const spent = shop.rules.budget === undefined ? 0 : price + relocationCost(plant, moved);
  const first = shop.rules.cells === "fewest" ? cells.length : 0;
  const intercell = Math.round(moves.intercell * 1e5 + 0.123);
  return [first, intercell, spent, bought.length, price, moved.length, cells.length];
}

/** The best score of any layout with at most one purchase; undefined if there is none. */
async function bruteForce(shop) {
  const highs = await loadHighsFor(shop);
  const priced = shop.owned.filter(({ price }) => price !== undefined && shop.rules.buy > 0);
  const scores = [];
  for (const bought of [[], ...priced.map(({ name }) => [{ machine: "Copy", copyOf: name }])]) {
    const { plant } = withPurchases(shop, bought);
    const placed = [...plant.machines.keys()].filter((at) => !plant.machines[at].shared);
    for (const groups of partitions(placed)) {
      if (groups.some((group) => group.length > shop.rules.max)) continue;
      const placement = plant.machines.map((_, at) => groups.findIndex((it) => it.includes(at)));
      const numbered = cellsOf(plant, placement);
      const dividesPin = new Set(numbered.map(({ name }) => name)).size < groups.length;
      if (dividesPin) continue;
      const { cells } = matchToday(plant, numbered, shop.rules);
      if (checkCells(shop, cells, bought).violations.length > 0) continue;
      const { moves } = runToEnd(routeCells(highs, shop, cells, bought));
      scores.push(scoreOf(shop, { cells, bought, moves }));
    }
  }
  return scores.sort((one, other) => one.map((it, at) => it - other[at]).find(Boolean) ?? 0)[0];
}

test("the search proves the optimum that changes least, or that there is no layout", async () => {
  await fc.assert(
    fc.asyncProperty(shops(4), async ({ plant, rules }) => {
      const shop = createShop(plant, rules);
      const best = await bruteForce(shop);
      const search = splitCells(plant, { rules });
      if (!best) {
        await expect(search).rejects.toThrow(ImpossibleError);
        return;
      }
      const found = await search;
      expect(found.status).toBe("optimal");
      expect(checkCells(shop, found.cells, found.bought).violations).toEqual([]);
      expect(scoreOf(shop, found)).toEqual(best);
    }),
  );
});
