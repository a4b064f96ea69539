import { createPlant, ImpossibleError } from "@cell/model";
import { expect, test, vi } from "vitest";
import { plan, serveSearches } from "../src/index.js";

/** Three machines in a line, and enough docks that a second thread is started. */
const PLANT = createPlant({
  machines: [
    ...[..."ABC"].map((name) => ({ name, size: 20 })),
    ...[..."DEFGHIJKL"].map((name, at) => ({ name, size: 0, shared: true, x: 0, y: at / 2 })),
  ],
  routes: [{ part: "Shaft", demand: 10, machines: [..."DABC"] }],
});
const OPTIONS = { rules: { max: 40 }, hall: { width: 24, depth: 16, aisle: 1 } };

test("one seed gives one floor plan on any number of threads, and reports its travel", async () => {
  const onProgress = vi.fn();
  const { floor, work } = await plan(PLANT, { ...OPTIONS, onProgress });
  expect(onProgress.mock.lastCall?.[0]).toMatchObject({ travel: floor?.travel, work });
  expect(floor?.machines).toHaveLength(12);

  const spawnThread = vi.fn(({ onMessage }) => {
    const receive = serveSearches((reply) => onMessage(structuredClone(reply)));
    return { postMessage: (request) => receive(structuredClone(request)), terminate() {} };
  });
  const threaded = await plan(PLANT, { ...OPTIONS, threads: 2, spawnThread });
  expect(threaded).toMatchObject({ floor, work });
  expect(spawnThread).toHaveBeenCalled();
});

test("a hall without a plan keeps the cells, and one that is too small is refused", async () => {
  const result = await plan(PLANT, { ...OPTIONS, hall: { width: 9, depth: 7, aisle: 3 } });
  expect(result.floorFailure).toContain("Narrow the aisles");
  expect(result.floor).toBeUndefined();
  expect(result.cells.flatMap(({ machines }) => machines)).toHaveLength(3);
  const small = plan(PLANT, { ...OPTIONS, hall: { width: 7, depth: 8 } });
  await expect(small).rejects.toThrow(ImpossibleError);
});
