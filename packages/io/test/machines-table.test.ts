import type { ReadOptions } from "@cell/io";
import { describePlant } from "@cell/model";
import { describe, expect, test } from "vitest";
import { file, read, refusal } from "./read.js";

const ROUTES = "part,demand,route\nP,10,Saw > Lathe > Mill";
const options = (table: string, more: ReadOptions) => ({
  ...more,
  machines: file(table, "machines.csv"),
});
const withTable = (table: string, more: ReadOptions = {}) => read(ROUTES, options(table, more));
const refused = async (table: string, more: ReadOptions) =>
  (await refusal(ROUTES, options(table, more))).message;
const machine = async (table: string, more: ReadOptions, name = "Lathe") =>
  (await withTable(table, more)).plant.machines.find((one) => one.name === name);
const LATHE = { name: "Lathe", size: 1, shared: false };
const split = { split: true };

describe("columns that are read on request", () => {
  const TABLE = "machine,cell,count,type,relocation cost,price,x,y,width,depth\n";
  const FULL = `${TABLE}Lathe,A,3,Turning,500,9000,4,5,2,3`;

  test("each option reads its own", async () => {
    const plain = { ...LATHE, cell: "A" };
    expect(await machine(FULL, {})).toEqual(plain);
    expect(await machine(FULL, split)).toEqual({
      ...plain,
      count: 3,
      type: "Turning",
      price: 9000,
    });
    expect(await machine(FULL, { costs: "optional" })).toEqual({
      ...plain,
      relocationCost: 500,
      price: 9000,
    });
    const placed = { ...plain, x: 4, y: 5, width: 2, depth: 3 };
    expect(await machine(FULL, { positions: "optional" })).toEqual(placed);
    expect(await machine(FULL, { positions: "required" })).toEqual({ ...placed, size: 6 });
  });

  test("a fault is no error in a column that is not required", async () => {
    const table = `${TABLE}Saw,A,1,,5,5,1,1,1,1\nLathe,A,many,#REF!,-1,ask,4,,wide,3`;
    expect((await withTable(table)).warnings).toEqual([]);
    const { plant, warnings } = await withTable(table, {
      costs: "optional",
      positions: "optional",
    });
    expect(plant).toEqual((await withTable(table)).plant);
    expect(warnings).toEqual(Array(3).fill(expect.stringMatching(/row 3.* Meanwhile no /)));
  });

  test("counts and types are noticed without split", async () => {
    expect((await withTable(FULL)).splittable).toBe(true);
    expect((await withTable("machine,type\nSaw,A\nMill,A")).splittable).toBe(true);
    expect((await withTable("machine,count,type\nSaw,1,A\nMill,1,B")).splittable).toBeUndefined();
    expect((await withTable(FULL, split)).splittable).toBeUndefined();
  });

  test("an ERP's headers, currencies and decimal commas", async () => {
    const table =
      "Arbeitsplatz;Anzahl;Umzugskosten (EUR);Preis;Pos X;Pos Y\nLathe;2;1.200,50 €;N/A;1,5;2 m";
    expect(await machine(table, { split: true, costs: "required", positions: "optional" })).toEqual(
      { ...LATHE, count: 2, relocationCost: 1200.5, x: 1.5, y: 2 },
    );
  });

  test("a vague header counts only where the column is required, and with a warning", async () => {
    const table = "machine,cell,cost\nLathe,A,70";
    expect(await machine(table, { costs: "optional" })).not.toHaveProperty("relocationCost");
    const { plant, warnings } = await withTable(table, { costs: "required" });
    expect(plant.machines[1].relocationCost).toBe(70);
    expect(warnings.join()).toContain('"cost" of machines.csv was taken for the cost');
  });
});

