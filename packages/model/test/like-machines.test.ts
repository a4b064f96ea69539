import { expect, test } from "vitest";
import { createPlant } from "../src/index.js";
import { expandMachines, namePurchases, purchasesIn, routedPlant } from "../src/internal.js";

const namesOf = (machines) =>
  expandMachines(createPlant({ machines }))
    .flat()
    .map((it) => it.name);

test("a count gives numbered names that no other machine has", () => {
  expect(
    namesOf([{ name: "Lathe", count: 2 }, { name: "lathe #1" }, { name: "Saw", count: 1 }]),
  ).toEqual(["Lathe #2", "Lathe #3", "lathe #1", "Saw"]);
});

test("a huge count, and a type that is another type's machine, are refused", () => {
  expect(() => namesOf([{ name: "Lathe", count: 1e9 }])).toThrow("above the limit of 10,000");
  expect(() =>
    namesOf([
      { name: "A", type: "B" },
      { name: "B", type: "C" },
    ]),
  ).toThrow("B is a type");
});

test("the name of a purchase tells what it copies", () => {
  const machines = [
    { name: "Mill #1", type: "Mill" },
    { name: "Mill #2", type: "Mill", size: 2 },
  ];
  const owned = expandMachines(createPlant({ machines })).flat();
  const bought = namePurchases(owned, [...owned, owned[0]]);
  expect(bought.map(({ machine }) => machine)).toEqual(["Mill #3", "Mill #2 #2", "Mill #4"]);
  expect(purchasesIn(owned, [{ name: "1", machines: bought.map((it) => it.machine) }])).toEqual(
    bought,
  );
});

test("like machines in one cell share its work", () => {
  const plant = createPlant({
    machines: [{ name: "Lathe", count: 2 }],
    routes: [5, 9, 3].map((demand) => ({ part: `P${demand}`, demand, machines: ["Lathe"] })),
  });
  const cells = [{ name: "1", machines: ["Lathe #1", "Lathe #2"] }];
  expect(routedPlant(plant, { cells })).toBe(plant);
  const { routes } = routedPlant(plant, { cells, routing: [] });
  expect(routes.map(({ machines }) => machines)).toEqual([[1], [0], [1]]);
});
