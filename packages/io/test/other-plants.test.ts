import { type ReadOptions, readPlant } from "@cell/io";
import { describe, expect, test } from "vitest";
import { type Content, file, flowsOf, read, refusal } from "./read.js";

/** A table whose rows are separated by " / ". */
const table = (rows: string) => rows.replaceAll(" / ", "\n");
const flows = async (text: Content, options?: ReadOptions) =>
  flowsOf((await read(text, options)).plant);
const doubts = async (text: Content, options?: ReadOptions) =>
  ((await read(text, options)).doubts ?? []).join("\n");

describe("5 pieces from the saw to the mill, and 7 on to the drill", () => {
  const right = { "Saw > Mill": 5, "Mill > Drill": 7 };
  const chart = "Saw,0,5,0 / Mill,0,0,7 / Drill,0,0,0";
  const pairs = "Saw,Mill,5 / Mill,Drill,7";
  const orders = "W,1,Saw,5 / W,2,Mill,5 / V,1,Mill,7 / V,2,Drill,7";

  test.each([
    [
      "setups with steps of their own",
      "order,step,machine,qty / W,10,Saw,5 / W,20,Mill,0 / W,25,Mill,5 / W,30,Drill,0 / W,35,Drill,7",
    ],
    ["a reversed booking", `order,step,machine,yield / ${orders} / W,2,Mill,9 / W,2,Mill,-9`],
    ["good pieces in Italian", `Commessa,Fase,Macchina,Pezzi buoni / ${orders}`],
    ["confirmed pieces in German", `Auftrag,AFO,Maschine,Rückmeldemenge / ${orders}`],
    [
      "rows for labour",
      "order,step,resource,resource type,qty / W,1,Crew,Labor,5 / W,1,Saw,Machine,5 / W,2,Crew,Labor,5 / W,2,Mill,Machine,5 / W,3,Drill,Labor,7",
    ],
    [
      "Odoo's work orders",
      "name,production_id/name,workcenter_id/name,qty_production / Cut,MO1,Saw,5 / Face,MO1,Mill,5 / Face,MO2,Mill,7 / Bore,MO2,Drill,7",
    ],
    [
      "a second table right under the first",
      `order,step,machine,qty / ${orders} / Material,Density,Supplier,Price / Steel,7.8,Acme,2`,
    ],
    [
      "a vague header over two rows",
      "Product,Volume,Operations, / ,,1,2 / A,5,Saw,Mill / B,7,Mill,Drill",
    ],
    ["a chart with areas in German", `Von,Saw,Mill,Drill / Fläche,20,35,10 / ${chart}`],
    ["a chart with full names", `,Saw,Mill,Drill / ,Band saw,Knee mill,Radial drill / ${chart}`],
    [
      "a chart under one of distances",
      `Distances / ,Saw,Mill,Drill / Saw,0,9,4 / Mill,9,0,3 / Drill,4,3,0 /  / Flows / ,Saw,Mill,Drill / ${chart}`,
    ],
    [
      "a list over one of distances",
      `from,to,trips / ${pairs} /  / from,to,distance / Saw,Mill,30`,
    ],
    ["a list in German", `Von Arbeitsplatz,Nach Arbeitsplatz,Transporte pro Tag / ${pairs}`],
    ["a list in French", `Poste de départ,Poste d'arrivée,Nombre de trajets / ${pairs}`],
    ["a list of successors", `Predecessor machine,Successor machine,Frequency / ${pairs}`],
  ])("are read without doubt from %s", async (_, rows) => {
    expect(await flows(table(rows))).toEqual(right);
    expect(await doubts(table(rows))).toBe("");
  });

  test("are read on the advice of a doubt about an unread column", async () => {
    const text = table(`from,to,n / ${pairs}`);
    expect(await doubts(text)).toContain("try --column flow=n");
    expect(await flows(text, { columns: { flow: "n" } })).toEqual(right);
    expect(await doubts(text, { columns: { flow: "" } })).toBe("");
  });

  test("are read from a forecast by month, and by a routing's number on advice", async () => {
    const text = table("part,route / A,Saw > Mill / B,Mill > Drill");
    const months = file(table("item,Jan,Feb,March / A,2,,3 / B,1,2,4"));
    expect(await flows(text, { demand: months })).toEqual(right);
    const demand = file(table("part,plan,demand / Lug,A,5 / Pin,B,7"));
    expect((await refusal(text, { demand })).message).toContain("--column demand.part=plan");
    expect(await flows(text, { demand: { ...demand, columns: { part: "plan" } } })).toEqual(right);
  });

  test("are read beside a list of areas", async () => {
    const files = [`order,step,machine,qty / ${orders}`, "machine,area / Saw,4 / Mill,9"];
    const { plant } = await readPlant(files.map((rows, place) => file(table(rows), `${place}`)));
    expect(plant.machines.map(({ size }) => size)).toEqual([4, 9, 1]);
  });

  test.each([
    [`From,To,Distance (m) / ${pairs}`, "distances"],
    [`,Saw,Mill,Drill / Employees,2,3,1 / ${chart}`, "a row for Employees"],
  ])("are doubted in %s", async (rows, sign) => {
    expect(await doubts(table(rows))).toContain(sign);
  });

  test("are not doubted beside a store that supplies every machine", async () => {
    expect(await doubts(table(`,Saw,Mill,Drill / Stores,2,3,1 / ${chart}`))).toBe("");
  });
});

