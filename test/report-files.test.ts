import {
  describeBottleneck,
  describeOneCell,
  leftOver,
  loadsOf,
  orderOfWork,
  partShares,
} from "@cell/analysis/internal";
import { readPlant } from "@cell/io";
import { assess, plan } from "@cell/planner";
import { floorPicture, renderReport } from "@cell/report";
import { loadBars } from "@cell/report/internal";
import { expect, test } from "vitest";
import { studyOf } from "../packages/report/src/study.js";
import { routingTable } from "../packages/report/src/tables/split-tables.js";
import { collisions, readSvg } from "../packages/report/test/read-svg.js";

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
const operations = file(
  "operations.csv",
  `part,step,machine,demand,hours
Shaft,10,Saw,100,10
Shaft,20,Lathe,100,80
Plate,10,Saw,60,6
Plate,20,Lathe,60,20
Plate,30,Mill,60,30`,
);
const read = async (machines: string) =>
  (
    await readPlant(operations, {
      machines: file("machines.csv", machines),
      split: true,
      costs: "optional",
      positions: "optional",
    })
  ).plant;
const text = async (...given: Parameters<typeof renderReport>) =>
  new TextDecoder().decode(await renderReport(...given));

const plant = await read(`machine,count,cell,relocation cost,price
Saw,1,Sawing,10,500
Lathe,2,Turning,30,
Mill,1,Milling,20,`);
const result = await plan(plant, { rules: { max: 3, buy: 1 }, hall: { width: 4, depth: 3 } });

test("the steps include the purchase, and end at the result's saving and spending", () => {
  const steps = orderOfWork(plant, result);
  expect(steps.flatMap(({ purchases }) => purchases.map(({ machine }) => machine))).toEqual([
    "Saw #2",
  ]);
  expect(steps.at(-1)).toMatchObject({
    savedSoFar: 220 - result.moves.intercell,
    spentSoFar: result.spent,
  });
});

test("each operation of the new routing has shares that add up to one", () => {
  const { rows } = routingTable(studyOf({ plant, result })).excerpt(Infinity);
  const shares = {};
  for (const [part, , step, type, cell, machines, { share }] of rows) {
    shares[`${part} ${step} ${type}`] = (shares[`${part} ${step} ${type}`] ?? 0) + share;
    expect(result.cells.find(({ name }) => name === cell)?.machines).toEqual(
      expect.arrayContaining(machines),
    );
  }
  const whole = expect.closeTo(1);
  expect(shares).toEqual({
    "Shaft 10 Saw": whole,
    "Shaft 20 Lathe": whole,
    "Plate 10 Saw": whole,
    "Plate 20 Lathe": whole,
    "Plate 30 Mill": whole,
  });
});

test("the CSV scores the same moves, capacities and travel when it is read back", async () => {
  const again = await assess(await read(await text("csv", { plant, result })), null, {
    rules: { max: 3, split: true },
  });
  const capacities = ({ loads }) =>
    loads.map(({ type, cell, capacity }) => `${type} ${cell} ${capacity}`).sort();
  expect(again.result.moves.intercell).toBeCloseTo(result.moves.intercell);
  expect(capacities(again.result)).toEqual(capacities(result));
  expect(again.result.travelToday).toBeCloseTo(result.floor.travel);
});

test("the picture is the floor plan, and the page has the sections that apply", async () => {
  expect(await text("svg", { plant, result })).toBe(floorPicture(plant, result));
  const page = await text("html", { plant, result });
  expect([...page.matchAll(/<h2>(.*?)</g)].map(([, title]) => title).slice(0, 6)).toEqual([
    "What to do",
    "Cells",
    "Flow",
    "Floor",
    "Load and capacity",
    "Where parts are made",
  ]);
  expect(collisions(readSvg(loadBars(plant, result)))).toEqual([]);
});

test("work that overflows a full machine is counted by part", async () => {
  const tight = await read(
    "machine,type,cell,capacity\nSaw,,A,\nOld,Lathe,A,60\nNew,Lathe,B,90\nMill,,B,",
  );
  const { result } = await assess(tight, null, { rules: { split: true } });
  expect(describeBottleneck(loadsOf(tight, result))).toBe(
    "The bottleneck is Lathe in Cell A, at 100% of its capacity: 60 of 60 hours.",
  );
  const shares = partShares(tight, result);
  expect(shares[0]).toMatchObject({
    name: "Shaft",
    home: "A",
    inOneCell: expect.closeTo(75),
    overflow: expect.closeTo(0.125),
    elsewhere: ["B"],
  });
  expect(describeOneCell(shares)).toMatch(/^0 of 2 parts .* 47% of all pieces/);
});

test("work beyond a stated capacity shows as such, and no like machine of a busy cell is unused", async () => {
  const short = await read("machine,count,cell,capacity\nSaw,3,A,\nLathe,1,A,80\nMill,1,A,");
  const { result } = await assess(short, null, { rules: { split: true } });
  expect(describeBottleneck(loadsOf(short, result))).toContain(
    "at 125% of its capacity: 100 of 80 hours",
  );
  expect(leftOver(short, result).unused).toEqual([]);
});
