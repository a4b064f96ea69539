import { leftOver, workingCells } from "@cell/analysis/internal";
import { createPlant } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { flowDiagram, renderReport, sweepCurve } from "../src/index.js";
import { collisions, readSvg } from "./read-svg.js";
import { reports, resultOf } from "./reports.js";

const SVG_TAGS = ["svg", "g", "rect", "path", "circle", "text", "title"];
const NOT_A_NUMBER = /NaN|Infinity|undefined|\[object/;

test("the flow diagram is sound XML in which names are text and no labels touch", () => {
  fc.assert(
    fc.property(
      reports,
      fc.constantFrom("beside", "above", "hidden"),
      fc.boolean(),
      ({ plant, result }, today, heading) => {
        const source = flowDiagram(plant, result, { today, heading });
        const picture = readSvg(source);
        expect(source).not.toMatch(NOT_A_NUMBER);
        expect(SVG_TAGS).toEqual(expect.arrayContaining([...picture.tags]));
        expect(collisions(picture)).toEqual([]);
        if (plant.machines.length > 64) return;
        const named = picture.tips.map((tip) => tip.replace(/: moves .*/, ""));
        const { unused } = leftOver(plant, result);
        const working = workingCells(result).flatMap(({ machines }) => machines);
        expect(named).toEqual(expect.arrayContaining(working.filter((it) => !unused.includes(it))));
      },
    ),
  );
});

test("any layout gives a page without a script, an outside address or a broken number", async () => {
  await fc.assert(
    fc.asyncProperty(reports, async (report) => {
      const page = new TextDecoder().decode(await renderReport("html", report));
      expect(page).not.toMatch(NOT_A_NUMBER);
      expect(page).not.toMatch(/<script|<img|<link|url\(|href="[^#]/);
      expect(page.includes("Part families")).toBe(report.plant.routes.length > 0);
    }),
  );
});

test("no labels of the sweep curve touch", () => {
  const level = fc.option(fc.constantFrom(0, 0.5, 7, 950, 54_321, 765_432, 4e12));
  fc.assert(
    fc.property(
      fc.array(level, { maxLength: 60, size: "max" }),
      level,
      fc.constantFrom(0.125, 1, 1000),
      (levels, today, step) => {
        const rows = levels.map((flow, at) => {
          const plant = createPlant({
            machines: ["A", "B", "C"].map((name) => ({
              name,
              cell: today === null ? undefined : name,
            })),
            flows: [
              { from: "A", to: "B", flow: flow ?? 0 },
              { from: "B", to: "C", flow: today ?? 0 },
            ],
          });
          const cells = [
            { name: "1", machines: ["A"] },
            { name: "2", machines: ["B", "C"] },
          ];
          return { max: (at + 1) * step, result: flow === null ? null : resultOf(plant, cells) };
        });
        const source = sweepCurve(rows);
        expect(source).not.toMatch(NOT_A_NUMBER);
        expect(collisions(readSvg(source))).toEqual([]);
      },
    ),
  );
});
