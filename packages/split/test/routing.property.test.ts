import { countMoves, placementOf } from "@cell/model";
import { routedPlant, visitedRoutes } from "@cell/model/internal";
import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { routeWork } from "../src/index.js";
import { shops } from "./shops.js";

const highs = await loadHighs();

/** A plant with some layout, which may leave machines out. */
const layouts = fc
  .tuple(shops(7), fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 7, maxLength: 7 }))
  .map(([{ plant, rules }, labels]) => ({
    plant,
    rules: { headroom: rules.headroom },
    cells: ["1", "2", "3"].map((name) => ({
      name,
      machines: plant.machines.filter((_, at) => labels[at] === Number(name)).map((it) => it.name),
    })),
  }));

/** The optimum of the linear program that lists every path. */
function overAllPaths(plant, loads) {
  const apart = (one, other) => one !== other && (one.cell === null || one.cell !== other.cell);
  const [costs, rows] = [[], []];
  const uses = new Map(loads.map((station) => [station, []]));
  for (const { route, routings } of visitedRoutes(plant)) {
    const shares = routings.flatMap((visits) =>
      visits
        .map(({ types }) => loads.filter(({ type }) => types.includes(type)))
        .reduce((paths, options) => paths.flatMap((it) => options.map((at) => [...it, at])), [[]])
        .map((path) => {
          const name = `x${costs.length}`;
          const moves = path.map((station, at) =>
            route.unordered
              ? (path.filter((it) => apart(it, station)).length * visits[0].trips) / path.length
              : Number(at > 0 && apart(path[at - 1], station)) * visits[at].trips,
          );
          costs.push(`${moves.reduce((sum, it) => sum + it)} ${name}`);
          for (const station of new Set(path)) {
            const load = visits.reduce((sum, it, at) => sum + (path[at] === station) * it.load, 0);
            uses.get(station).push(`${load} ${name}`);
          }
          return name;
        }),
    );
    rows.push(`${shares.join(" + ")} = 1`);
  }
  for (const [{ capacity }, terms] of uses) {
    if (capacity !== null && terms.length > 0) rows.push(`${terms.join(" + ")} <= ${capacity}`);
  }
  const solved = highs.solve(`Minimize\n${costs.join(" + ")}\nSubject To\n${rows.join("\n")}\nEnd`);
  expect(solved.Status).toBe("Optimal");
  return solved.ObjectiveValue;
}

test("a routing is whole, keeps every capacity and has the fewest intercell moves", async () => {
  await fc.assert(
    fc.asyncProperty(layouts, async ({ plant, rules, cells }) => {
      const result = await routeWork(plant, cells, { rules });
      const used = new Map(result.loads.map(({ type, cell }) => [`${type} ${cell}`, 0]));
      for (const [route, { routings }] of visitedRoutes(plant).entries()) {
        const paths = result.routing.filter((path) => path.route === route);
        expect(paths.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 8);
        for (const { share, visits, alternate = -1 } of paths) {
          expect(share).toBeGreaterThan(0);
          for (const [at, { type, cell }] of visits.entries()) {
            const key = `${type} ${cell}`;
            used.set(key, used.get(key) + share * routings[alternate + 1][at].load);
          }
        }
      }
      for (const { type, cell, load, capacity } of result.loads) {
        expect(load).toBeCloseTo(used.get(`${type} ${cell}`), 6);
        expect(load).toBeLessThanOrEqual((capacity ?? Infinity) + 1e-6);
      }
      expect(result.moves.intercell).toBeCloseTo(overAllPaths(plant, result.loads), 5);
      const routed = routedPlant(plant, result);
      expect(countMoves(routed, placementOf(routed, cells))).toEqual(result.moves);
    }),
  );
});

test("more headroom never adds a move", async () => {
  await fc.assert(
    fc.asyncProperty(layouts, async ({ plant, cells }) => {
      // Headroom would lessen the raising of a stated capacity of the same type.
      const machines = plant.machines.map(({ capacity: _, ...machine }) => machine);
      let before = Infinity;
      for (const headroom of [0, 30, "none"]) {
        const { moves } = await routeWork({ ...plant, machines }, cells, { rules: { headroom } });
        expect(moves.intercell).toBeLessThanOrEqual(before + 1e-6);
        before = moves.intercell;
      }
    }),
  );
});
