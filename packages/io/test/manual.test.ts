import { readFileSync } from "node:fs";
import { SHAPES } from "@cell/io";
import { expect, test } from "vitest";
import { flowsOf, read } from "./read.js";

test("the manual shows one plant in every shape", async () => {
  const manual = readFileSync(new URL("../../../docs/input.md", import.meta.url), "utf8");
  const shapes = [];
  for (const [, example] of manual.matchAll(/```(?:csv|json)\n(.*?)```/gs)) {
    const { plant, reading, warnings } = await read(example);
    expect(flowsOf(plant)).toEqual({
      "Saw > CNC Mill": 75,
      "CNC Mill > Drill": 75,
      "Saw > Drill": 40,
    });
    expect(warnings).toEqual([]);
    shapes.push(reading.shape);
  }
  expect(shapes).toEqual([...SHAPES, "json"]);
});