describe("types", () => {
  test.each([
    ["machine,type\nL1,lathe\nL2,Lathe", "L1", "L2", "Lathe"],
    ["Asset No,Work Center\nL1,Lathe\nL2,Lathe", "L1", "L2", "Lathe"],
    ["Inventory tag,Work Center\nL1,Lathe\nL2,Lathe\nS1,Other", "L1", "L2", "Lathe"],
    ["machine,cell\nLathe #1,A\nLathe #2,B", "Lathe #1", "Lathe #2", "Lathe"],
    ["machine,type\nLathe #1,Turning\nLathe #2,Turning", "Lathe #1", "Lathe #2", "Turning"],
  ])(
    "an operation on a type goes to one of its machines: %j",
    async (table, first, second, type) => {
      const { plant, warnings } = await withTable(table, split);
      expect(plant.machines.slice(0, 4)).toMatchObject([
        { name: "Saw" },
        { name: first, type },
        { name: second, type },
        { name: "Mill" },
      ]);
      expect(describePlant(plant).routes[0].machines).toEqual(["Saw", first, "Mill"]);
      expect(warnings.filter((text) => !text.includes('"S1"'))).toEqual([]);
    },
  );

  test("types that differ by a slip raise a doubt", async () => {
    const { doubts } = await withTable("machine,type\nLathe,Turning\nMill,Turning.", split);
    expect(doubts).toEqual([expect.stringContaining('"Turning" / "Turning."')]);
  });

  test("a machine that was bought joins the one that it copies", async () => {
    const { plant, warnings } = await withTable(
      "machine,type,copy of\nSaw,,\nSaw #2,Saw,saw",
      split,
    );
    expect(plant.machines.map(({ name }) => name)).toEqual(["Saw", "Lathe", "Mill", "Saw #2"]);
    expect(plant.machines[3].copyOf).toBe("Saw");
    expect(warnings).toEqual([]);
  });
});

const budget = { costs: "required" } as const;
const hall = { positions: "required" } as const;

test("a capacity needs the unit of the times", async () => {
  const timed = "part,step,machine,demand,run\nP,1,Saw,10,6\nP,2,Mill,10,3";
  const more = options("machine,Capacity (min)\nSaw,600", split);
  expect((await refusal(timed, more)).message).toMatch(/row 2.*"run".*--time-unit/);
  const { plant } = await read(timed, { ...more, timeUnit: "minutes" });
  expect([plant.machines[0].capacity, plant.routes[0].hours]).toEqual([10, [1, 0.5]]);
});

test.each<[string, ReadOptions, RegExp]>([
  ["machine,count\nSaw,1\nLathe,2.5", split, /row 3, column "count".*whole number from 1/],
  ["machine,count\nLathe,0", split, /row 2.*whole number from 1/],
  ["machine,count\nLathe,1e9", split, /row 2.*limit of 1,000/],
  [
    `machine,count\n${Array.from({ length: 60 }, (_, n) => `M${n},1000`).join("\n")}`,
    split,
    /row 51.*limit of 50,000/,
  ],
  [
    "machine,count\nLathe,2\nLathe #2,1",
    split,
    /row 3.*one of the 2 machines of "Lathe" \(row 2\)/,
  ],
  ["machine,type\nSaw,Mill\nMill,Cutter", split, /row 2.*machine of the type "Cutter" \(row 3\)/],
  ["machine,copy of\nSaw #2,Press", split, /row 2.*copy of "Press"/],
  ["machine,capacity\nLathe,1600", split, /row 2.*have no times/],
  ["machine,Capacity (kg)\nLathe,1600", split, /another unit.*machines\.capacity=/],
  ["machine,cell,relocation cost\nSaw,A,5\nLathe,A,", budget, /row 3.*no relocation cost/],
  ["machine,cell,relocation cost\nSaw,A,-5", budget, /row 2.*negative/],
  ["machine,cell,relocation cost\nSaw,A,high", budget, /row 2.*not a number/],
  ["machine,cell,relocation cost\nSaw,A,$5\nMill,A,€6", budget, /row 3.*one unit/],
  ["machine,cell\nSaw,A", budget, /column "relocation cost"/],
  ["machine,cell\nSaw,A", hall, /Add the column "size"/],
  ["machine,size,x,y\nSaw,2,1,1\nMill,2,4,", hall, /row 3.*has its x, but no y/],
])("a fault names its row: %#", async (table, more, message) => {
  expect(await refused(table, more)).toMatch(message);
});
