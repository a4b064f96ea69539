import { readFileSync } from "node:fs";
import { writePlant } from "@cell/io";
import { expect, test } from "vitest";
import { file, flowsOf, read, routes } from "./read.js";

const examplesOf = (page: string) => {
  const text = readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), "utf8");
  return [...text.matchAll(/```(?:csv|json)\n(.*?)```/gs)].map(([, example]) => example);
};
const EVERYTHING = { split: true, costs: "required", positions: "required" } as const;

test("the manual's further tables read as it says", async () => {
  const [counted, typed, demand, orders, bom] = examplesOf("tables").map((text) => file(text));
  const shop = "part,demand,route\nP,1,Saw > Lathe > Oven";
  const machines = async (table: typeof typed) =>
    (await read(shop, { ...EVERYTHING, machines: table })).plant.machines;
  expect((await machines(counted))[1]).toMatchObject({ count: 3, relocationCost: 6000, x: 17 });
  expect((await machines(typed)).map(({ name }) => name)).toEqual([
    "Saw",
    "L-101",
    "L-102",
    "Oven",
  ]);
  expect(await routes("order,route\nW1,A > B\nW2,B > C", { demand: orders })).toEqual([
    "Clevis 30: A > B",
    "Strap 12: B > C",
  ]);
  const { plant } = await read("part,route\nPump,A > B\nRotor,C > D\nShaft,E > F", { demand, bom });
  expect(flowsOf(plant)).toMatchObject({ "E > F": 320, "F > C": 300 });
});

test("the manual's saved plants open, and keep their versions", async () => {
  const plants = await Promise.all(
    examplesOf("formats").map((text) => read(text, { split: true })),
  );
  expect(plants.map(({ plant }) => JSON.parse(writePlant(plant)).version)).toEqual([1, 2]);
});
