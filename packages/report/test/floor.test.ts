import { createPlant } from "@cell/model";
import { expect, test } from "vitest";
import { resultOf } from "../../analysis/test/results.js";
import { floorPicture } from "../src/floor/floor-picture.js";
import { floorSection, travelTables } from "../src/floor/floor-section.js";
import { markup } from "../src/markup.js";
import { studyOf } from "../src/study.js";
import { readSvg } from "./read-svg.js";

const HOSTILE = '<script>"&';
const plant = createPlant({
  machines: [
    { name: "Saw", size: 8, x: 2, y: 2 },
    { name: HOSTILE, size: 16, x: 17, y: 7 },
    { name: "Dock", size: 0, shared: true, x: 0, y: 5 },
  ],
  flows: [
    { from: "Dock", to: "Saw", flow: 40 },
    { from: "Saw", to: HOSTILE, flow: 15 },
    { from: HOSTILE, to: "Saw", flow: 5 },
  ],
});
const bare = resultOf(plant, [{ name: "1", machines: ["Saw", HOSTILE] }], 30);
const result = {
  ...bare,
  travelToday: 600,
  floor: {
    hall: { width: 20, depth: 10, aspect: 3, aisle: 1 },
    travel: 100,
    cells: [{ name: "1", x: 3, y: 5, width: 6, depth: 4 }],
    machines: [
      { name: "Saw", x: 1, y: 5, width: 2, depth: 4 },
      { name: HOSTILE, x: 4, y: 5, width: 4, depth: 4 },
      { name: "Dock", x: 0, y: 5, width: 0, depth: 0 },
    ],
  },
};

test("the picture has both floors to scale, with their names as text and lines by flow", () => {
  const source = floorPicture(plant, result);
  const { labels, tags } = readSvg(source);
  const texts = labels.map(({ text }) => text);
  expect(tags).not.toContain("script");
  expect(texts.filter((text) => text === HOSTILE)).toHaveLength(2);
  expect(texts).toEqual(
    expect.arrayContaining(["Today: travel 600", "Floor plan: travel 100", "Cell 1", "20", "10"]),
  );
  // The hall is 540 pixels wide, so a unit is 27.
  expect(source).toContain('<rect x="0" y="81" width="54" height="108"');
  expect(source).toContain('<path d="M27 135L108 135" stroke="#0072b2" stroke-width="5.5"');
  expect(source).toContain('<path d="M27 135L0 135" stroke="#d55e00" stroke-width="11"');
});

test("today's floor is drawn without a hall, and a result with neither has no floor", () => {
  const { labels } = readSvg(floorPicture(plant, { ...bare, travelToday: 600 }));
  expect(labels.map(({ text }) => text)).toEqual(
    expect.arrayContaining(["Saw", "Dock", expect.stringMatching(/^x from /)]),
  );
  expect(() => floorPicture(plant, bare)).toThrow("no floor to draw");
  expect(floorSection(studyOf({ plant, result: bare }))).toBe(false);
});

test("the tables rank the flows by travel, with the distance on the other floor", () => {
  expect(travelTables(plant, result).map((table) => table.excerpt(9).rows)).toEqual([
    [
      ["Saw", HOSTILE, 20, 20, 400, { share: 2 / 3 }, 3],
      ["Saw", "Dock", 40, 5, 200, { share: 1 / 3 }, 1],
    ],
    [
      ["Saw", HOSTILE, 20, 3, 60, { share: 0.6 }, 20],
      ["Saw", "Dock", 40, 1, 40, { share: 0.4 }, 5],
    ],
  ]);
});

test("the section says what the plan leaves out, and never calls it optimal", () => {
  const section = floorSection(studyOf({ plant, result }));
  const { source } = markup`${section ? section.body : ""}`;
  expect(source).toContain("does not weigh the cost of moving");
  expect(source).not.toMatch(/optim/i);
});