describe("a column that only seems to name the machines", () => {
  const places = ["Saw", "Mill", "Drill"];
  const log = (header: string, other: (order: number, step: number) => string) =>
    [
      `order,step,${header}`,
      ...[0, 1, 2].flatMap((order) =>
        places.map((place, step) => `W${order},${step},${place},${other(order, step)}`),
      ),
    ].join("\n");

  test.each([
    ["activity,resource", (order: number, step: number) => ["Ann", "Bo", "Cy"][(order + step) % 3]],
    ["activity,resource", (_: number, step: number) => `User_${step}`],
    ["machine_type,machine_no", (order: number, step: number) => `${1 + ((order + step) % 2)}`],
    ["process,machine", (_: number, step: number) => (step % 2 ? "Yes" : "No")],
  ])("is doubted under %s, with advice that works", async (header, other) => {
    const [machine] = header.split(",");
    const text = log(header, other);
    expect(await doubts(text)).toContain(`try --column machine=${machine}.`);
    expect(await flows(text, { columns: { machine } })).toEqual({
      "Saw > Mill": 3,
      "Mill > Drill": 3,
    });
  });

  test("is not doubted where every machine has a setup, a run and a cleaning", async () => {
    const rows = places.flatMap((place, step) =>
      ["Setup", "Run", "Clean"].map((phase) => `W,${step},${phase},${place}`),
    );
    expect(await doubts(["order,step,activity,resource", ...rows].join("\n"))).toBe("");
  });
});

describe("names", () => {
  test("are a list with & only where the pieces are machines", async () => {
    const text = (name: string) => table(`part,step,machine / A,1,${name} / A,2,M3`);
    expect(await flows(text("M1 & M2"))).toEqual({ "M1 > M3": 1 });
    expect(await flows(text("Cut & Bend"))).toEqual({ "Cut & Bend > M3": 1 });
  });

  test("of parts are a list with a space only where the pieces are part numbers", async () => {
    const text = (one: string, other: string) =>
      [
        "part,step,machine",
        ...[one, other, `${one} ${other}`].map((part) => `${part},1,A\n${part},2,B`),
      ].join("\n");
    expect((await refusal(text("P1", "P2"))).message).toContain("lists of several parts");
    expect(await flows(text("Pump", "Housing"))).toEqual({ "A > B": 3 });
  });

  test("of parts are doubted where a digit stands for a letter", async () => {
    const text = table("part,step,machine / Flange,1,A / F1ange,2,B / Flange,3,C");
    expect(await doubts(text)).toContain('"Flange" / "F1ange"');
  });

  test("of routings are not split at their hyphens", async () => {
    const { message } = await refusal(table("part,routing / A,STD-01 / B,STD-02"));
    expect(message).toContain("names of routings");
  });

  test("of orders that lost their zeros are named as the cause", async () => {
    const demand = file(table("order,material,qty / 100,Lug,5"));
    const text = table("order,step,machine / 00100,1,A / 00100,2,B");
    expect((await refusal(text, { demand })).message).toContain('"100" is not "00100"');
  });

  test.each([
    ["Ta\xfelama", "windows-1254", "Taşlama"],
    ["S\x8age", "macintosh", "Säge"],
    ["S\x84ge", "cp850", "Säge"],
    ["Pr\x81fung", "cp850", "Prüfung"],
  ])("in another code page are doubted: %s", async (raw, encoding, name) => {
    const bytes = Uint8Array.from(`part,route\nA,${raw} > Mill`, (sign) => sign.charCodeAt(0));
    expect(await doubts(bytes)).toContain(`--encoding ${encoding}`);
    expect(await flows(bytes, { encoding })).toEqual({ [`${name} > Mill`]: 1 });
  });
});

