import { matchCurrent, partFamilies } from "@cell/analysis";
import {
  type Cell,
  countMoves,
  createPlant,
  currentCells,
  findViolations,
  type Plant,
  placementOf,
  type Result,
  resolveRules,
} from "@cell/model";
import fc from "fast-check";

const ODD_NAMES = [
  "<script>alert(1)</script>",
  "A&B",
  "=1+1",
  '"><img src=x>',
  "]]>",
  "数控车床一号机加工中心高精度五轴联动",
  "Шлифовальный станок ШЩЖ-3000 с ЧПУ",
  "مخرطة رقم 2",
  "W".repeat(70),
  "Horizontal machining centre with pallet changer, bay 7",
];

/** The result of scoring `given` as it is. */
export function resultOf(plant: Plant, given: readonly Cell[], max = 7): Result {
  const { cells, relocations } = matchCurrent(plant, given);
  const score = (layout: readonly Cell[]) => {
    const moves = countMoves(plant, placementOf(plant, layout));
    return { moves, cost: moves.intercell, violations: findViolations(plant, { max }, layout) };
  };
  const [today, families, scored] = [currentCells(plant), partFamilies(plant, cells), score(cells)];
  return {
    ...scored,
    format: "cell-result",
    version: 1,
    solver: "tabu",
    seed: 41,
    seconds: 0,
    work: 0,
    status: scored.violations.length > 0 ? "invalid" : "feasible",
    cells: cells.map((cell, at) => ({ ...cell, parts: families[at] })),
    shared: plant.machines.filter(({ shared }) => shared).map(({ name }) => name),
    machines: [],
    bound: null,
    current: today && { ...score(today), cells: today, relocations },
    warnings: [],
    estimate: plant.routes.some(({ unordered }) => unordered),
    interrupted: false,
    repair: null,
    polished: false,
    rules: resolveRules(plant, { max }),
    costs: { intracell: 0, intercell: 1 },
    options: {},
    timeLimit: null,
  };
}

/** Plants on both sides of the limits of detail, with odd names, and layouts that may break rules. */
export const reports = fc.constantFrom(1, 2, 5, 12, 30, 70, 110).chain((count) => {
  const nameOf = (machine: number) => ODD_NAMES[machine] ?? `M${machine}`;
  const machine = fc.nat(count - 1).map(nameOf);
  const amount = fc.constantFrom(0, 0.25, 1, 40, 999, 123_456, 3e9);
  const trait = fc.record({
    shared: fc.nat(12),
    today: fc.nat(5),
    place: fc.integer({ min: -1, max: 200 }),
  });
  const route = fc.record({
    part: fc.constantFrom(...ODD_NAMES),
    demand: amount,
    machines: fc.array(machine, { minLength: 1, maxLength: 8 }),
  });
  return fc
    .record({
      traits: fc.array(trait, { minLength: count, maxLength: count }),
      routes: fc.array(route, { maxLength: 30, size: "max" }),
      flows: fc.array(fc.record({ from: machine, to: machine, flow: amount })),
      cellCount: fc.constantFrom(1, 2, 4, 9, 200),
      hasToday: fc.boolean(),
      unordered: fc.nat(4).map((draw) => draw === 4),
    })
    .map(({ traits, routes, flows, cellCount, hasToday, unordered }) => {
      const machines = traits.map(({ shared, today, place }, at) => ({
        name: nameOf(at),
        shared: at > 0 && shared === 12,
        cell: hasToday && today > 0 ? ODD_NAMES[2 * today - 2] : undefined,
        place: at > 0 ? place % cellCount : 0,
      }));
      const plant = createPlant({
        machines,
        flows,
        routes: routes.map((one) => ({ ...one, unordered })),
      });
      const cells = Array.from({ length: cellCount }, (_, place) => ({
        name: String(place + 1),
        machines: machines
          .filter((one) => one.place === place && !one.shared)
          .map(({ name }) => name),
      })).filter((cell) => cell.machines.length > 0);
      return { plant, result: resultOf(plant, cells) };
    });
});
