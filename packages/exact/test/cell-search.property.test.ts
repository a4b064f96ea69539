import { createRandom, runToEnd } from "@cell/model";
import { problems } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildGraph, sumOver } from "../src/branching/graph.js";
import { CellSearch } from "../src/partition/cell-search.js";
import { profitOf } from "../src/partition/prices.js";
import { Proof } from "../src/proof/proof.js";

function allCells({ order, sizes, minSize, maxSize, barred }) {
  const groups = [...sizes.keys()];
  return Array.from({ length: 2 ** order - 1 }, (_, set) =>
    groups.filter((group) => ((set + 1) >> group) & 1),
  ).filter(
    (cell) =>
      sumOver(sizes, cell) >= minSize &&
      sumOver(sizes, cell) <= maxSize &&
      cell.every((one) => cell.every((other) => !barred[one * order + other])),
  );
}

function forPricedGraphs(check) {
  fc.assert(
    fc.property(problems({ maxMachines: 10, flows: ["whole"] }), fc.nat(), ({ problem }, seed) => {
      const graph = buildGraph(problem, { together: [], apart: [] });
      fc.pre(graph !== null);
      const random = createRandom(seed);
      const price = () => ((random.float() - 0.25) * (graph.total + 1)) / graph.order;
      const prices = { ofGroup: graph.sizes.map(price), ofCell: price() };
      check(graph, prices, new CellSearch(graph, new Proof(problem)), Math.abs(price()));
    }),
  );
}

test("it lists exactly the cells within the reach that it reports", () => {
  forPricedGraphs((graph, prices, search, wanted) => {
    for (const most of [1e6, 8]) {
      const { cells, reach } = runToEnd(search.list(prices, wanted, most, Infinity));
      const within = (cell) => -profitOf(graph, prices, cell) < reach - 1e-7;
      const listed = cells.map(({ members }) => members).filter(within);
      expect(listed.map(String).sort()).toEqual(allCells(graph).filter(within).map(String).sort());
      expect(cells.length).toBeLessThanOrEqual(most);
      if (most > 8) expect(reach).toBe(wanted);
    }
  });
});

test("no cell profits at the raised prices", () => {
  forPricedGraphs((graph, prices, search) => {
    const raised = runToEnd(search.raisePrices(prices, 0, Infinity)).prices;
    const profits = allCells(graph).map((cell) => profitOf(graph, raised, cell));
    expect(Math.max(...profits)).toBeLessThan(1e-7);
  });
});
