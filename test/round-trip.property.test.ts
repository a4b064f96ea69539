import { readPlant, writePlant } from "@cell/io";
import { createPlant, type Plant } from "@cell/model";
import { evaluate, plan } from "@cell/planner";
import { renderReport } from "@cell/report";
import fc from "fast-check";
import { expect, test } from "vitest";

const NAMES = [
  "<script>",
  "A&B",
  "=1+1",
  "+49",
  "-5",
  "@home",
  "'quoted",
  "'=1",
  "''",
  "0041",
  "41",
  "1e3",
  "a,b",
  "a;b",
  "a|b",
  'say "hi"',
  "Fräse",
  "车床",
  "total",
  "machine",
  "#1",
  "N/A",
  "-",
];

const name = fc.constantFrom(...NAMES);
const plants = fc.uniqueArray(name, { minLength: 2, maxLength: 8 }).chain((names) => {
  const trait = fc.record({
    size: fc.constantFrom(1, 2, 0.5, 1.234, 1e-7),
    role: fc.constantFrom("free", "free", "free", "shared", "pinned"),
    cell: fc.option(name, { nil: undefined }),
  });
  const machine = fc.constantFrom(...names);
  const route = fc.record({
    part: name,
    demand: fc.nat(50),
    machines: fc.array(machine, { minLength: 1 }),
  });
  return fc
    .tuple(
      fc.array(trait, { minLength: names.length, maxLength: names.length }),
      fc.array(route, { minLength: 1 }),
    )
    .map(([traits, routes]) => {
      const machines = traits.map(({ size, role, cell }, at) => ({
        name: names[at],
        size,
        cell,
        shared: role === "shared" && at > 0,
        pin: role === "pinned" ? names[at] : undefined,
      }));
      // The reader takes the row of a machine called "total" for a sum, unless a route visits it.
      const visit = { part: "P", demand: 1, machines: ["total"] };
      return createPlant({
        machines,
        routes: names.includes("total") ? [...routes, visit] : routes,
      });
    });
});

/** The plant's routes alone, so that all that is known of its machines must come from the CSV. */
function routesFile({ machines, routes }: Plant) {
  const bare = createPlant({
    routes: routes.map((route) => ({
      ...route,
      machines: route.machines.map((at) => machines[at].name),
    })),
  });
  return { name: "plant.json", bytes: new TextEncoder().encode(writePlant(bare)) };
}

test("a solved layout, written as CSV and read back, evaluates to the same figures", async () => {
  await fc.assert(
    fc.asyncProperty(plants, async (plant) => {
      const rules = { max: 4 };
      const solved = await plan(plant, { rules, solver: "tabu" });
      const machines = {
        name: "layout.csv",
        bytes: await renderReport("csv", { plant, result: solved }),
      };
      const { plant: read } = await readPlant(routesFile(plant), { machines });

      const traits = (one: Plant) => new Set(one.machines.map(({ cell: _, ...rest }) => rest));
      expect(traits(read)).toEqual(traits(plant));
      const again = evaluate(read, null, { rules });
      const cells = (result: typeof solved) =>
        new Map(result.cells.map((cell) => [cell.name, [cell.machines.toSorted(), cell.parts]]));
      expect(cells(again)).toEqual(cells(solved));
      expect(again).toMatchObject({ moves: solved.moves, cost: solved.cost, violations: [] });
    }),
  );
});
