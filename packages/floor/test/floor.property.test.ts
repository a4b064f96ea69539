import { createPlant, createRandom, type MachineInput, runToEnd } from "@cell/model";
import { startStopwatch } from "@cell/model/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { planFloor } from "../src/index.js";
import { reserveIdle } from "../src/reserve.js";
import { arrange } from "../src/search/arrange.js";
import { Changes } from "../src/search/changes.js";
import { Decoder } from "../src/search/decoder.js";
import { Pace } from "../src/search/pace.js";
import { arrangeInRows } from "../src/search/rows.js";
import { Travel } from "../src/search/travel.js";
import { Tree } from "../src/search/tree.js";
import { survey } from "../src/survey.js";
import { faultsOf } from "./faults.js";

const side = fc.integer({ min: 1, max: 5 });
const machine = fc.record({
  shape: fc.oneof(
    fc.record({ size: fc.constantFrom(0, 0.3, 2, 7, 12, 25) }),
    fc.record({ width: side, depth: side }),
  ),
  cell: fc.integer({ min: -1, max: 2 }),
});

/** A plant in a hall of one of the given widths, with perhaps a dock and a furnace anywhere in it. */
const shop = (most: number, widths: number[]) =>
  fc
    .record({
      drawn: fc.array(machine, { minLength: 1, maxLength: most }),
      flows: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: 1, max: 99 }))),
      width: fc.constantFrom(...widths),
      aspect: fc.constantFrom(1, 1.5, 4),
      aisle: fc.constantFrom(0, 1.5),
      fixed: fc.subarray([
        { name: "Dock", size: 0, shared: true, x: 0, y: 5 },
        { name: "Furnace", size: 6, shared: true, x: 6, y: 4, width: 3, depth: 2 },
        { name: "Press", size: 4, shared: true, x: 9, y: 6 },
      ]),
      seed: fc.nat(),
    })
    .map(({ drawn, flows, width, aspect, aisle, fixed, seed }) => {
      const machines: MachineInput[] = [
        ...drawn.map(({ shape, cell }, at) => ({ name: `M${at}`, shared: cell < 0, ...shape })),
        ...fixed,
      ];
      const name = (index: number) => machines[index % machines.length].name;
      const plant = createPlant({
        machines,
        flows: flows.map(([from, to, flow]) => ({ from: name(from), to: name(to), flow })),
      });
      const cells = [0, 1, 2]
        .map((cell) => ({
          name: `C${cell}`,
          machines: drawn.flatMap((one, at) => (one.cell === cell ? `M${at}` : [])),
        }))
        .filter((cell) => cell.machines.length > 0);
      return { plant, cells, hall: { width, depth: width - 1, aspect, aisle }, seed };
    });

test("a roomy hall always gets a valid plan, whose travel is a recount", () => {
  fc.assert(
    fc.property(shop(3, [30, 4000]), ({ plant, cells, hall, seed }) => {
      expect(faultsOf(plant, cells, planFloor(plant, cells, hall, { seed }))).toEqual([]);
    }),
  );
});

test("whatever plan a brief run finds in a tight hall is valid", () => {
  let found = 0;
  fc.assert(
    fc.property(shop(14, [12, 15, 20]), ({ plant, cells, hall, seed }) => {
      const { site, planOf } = survey(plant, cells, hall);
      const effort = { pace: new Pace(startStopwatch({})), random: createRandom(seed), work: 1e5 };
      const places = runToEnd(arrange(reserveIdle(site), effort));
      if (!places) return;
      found++;
      expect(faultsOf(plant, cells, planOf(places))).toEqual([]);
    }),
  );
  expect(found).toBeGreaterThan(0);
});

test("changes that are kept or taken back leave what a fresh decoding gives", () => {
  fc.assert(
    fc.property(shop(12, [14, 40]), ({ plant, cells, hall, seed }) => {
      const { site } = survey(plant, cells, hall);
      const [tree, random] = [new Tree(site), createRandom(seed)];
      for (const level of tree.levels.toReversed()) arrangeInRows(tree, level, 8);
      const decodeAll = () => {
        const travel = new Travel(site);
        const decoder = new Decoder(site, tree, travel);
        tree.begin();
        tree.measureAll(0);
        decoder.try(Infinity);
        decoder.keep();
        travel.keep(travel.try());
        return { travel, decoder };
      };
      const { travel, decoder } = decodeAll();
      const changes = new Changes(tree, site, random);
      for (let step = 0; step < 300; step++) {
        tree.begin();
        if (!changes.make(random.int(tree.size))) continue;
        decoder.try(Infinity);
        const rise = travel.try();
        if (random.int(2)) {
          decoder.keep();
          travel.keep(rise);
        } else {
          tree.undo();
          travel.undo();
        }
      }
      const fresh = decodeAll();
      expect(travel.total).toBeCloseTo(fresh.travel.total, 4);
      expect(decoder.faults).toBe(fresh.decoder.faults);
    }),
  );
});
