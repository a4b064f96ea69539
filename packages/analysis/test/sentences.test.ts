import { createPlant } from "@cell/model";
import { expect, test } from "vitest";
import { describeLayout, describeProof, describeSaving } from "../src/index.js";
import {
  cautionsOf,
  describeFirstSteps,
  describeHub,
  describeLeftOver,
  diminishingReturns,
  findHub,
  findingOf,
  formatField,
  moneyOf,
  sweepColumns,
  sweepFinding,
} from "../src/internal.js";
import { resultOf } from "./results.js";

const cellsOf = (layout: string) =>
  layout.split(" ").map((cell) => ({ name: cell, machines: [...cell] }));
const flowsOf = (flows) => Object.entries(flows).map(([[from, to], flow]) => ({ from, to, flow }));
const plant = createPlant({
  machines: [..."ABCDU"].map((name) => ({
    name,
    cell: { A: "North", B: "South", C: "East", D: "West" }[name],
  })),
  flows: flowsOf({ AB: 80, BC: 15, CD: 5 }),
});
const result = resultOf(plant, cellsOf("AB C D U"));

test("idle cells are not counted, and their machines are listed", () => {
  expect(describeLayout(result)).toBe(
    "1 cell keeps 80% of the 100 moves inside; 20 are intercell.",
  );
  expect(describeLeftOver(plant, result)).toEqual([
    "2 machines stand alone, in no working cell: C and D.",
    "1 machine gets no work: U.",
  ]);
  expect(describeSaving(result)).toMatch(/^Moving 1 machine cuts/);
  expect(describeLayout(resultOf(plant, cellsOf("A B C D U")))).toBe(
    "No cell keeps any of the 100 moves inside.",
  );
});

test("a proof names its limit, and never stands alone over a doubt", () => {
  const proved = { ...result, status: "optimal", rules: { ...result.rules, relocate: 1 } };
  expect(describeProof(proved)).toMatch(
    /^Proved optimal: no layout within 1 relocation of today's /,
  );
  const doubted = { ...proved, doubts: ["The machines look like times."] };
  expect(describeProof(doubted)).toMatch(/^The input may have been misread/);
  expect(cautionsOf(doubted)[0]).toEqual(["Check the input", "The machines look like times."]);
  const rows = [{ max: 7, result: doubted }];
  expect(sweepFinding(rows).doubts).toEqual(doubted.doubts);
  expect(sweepColumns(rows).at(-1)?.value(rows[0])).toBe("optimal as read");
});

test("under a limit, a machine without a cell today is placed and not moved", () => {
  const placed = resultOf(plant, cellsOf("ABU C D"));
  const bought = [{ machine: "A #2", copyOf: "A" }];
  expect(describeSaving({ ...placed, bought, rules: { ...placed.rules, relocate: 1 } })).toMatch(
    /^Moving 1 machine, placing 1 and buying 1 cuts/,
  );
});

test("a payback needs a cost per move, and is rounded up", () => {
  const priced = (intercell, today) => ({
    ...result,
    spent: 500,
    costs: { intracell: 0, intercell },
    cost: 20 * intercell,
    current: { ...result.current, cost: today * intercell },
  });
  expect(moneyOf(priced(2, 100))).toEqual({ spent: 500, saved: 160, payback: 3.2 });
  expect(
    [priced(2, 100), priced(2, 20), priced(2, 10), priced(1, 100)].flatMap((it) =>
      findingOf(it).details.at(-1),
    ),
  ).toEqual([
    "The change costs 500 and saves 160 a period, so it pays back in 3.2 periods.",
    "The change costs 500 and saves nothing, so it never pays back.",
    "The change costs 500 and adds 20 a period to the cost of moves, so it never pays back.",
    "The change costs 500, which is 6.25 for each intercell move saved in a period.",
  ]);
});

test("the finding has the change in travel", () => {
  expect(findingOf({ ...result, travelToday: 500, floor: { travel: 300 } }).details).toContain(
    "The floor plan cuts travel by 40%, from 500 to 300.",
  );
});

test("a hub takes part in most crossings, has several partners and is not shared already", () => {
  const star = (shared) =>
    createPlant({
      machines: [{ name: "H", shared }],
      flows: flowsOf({ AH: 3, BH: 3, HC: 2, AB: 2 }),
    });
  const hubOf = (one, layout) => findHub(one, resultOf(one, cellsOf(layout)));
  expect(describeHub(hubOf(star(false), "H A B C"))).toMatch(/^H takes part in 80% of/);
  expect(hubOf(star(false), "HC A B")).toBeNull();
  expect(hubOf(star(true), "A B C")).toBeNull();
});

test("the first steps are singled out only where few machines give most of the saving", () => {
  const steps = (...saved) =>
    saved.map((savedSoFar) => ({ savedSoFar, relocations: [{}], purchases: [] }));
  expect(describeFirstSteps(steps(60, 90, 95, 100))).toBe(
    "The first 2 steps move 2 of the 4 machines and give 90% of the saving.",
  );
  expect(describeFirstSteps(steps(25, 50, 75, 100))).toBeNull();
});

const curve = (key, levels) =>
  levels.map((intercell, limit) => ({
    max: 7,
    [key]: limit,
    result:
      intercell === null
        ? null
        : { ...result, moves: { total: 100, intracell: 100 - intercell, intercell } },
  }));

test("returns diminish at the bend of the curve, however far the sweep goes on", () => {
  const bend = (...levels) => diminishingReturns(curve("relocate", levels))?.relocate;
  expect(bend(100, 60, 30, 25, 20)).toBe(2);
  expect(bend(100, 60, 30, 25, 20, ...Array(50).fill(20))).toBe(2);
  expect(bend(null, 100, 50, 0, 0)).toBe(3);
  expect([bend(100, 75, 50), bend(100, 90, 50), bend(50, 50, 50), bend(100, 0)]).toEqual(
    Array(4).fill(undefined),
  );
});

test("a purchase is judged by what it adds to the cost and to the saving", () => {
  const rows = curve("buy", [50, 40, 40]).map((row, at) => ({
    ...row,
    result: {
      ...row.result,
      spent: [100, 400, 400][at],
      costs: { intracell: 0, intercell: 2 },
      cost: 2 * row.result.moves.intercell,
    },
  }));
  expect(sweepFinding(rows).details[1]).toBe(
    "Compared with 0 purchases, the change costs 300 and saves 20 a period, so it pays back in 15 periods.",
  );
});

test("each kind of sweep has its own finding and first column", () => {
  const levels = [100, 40, 30, 20];
  expect(
    ["relocate", "budget", "buy", "max"].map(
      (key) => sweepFinding(curve(key, levels)).headline.split(" cuts")[0],
    ),
  ).toEqual([
    "Moving 1 machine",
    "Moving 1 machine",
    "Allowing 3 purchases",
    "Raising the cell size from 0 to 3",
  ]);
  const rows = curve("budget", levels);
  expect(sweepFinding(rows).details[0]).toBe(
    "Returns diminish beyond a budget of 1, where 75% of that saving is reached.",
  );
  expect(
    Object.fromEntries(sweepColumns(rows).map((it) => [it.header, formatField(it.value(rows[1]))])),
  ).toMatchObject({
    Budget: "1",
    "Saved by this step": "60",
    "Kept inside": "60%",
    Note: "returns diminish",
  });
});
