import { readPlant } from "@cell/io";
import { createPlant } from "@cell/model";
import { plan } from "@cell/planner";
import { renderReport } from "@cell/report";
import { expect, test } from "vitest";

test("a name that looks like a workbook's own escape comes back from one unchanged", async () => {
  const names = ["M_x0041_x0042_", "_x005F_", "𠮷田🔧"];
  const plant = createPlant({ routes: [{ part: "P", demand: 1, machines: names }] });
  const result = await plan(plant, { solver: "tabu" });
  const bytes = (await renderReport("xlsx", { plant, result })) as Uint8Array;
  const routes = new TextEncoder().encode(`part,demand,route\nP,1,${names.join(" > ")}`);
  const read = await readPlant(
    { name: "routes.csv", bytes: routes },
    { machines: { name: "report.xlsx", bytes, sheet: "Machines" } },
  );
  expect(read.plant.machines).toMatchObject(names.map((name) => ({ name, cell: "1" })));
});
