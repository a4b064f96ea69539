import { createRandom } from "@cell/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createLinks, type Links } from "../src/links.js";
import { PullMatrix } from "../src/pull-matrix.js";
import { PullScan } from "../src/pull-scan.js";
import { PullTable } from "../src/pull-table.js";
import { Sweeper } from "../src/sweeper.js";
import { createTools } from "../src/tools.js";
import { VectorSweeper } from "../src/vector-sweeper.js";
import { Walls } from "../src/walls.js";
import { recount, seededProblems, someFloor } from "./floors.js";

const CELLS = 5;
const { kernel } = createTools(createRandom(1), true);
const kinds = {
  scan: (links: Links, cellOf: Int32Array) => new PullScan(links, cellOf, CELLS),
  table: (links: Links, cellOf: Int32Array) => new PullTable(links, cellOf, CELLS),
  matrix: (links: Links, cellOf: Int32Array) =>
    new PullMatrix(links, cellOf, CELLS, kernel.allot(cellOf.length, CELLS, 0)),
};

test.each(Object.entries(kinds))("by %s, each predicted change equals a recount", (_, create) => {
  fc.assert(
    fc.property(seededProblems, ({ problem, seed }) => {
      const random = createRandom(seed);
      const links = createLinks(problem);
      const cellOf = Int32Array.from(problem.sizes, () => random.int(CELLS));
      const pulls = create(links, cellOf);
      pulls.reset();
      const move = (node: number, to: number) => {
        const before = recount(links, cellOf);
        pulls.moved(node, cellOf[node], to);
        cellOf[node] = to;
        return recount(links, cellOf) - before;
      };
      for (let turn = 0; turn < 20; turn++) {
        const [node, partner] = [random.int(cellOf.length), random.int(cellOf.length)];
        const [home, cell] = [cellOf[node], cellOf[partner]];
        const listed = pulls.focus(node, cell);
        expect(pulls.cells.subarray(0, listed)).toContain(cell);
        const pull = (of: number) => pulls.values[pulls.offset + of * pulls.stride];
        expect(pull(cell)).toBe(pulls.of(node, cell));
        if (home === cell) continue;
        const [gain, answer] = [
          pull(cell) - pull(home),
          pulls.gainInPlaceOf(partner, node, -Infinity),
        ];
        expect(pulls.gainInPlaceOf(partner, node, answer - 1)).toBe(answer);
        expect(move(node, cell)).toBe(gain);
        if (turn % 2) expect(move(partner, home)).toBe(answer);
      }
    }),
  );
});

test("a wall's cost is the change of its penalty, and never below its slope's share", () => {
  const amount = fc.integer({ min: -20, max: 20 });
  fc.assert(
    fc.property(fc.nat(20), amount, amount, fc.nat(10), (load, change, price, low) => {
      const [high, stiffness] = [low + 4, 2];
      const penalty = (size: number) => {
        const felt = size + price / stiffness;
        return (stiffness / 2) * Math.max(0, felt - high, low - felt) ** 2;
      };
      const walls = new Walls(1);
      walls.limit(0, low, high);
      walls.set(0, price, stiffness);
      walls.add(0, load);
      expect(walls.cost(0, change)).toBe(penalty(load + change) - penalty(load));
      expect(walls.cost(0, change)).toBeGreaterThanOrEqual(walls.slope[0] * change);
    }),
  );
});

test("hot sweeps keep the books, the cells that must stay open, and apart", () => {
  fc.assert(
    fc.property(seededProblems, fc.boolean(), ({ problem, seed }, simd) => {
      const { floor, material, tools } = someFloor(problem, seed, simd);
      const { cellOf, members, workspace } = floor;
      const sweeper = new Sweeper(floor, material.heat, tools.noise);
      const vectors = workspace && new VectorSweeper(floor, workspace, material, tools.noise);
      for (let turn = 0; turn < 6; turn++) {
        if (vectors && turn % 2) vectors.sweep(2);
        else sweeper.sweep(2, true);
        expect(floor.intracell).toBe(recount(material.links, cellOf));
        for (const [cell, nodes] of members.entries()) {
          expect(nodes.toSorted()).toEqual(
            [...cellOf.keys()].filter((node) => cellOf[node] === cell).sort(),
          );
          expect(floor.walls.load[cell]).toBe(
            nodes.reduce((load, node) => load + problem.sizes[node], 0),
          );
          expect(nodes.length > 0 || cell >= problem.minCells).toBe(true);
          expect(nodes.every((node) => floor.admits(cell, node, -1))).toBe(true);
        }
      }
    }),
  );
});