test("routes without a header are read on the advice of their refusal", async () => {
  const text = table("P1,M1,M3 / P2,M2,M1,M3 / P3,M2,M1 / P4,M2,M1,M3");
  expect((await refusal(text)).message).toContain("try --header-row 0 --shape route-columns");
  expect(await flows(text, { headerRow: 0, shape: "route-columns" })).toEqual({
    "M1 > M3": 3,
    "M2 > M1": 3,
  });
});

describe("a bill of materials with a phantom kit and a bought tyre", () => {
  const text = table("part,route / Bike,Fit / Wheel,Lace / Rim,Roll");
  const options = (rows: string) => ({
    demand: file("part,demand\nBike,10"),
    bom: file(table(rows)),
  });

  test.each([
    "level,part,qty / 0,Bike,1 / 1,Kit,2 / 2,Wheel,1 / 3,Rim,3 / 2,Tyre,1",
    "Stufe,Komponente,Menge / 0,Bike, / .1,Kit,2 / ..2,Tyre,1 / ..2,Wheel,1 / ...3,Rim,3",
    "level,part,qty / 1,Bike,1 / 1.1,Kit,2 / 1.1.1,Wheel,1 / 1.1.1.1,Rim,3 / 1.1.2,Tyre,1",
    "end item,level,component,qty / Bike,1,Kit,2 / Bike,2,Wheel,1 / Bike,3,Rim,3 / Bike,2,Tyre,1",
    "item,parent,qty / Kit,Bike,2 / Tyre,Kit,1 / Wheel,Kit,1 / Rim,Wheel,3 / Bike,,1",
    "Production BOM No.,No.,Quantity per / Bike,Kit,2 / Kit,Wheel,1 / Kit,Tyre,1 / Wheel,Rim,3",
    "product_tmpl_id,product_qty,bom_line_ids/product_id,bom_line_ids/product_qty / Bike,5,Kit,10 / Kit,2,Tyre,2 / ,,Wheel,2 / Wheel,1,Rim,3",
  ])("is read from %s", async (rows) => {
    expect(await flows(text, options(rows))).toEqual({ "Lace > Fit": 20, "Roll > Lace": 60 });
    expect(await doubts(text, options(rows))).toBe("");
  });

  test.each([
    ["parent,component,qty / Wheel,Bike,2 / Rim,Wheel,3", "--column bom.parent=component"],
    ["level,part,qty / 1,Bike,1 / 1,Wheel,2 / 2,Rim,3", "quantities at its top level"],
  ])("is doubted in %s", async (rows, advice) => {
    expect(await doubts(text, options(rows))).toContain(advice);
  });
});

test.each([
  ["Cycle time (mm:ss)", "01:30", 3],
  ["CT (s),C/O (min)", "30,30", 1.5],
  ["UPH", "20", 6],
  ["Setup (h),Run (h),Batch size", "1,0.1,50", 15],
  ["Setup (h),Run time per batch (h),Lot size", "1,2,50", 9],
])("120 pieces under %s take their hours", async (headers, values, hours) => {
  const text = `part,step,machine,qty,${headers}\nA,1,Saw,120,${values}\nA,2,Mill,120,${values}`;
  const { plant } = await read(text, { split: true });
  expect(plant.routes[0].hours?.[0]).toBeCloseTo(hours);
});
