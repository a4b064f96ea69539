import { readFileSync, writeFileSync } from "node:fs";
import { readResult, writePlant, writeResult } from "@cell/io";
import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, test } from "vitest";
import { plantSchema } from "../src/json/plant-schema.js";
import { resultSchema } from "../src/json/result-schema.js";
import { file, flowsOf, read, refusal } from "./read.js";

// These files stand for those that users have saved. They must always open: never edit them.
const PLANT = readFileSync(new URL("fixtures/plant-v1.json", import.meta.url), "utf8");
const RESULT = readFileSync(new URL("fixtures/result-v1.json", import.meta.url), "utf8");
const PLANT_2 = readFileSync(new URL("fixtures/plant-v2.json", import.meta.url), "utf8");
const RESULT_2 = readFileSync(new URL("fixtures/result-v2.json", import.meta.url), "utf8");

test("a plant of version 1 opens, and is written back the same", async () => {
  const { plant } = await read(PLANT);
  expect(flowsOf(plant)).toEqual({
    "Saw > Lathe": 3,
    "Lathe > Oven": 2,
    "Mill > Drill": 4,
    "Drill > Mill": 4,
    "Oven > Mill": 1.5,
  });
  expect(plant.machines[0]).toEqual({
    name: "Saw",
    size: 2.5,
    shared: false,
    pin: "East",
    cell: "1",
  });
  expect((await read(writePlant(plant))).plant).toEqual(plant);
});

test("a result of version 1 opens, also with fields that were added later", async () => {
  const saved = JSON.parse(RESULT);
  expect(await readResult(file(RESULT))).toMatchObject(saved);
  const later = {
    ...saved,
    energy: 3,
    moves: { ...saved.moves, backward: 1 },
    cells: [{ ...saved.cells[0], area: 2 }],
  };
  expect(await readResult(file(writeResult(later)))).toMatchObject(later);
});

const EVERYTHING = { split: true, costs: "required", positions: "required" } as const;

test("a plant of version 2 opens whole, and is written as version 1 where that holds it", async () => {
  const { plant } = await read(PLANT_2, EVERYTHING);
  expect(JSON.parse(writePlant(plant))).toEqual(JSON.parse(PLANT_2));
  const plain = await read(PLANT_2);
  expect(JSON.parse(writePlant(plain.plant)).version).toBe(1);
  expect([flowsOf(plain.plant), plain.splittable]).toEqual([flowsOf(plant), true]);
});

test("a bad value in a field of version 2 is an error only where it is required", async () => {
  const text = PLANT_2.replace(/"relocationCost": ?500/, '"relocationCost": "high"');
  expect((await read(text)).warnings).toEqual([]);
  const { plant, warnings } = await read(text, { costs: "optional" });
  expect(plant.machines[0]).toEqual({ name: "Saw", size: 4, shared: false, cell: "A", price: 900 });
  expect(warnings).toEqual([expect.stringContaining("machines[1].relocationCost")]);
  expect((await refusal(text, EVERYTHING)).message).toContain("machines[1].relocationCost");
});

test("a new demand for a plant that was saved with hours raises a doubt", async () => {
  const { doubts } = await read(PLANT_2, { split: true, demand: file("part,demand\nHub,80") });
  expect(doubts).toEqual([expect.stringContaining("hours stay those of its old demand")]);
});

test("a result of version 2 opens whole, also with a kind of violation that is new", async () => {
  const saved = JSON.parse(RESULT_2);
  expect(await readResult(file(RESULT_2))).toEqual(saved);
  const later = { ...saved, violations: [{ rule: "operators", message: "Too few." }] };
  expect(await readResult(file(writeResult(later)))).toEqual(later);
});

test.each([
  [PLANT_2.replace('"version": 2', '"version": 1'), /machines\[0\].capacity.*"version": 2/],
  [PLANT.replace('"version": 1', '"version": 3'), /version 3.*newer release/],
  [PLANT.replace('"size"', '"sise"'), /machines\[0\].sise.*not known/],
  [PLANT.replace("2.5", "-1"), /machines\[0\].size.*-1/],
  [PLANT.replace('"version": 1,', '"version": 1'), /line 4.*not valid JSON/],
  [PLANT.replace('"name": "Lathe"', '"name": "Saw"'), /plant.csv.*listed twice/],
  [RESULT, /a result, not a plant/],
])("refuses a wrong plant (%#)", async (text, message) => {
  expect((await refusal(text)).message).toMatch(message);
});

test("refuses what is no result", async () => {
  await expect(readResult(file(PLANT))).rejects.toThrow("a plant, not a result");
  await expect(readResult(file("machine,cell\n"))).rejects.toThrow("not a JSON result");
  await expect(readResult(file(RESULT.replace('"version": 1', '"version": 7')))).rejects.toThrow(
    "version 7",
  );
});

// UPDATE_SCHEMAS=1 writes them anew.
test.each([
  ["plant", plantSchema],
  ["result", resultSchema],
])("the JSON Schema of the %s is current", (name, schema) => {
  const path = new URL(`../schemas/${name}.schema.json`, import.meta.url);
  const generated = toJsonSchema(schema, { typeMode: "input" });
  if (process.env.UPDATE_SCHEMAS) writeFileSync(path, `${JSON.stringify(generated, null, 2)}\n`);
  expect(JSON.parse(readFileSync(path, "utf8"))).toEqual(generated);
});
