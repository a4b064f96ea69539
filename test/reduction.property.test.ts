import {
  cellsOf,
  countMoves,
  createLayout,
  createPlant,
  createProblem,
  findViolations,
  ImpossibleError,
  layoutFault,
  solve,
} from "@cell/model";
import { bruteForce, type Case, cases, createJudge, problems, toPlacement } from "@cell/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exhaustive, partitions } from "../packages/testkit/test/exhaustive.js";

const small = { maxMachines: 7 };

function expectClose(found: number | undefined, wanted: number | undefined) {
  if (found === undefined || wanted === undefined) expect(found).toBe(wanted);
  else expect(Math.abs(found - wanted)).toBeLessThanOrEqual(1e-13 * wanted);
}

/** The optimum by way of the model; undefined where the model says that there is none. */
function optimum({ plant, rules }: Case): number | undefined {
  try {
    return solve(createProblem(createPlant(plant), rules), exhaustive).moves.intercell;
  } catch (error) {
    if (error instanceof ImpossibleError) return undefined;
    throw error;
  }
}

describe("the reduction of rules agrees with the oracle", () => {
  test("on which layouts are valid, and on their values", () => {
    const agrees = fc.property(problems(small), ({ plant, rules, problem }) => {
      // The runner, not the reduction, picks the fewest cells.
      const cells = rules.cells === "fewest" ? null : rules.cells;
      const { layouts } = bruteForce({ plant, rules: { ...rules, cells } });
      const reduced = new Map<string, number>();
      for (const labels of partitions(problem.nodeCount)) {
        const layout = createLayout(problem, labels);
        if (layoutFault(problem, layout)) continue;
        reduced.set(toPlacement(problem, layout.assignment).join(), layout.intercell);
      }
      expect([...reduced.keys()].sort()).toEqual(layouts.map((it) => it.placement.join()).sort());
      for (const it of layouts) expectClose(reduced.get(it.placement.join()), it.intercell);
    });
    fc.assert(agrees);
  });

  test("on the optimum, and on when there is none", () => {
    fc.assert(
      fc.property(cases(small), (given) => {
        expectClose(optimum(given), bruteForce(given).best?.intercell);
      }),
    );
  });

  test("and so do the model's own check and count of any layout", () => {
    const agrees = fc.property(cases({ maxMachines: 5 }), (given) => {
      const plant = createPlant(given.plant);
      const judge = createJudge(given);
      for (const labels of partitions(plant.machines.length)) {
        const placement = labels.map((cell, at) => (plant.machines[at].shared ? -1 : cell));
        // A pin that is split over two cells names only the first.
        const cells = cellsOf(plant, placement).map((cell, at, all) =>
          all.findIndex(({ name }) => name === cell.name) < at ? { ...cell, name: `#${at}` } : cell,
        );
        const violations = findViolations(plant, given.rules, cells);
        expect(violations.length === 0, `${placement}`).toBe(judge.fault(placement) === null);
        expectClose(countMoves(plant, placement).intercell, judge.intercell(placement));
      }
    });
    fc.assert(agrees);
  });
});

describe("the optimal value", () => {
  const reordered = <T>(items: readonly T[] = []) =>
    fc.shuffledSubarray([...items], { minLength: items.length });

  test("stays when machines are renamed and reordered", () => {
    const shuffled = cases(small).chain((it) =>
      fc.tuple(fc.constant(it), reordered(it.plant.machines)),
    );
    const stays = fc.property(shuffled, ([{ plant, rules }, machines]) => {
      const rename = (name: string) => `00${machines.findIndex((it) => it.name === name)}`;
      const renamed = {
        plant: {
          machines: machines.map((it) => ({ ...it, name: rename(it.name) })),
          routes: plant.routes?.map((it) => ({ ...it, machines: it.machines.map(rename) })),
          flows: plant.flows?.map((it) => ({ ...it, from: rename(it.from), to: rename(it.to) })),
        },
        rules: {
          ...rules,
          together: rules.together?.map((group) => group.map(rename)),
          apart: rules.apart?.map((group) => group.map(rename)),
        },
      };
      expectClose(optimum(renamed), optimum({ plant, rules }));
    });
    fc.assert(stays);
  });

  test("stays when parts are reordered", () => {
    const shuffled = cases(small).chain((it) =>
      fc.tuple(fc.constant(it), reordered(it.plant.routes)),
    );
    const stays = fc.property(shuffled, ([{ plant, rules }, routes]) => {
      expectClose(optimum({ plant: { ...plant, routes }, rules }), optimum({ plant, rules }));
    });
    fc.assert(stays);
  });

  test("scales with demand", () => {
    const factors = fc.constantFrom(2, 3, 0.1, 1e-6, 1e12);
    const scales = fc.property(cases(small), factors, ({ plant, rules }, factor) => {
      // Trips are rounded up to whole containers, which does not scale.
      const scaled = (by: number) => ({
        machines: plant.machines,
        routes: plant.routes?.map((it) => ({
          ...it,
          batch: undefined,
          demand: it.demand * by,
          quantities: it.quantities?.map((quantity) => quantity * by),
        })),
        flows: plant.flows?.map((it) => ({ ...it, flow: it.flow * by })),
      });
      const before = optimum({ plant: scaled(1), rules });
      expectClose(optimum({ plant: scaled(factor), rules }), before && before * factor);
    });
    fc.assert(scales);
  });
});
