import { readFileSync } from "node:fs";
import { SHAPES } from "@cell/io";
import { expect, test } from "vitest";
import { flowsOf, read } from "./read.js";

const manual = readFileSync(new URL("../../../docs/input.md", import.meta.url), "utf8");

test("the manual shows one plant in every shape", async () => {
  const shapes = [];
  for (const [, example] of manual.matchAll(/```csv\n(.*?)```/gs)) {
    const { plant, reading, warnings } = await read(example);
    expect(flowsOf(plant)).toEqual({
      "Saw > CNC Mill": 75,
      "CNC Mill > Drill": 75,
      "Saw > Drill": 40,
    });
    expect(warnings).toEqual([]);
    shapes.push(reading.shape);
  }
  expect(shapes).toEqual(SHAPES);
});

test("the manual's example of times gives the hours that it says", async () => {
  const [, example] = /```text\n(.*?)```/s.exec(manual) ?? [];
  const { routes } = (await read(example, { split: true })).plant;
  expect(routes.map(({ eligible }) => eligible?.[0])).toEqual([["Saw 2"], ["Saw 2"]]);
  expect(routes[0].hours?.[0]).toBeCloseTo(3.5);
});
