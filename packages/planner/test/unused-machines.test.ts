import { createPlant, findViolations } from "@cell/model";
import { describe, expect, test } from "vitest";
import { plan } from "../src/index.js";

const flows = Array.from({ length: 40 }, (_, at) => ({
  from: `M${at % 12}`,
  to: `M${(at * at + 1) % 11}`,
  flow: 1 + ((at * 7) % 13),
}));
const assets = (data = {}) => Array.from({ length: 300 }, (_, at) => ({ name: `A${at}`, ...data }));

describe("a list of unused machines", async () => {
  const { moves } = await plan(createPlant({ flows }), { rules: { max: 4 } });

  test.each([{}, { min: 3 }, { cells: "fewest" }, { cells: 90 }])(
    "keeps the proof under %o",
    async (more) => {
      const plant = createPlant({ flows, machines: assets() });
      const rules = { max: 4, ...more };
      const result = await plan(plant, { rules });
      expect(result).toMatchObject({ status: "optimal", moves });
      expect(findViolations(plant, rules, result.cells)).toEqual([]);
    },
  );

  test("stands in cells that are marked idle", async () => {
    const { cells } = await plan(createPlant({ flows, machines: assets() }), { rules: { max: 4 } });
    const unused = cells.filter(({ machines }) => machines.some((name) => name.startsWith("A")));
    expect(unused).toHaveLength(75);
    expect(unused.every(({ idle }) => idle)).toBe(true);
    expect(cells.flatMap(({ idle, name }) => (idle ? [] : name))).toEqual(["1", "2", "3"]);
  });

  test("stays where it stands today", async () => {
    const machines = assets().map(({ name }, at) => ({ name, cell: `Bay ${at % 100}` }));
    const { status, current } = await plan(createPlant({ flows, machines }), { rules: { max: 4 } });
    expect(status).toBe("optimal");
    expect(current.relocations.filter(({ from }) => from !== null)).toEqual([]);
  });
});
