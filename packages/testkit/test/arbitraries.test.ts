import { bruteForce, type Case, cases, plants, rulesFor } from "@cell/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

// A census of the generators, so its seed and size are fixed.
const census = { seed: 1, numRuns: 500, path: "" };
const sample = fc.sample(cases(), census);
const share = <T>(items: T[], has: (item: T) => unknown) => items.filter(has).length / items.length;

test("most cases have a real choice of layouts, and some have none", () => {
  const truths = sample.map(bruteForce);
  const hasChoice = share(
    truths,
    ({ layouts, best }) => best?.intercell && layouts.some((it) => it.intercell > best.intercell),
  );
  const impossible = share(truths, ({ best }) => !best);
  expect(hasChoice).toBeGreaterThan(0.6);
  expect(impossible).toBeGreaterThan(0.05);
  expect(impossible).toBeLessThan(0.2);
});

const machines = ({ plant }: Case) => plant.machines ?? [];
const demands = ({ plant }: Case) => (plant.routes ?? []).map(({ demand }) => demand);

test.each<[string, (given: Case) => unknown]>([
  ["fractional sizes", (it) => machines(it).some(({ size = 1 }) => size % 1)],
  ["zero sizes", (it) => machines(it).some(({ size }) => size === 0)],
  ["pins", (it) => machines(it).some(({ pin }) => pin)],
  ["shared machines", (it) => machines(it).some(({ shared }) => shared)],
  ["together", ({ rules }) => rules.together],
  ["apart", ({ rules }) => rules.apart],
  ["a minimum", ({ rules }) => rules.min],
  ["a cell count", ({ rules }) => typeof rules.cells === "number"],
  ["a range of counts", ({ rules }) => typeof rules.cells === "object"],
  ["the fewest cells", ({ rules }) => rules.cells === "fewest"],
  ["a free count", ({ rules }) => rules.cells === undefined],
  ["from-to flows", ({ plant }) => plant.flows],
  ["batches", ({ plant }) => plant.routes?.some(({ batch }) => batch)],
  ["unordered routes", ({ plant }) => plant.routes?.some(({ unordered }) => unordered)],
  ["0.001 beside 3e9", (it) => demands(it).includes(0.001) && demands(it).includes(3e9)],
])("cases often hold %s", (_, has) => {
  expect(share(sample, has)).toBeGreaterThan(0.05);
});

test("plain cases hold limits only", () => {
  for (const { plant, rules } of fc.sample(cases({ plain: true }), census)) {
    expect(plant.machines?.flatMap(Object.keys).filter((key) => key !== "name")).toEqual([]);
    expect(rules.together ?? rules.apart).toBeUndefined();
  }
});

test("most rules for a given plant can be kept", () => {
  const drawn = plants({ maxMachines: 6 }).chain((plant) =>
    rulesFor(plant).map((rules) => ({ plant, rules })),
  );
  expect(share(fc.sample(drawn, census), (it) => bruteForce(it).best)).toBeGreaterThan(0.75);
});
