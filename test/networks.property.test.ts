import { hopfield } from "@cell/hopfield";
import { createPlant, createProblem, run, runToEnd } from "@cell/model";
import { pmfa } from "@cell/pmfa";
import { problems } from "@cell/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

/** Each option at its default or at a limit, short of those that ask for a very long run. */
function extremes(solver) {
  const long = { cooling: 0.9999 };
  const values = ([name, { default: usual, choices = [], min, max }]) => [
    name,
    fc.constantFrom(
      usual,
      ...choices,
      ...[min, max].filter((it) => it !== undefined && it !== long[name]),
    ),
  ];
  return fc.record(Object.fromEntries(Object.entries(solver.options).map(values)));
}

describe.each([pmfa, hopfield])("$name", (solver) => {
  test("scaling every demand by a power of two leaves the layout unchanged", () => {
    const powers = fc.integer({ min: -40, max: 40 });
    fc.assert(
      fc.property(problems({ maxMachines: 12 }), powers, ({ plant, rules }, power) => {
        const layoutAt = (factor) => {
          // Containers round the trips up, so a plant with them does not scale.
          const routes = plant.routes?.map(({ batch: _, ...route }) => ({
            ...route,
            demand: route.demand * factor,
            quantities: route.quantities?.map((quantity) => quantity * factor),
          }));
          const flows = plant.flows?.map((link) => ({ ...link, flow: link.flow * factor }));
          const problem = createProblem(createPlant({ ...plant, routes, flows }), rules);
          return runToEnd(run(problem, solver)).layout?.assignment;
        };
        expect(layoutAt(2 ** power)).toEqual(layoutAt(1));
      }),
    );
  });

  test("options at their limits still give finite states, and a layout or a proof", () => {
    fc.assert(
      fc.property(
        problems({ supports: solver.supports }),
        extremes(solver),
        ({ problem }, options) => {
          const { network, layout, impossible } = runToEnd(run(problem, solver, { options }));
          const { temperature, energy, saturation, activations } = network;
          expect([temperature, energy, saturation, ...activations].every(Number.isFinite)).toBe(
            true,
          );
          expect(layout !== null || impossible).toBe(true);
        },
      ),
    );
  });
});
