import { describe, expect, test } from "vitest";
import { file, flowsOf, read, refusal, routes } from "./read.js";

const ROUTES =
  "part,route\nPump,Press > Test\nRotor,Balance > Wash\nShaft,Saw > Lathe\nHousing,Mill > Wash";
const demand = file("part,demand\nPump,100\nShaft,20", "demand.csv");
const bom = (lines: string, header = "parent,component,quantity") =>
  file(`${header}\n${lines}`, "bom.csv");
const LINES = "Pump,Rotor,1\nPump,Housing,2\nPump,Bought seal,4\nRotor,Shaft,3";
const FLOWS = {
  "Press > Test": 100,
  "Balance > Wash": 100,
  "Saw > Lathe": 320,
  "Mill > Wash": 200,
  "Wash > Press": 300,
  "Lathe > Balance": 300,
};

describe("a bill of materials", () => {
  test("passes demand down, and moves each piece to its parent", async () => {
    const { plant, warnings } = await read(ROUTES, { demand, bom: bom(LINES) });
    expect([flowsOf(plant), warnings]).toEqual([FLOWS, []]);
  });

  test.each([
    [
      "Product,Quantity,BoM Lines/Component,BoM Lines/Quantity",
      "Pump,1,Rotor,1\n,,Housing,2\nRotor,1,Shaft,3",
    ],
    [
      "Material,Base quantity,Item,Component,Quantity",
      "Pump,10,0010,Rotor,10\nPump,10,0020,Housing,20\nRotor,2,0010,Shaft,6",
    ],
    [
      "Level,Parent,Part,Qty Per",
      "0,,Pump,\n1,Pump,Rotor,1\n2,Rotor,Shaft,3\n1,Pump,Housing,2\n0,,Spare kit,\n1,Spare kit,Rotor,1\n2,Rotor,Shaft,3",
    ],
    ["ParentPart,ChildPart,QtyPer", "Pump,Rotor,1\nPump,Housing,1\nPump,Housing,1\nRotor,Shaft,3"],
  ])("as an ERP exports it: %s", async (header, lines) => {
    expect(flowsOf((await read(ROUTES, { demand, bom: bom(lines, header) })).plant)).toEqual(FLOWS);
  });

  test("a parent without a route passes its components up, and may have the demand", async () => {
    const lines = "Set,Pump,2\nSet,Housing,1\nPump,Kit,2\nKit,Shaft,3";
    const { plant } = await read(ROUTES, { demand: file("part,demand\nSet,5"), bom: bom(lines) });
    expect(flowsOf(plant)).toEqual({
      "Press > Test": 10,
      "Mill > Wash": 5,
      "Saw > Lathe": 60,
      "Lathe > Press": 60,
    });
  });

  test("without any demand, one of each finished good is made", async () => {
    const made = await routes(ROUTES, { bom: bom(LINES) });
    expect(made.map((route) => route.split(":")[0])).toEqual([
      "Pump 1",
      "Rotor 1",
      "Shaft 3",
      "Housing 2",
    ]);
  });

  test("components may have a demand of 0 in the routings, without any doubt", async () => {
    const given = ROUTES.replace("part,", "part,demand,").replace(
      /^(?!part)(\w+),/gm,
      (_, part) => `${part},${part === "Pump" ? 100 : 0},`,
    );
    expect((await read(given, { bom: bom(LINES) })).warnings).toEqual([]);
  });

  test("a component travels in its containers, and its hours follow its demand", async () => {
    const operations = "part,step,machine,demand,batch,run (h)\nP,1,Press,10,,1\nC,1,Saw,0,8,0.5";
    const { plant } = await read(operations, { split: true, bom: bom("P,C,3") });
    expect([flowsOf(plant), plant.routes[1].hours]).toEqual([{ "Saw > Press": 4 }, [15]]);
  });

  test("is asked for where most parts get no demand", async () => {
    const { doubts } = await read(ROUTES, { demand: file("part,demand\nPump,100") });
    expect(doubts).toEqual([expect.stringMatching(/3 of 4 parts have a demand of 0.*--bom/)]);
  });

  test("a slip in a part's name is no bought part", async () => {
    const { doubts } = await read(ROUTES, { demand, bom: bom("Pump,Rotor.,1\nRotor,Shaft,1") });
    expect(doubts).toEqual([expect.stringContaining('"Rotor." is not "Rotor"')]);
  });

  test.each([
    [
      "Set,Pump,1\nPump,Rotor,1\nRotor,Pump,1\nRotor,Shaft,1",
      /"Pump" goes into itself through "Rotor" \(rows 3 and 4\)/,
    ],
    ["Pump,Pump,1", /"Pump" goes into itself \(row 2\)/],
    ["Pump,Rotor,-1", /row 2.*negative/],
    ["Pump,Rotor,1\nPump,Shaft,", /row 3.*no quantity/],
    ["Pump,Rotor,1e60\nRotor,Shaft,1e60", /"Shaft" comes to more than/],
    ["X,Y,1", /none of its parts/],
  ])("refuses %j", async (lines, expected) => {
    const { message, details } = await refusal(ROUTES, { demand, bom: bom(lines) });
    expect(message).toMatch(expected);
    expect(details).toMatchObject({ name: "bom.csv", isBom: true });
  });
});

describe("a demand table of orders", () => {
  const ORDERS =
    "work_order_id,operation_seq,resource_id\nW1,10,Saw\nW1,20,Mill\nW2,10,Saw\nW2,20,Drill\nW2,30,Mill";
  const WITH_PARTS = "order,part,route\n1,P,A > B\n2,P,A > C";

  test("gives each order its quantity and its part", async () => {
    const table = file("work_order_id,part_number,quantity\nW1,Clevis,30\nW2,Strap,12");
    expect(await routes(ORDERS, { demand: table })).toEqual([
      "Clevis 30: Saw > Mill",
      "Strap 12: Saw > Drill > Mill",
    ]);
  });

  test.each(["order,qty\n1,30\n2,10", "order,part,qty\n1,P,30\n2,P,10"])(
    "does not share a part's demand evenly: %j",
    async (table) => {
      expect(await routes(WITH_PARTS, { demand: file(table) })).toEqual([
        "P 30: A > B",
        "P 10: A > C",
      ]);
    },
  );

  test("sales orders that have the same numbers are added up by part", async () => {
    const table = file("order,part,qty\n1,Q,3\n2,P,10\n7,P,30");
    expect(await routes(WITH_PARTS, { demand: table })).toEqual(["P 20: A > B", "P 20: A > C"]);
  });

  test("is added up by part on request", async () => {
    const table = { ...file("order,part,qty\n1,P,30\n2,P,10"), columns: { order: "" } };
    expect(await routes(WITH_PARTS, { demand: table })).toEqual(["P 20: A > B", "P 20: A > C"]);
  });

  test("is refused where no order matches", async () => {
    expect((await refusal(ORDERS, { demand: file("order,qty\nX,3") })).message).toContain(
      "none of its orders",
    );
  });
});
