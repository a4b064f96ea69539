import fc from "fast-check";
import { expect, test } from "vitest";
import { textWidth } from "../src/fit-text.js";
import { placeLabels } from "../src/floor/labels.js";
import { overlap } from "../src/floor/view.js";

const length = (max: number) => fc.integer({ min: 1, max });
const named = fc.record({
  name: fc.oneof(
    fc.string({ minLength: 1, maxLength: 40 }),
    fc.constantFrom("CNC lathe #2", "旋盤"),
  ),
  frame: fc.record({ x: length(200), y: length(200), width: length(90), height: length(90) }),
});

test("the labels of a floor hold their text, stay in bounds and never touch", () => {
  fc.assert(
    fc.property(fc.array(named), fc.array(named, { maxLength: 3 }), (machines, cells) => {
      const placed = placeLabels(machines, cells, { x: 0, y: 0, width: 300, height: 300 });
      const labels = [...placed.machines, ...placed.cells].filter((label) => label !== null);
      for (const [at, label] of labels.entries()) {
        const { x, y, width, height, lines, type, turned } = label;
        expect(Math.min(x, y, 300 - x - width, 300 - y - height)).toBeGreaterThanOrEqual(0);
        expect(lines.filter((line) => textWidth(line, type) > (turned ? height : width))).toEqual(
          [],
        );
        expect(labels.slice(0, at).filter((other) => overlap(label, other))).toEqual([]);
      }
    }),
  );
});
