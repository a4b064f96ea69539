import type { ReadOptions } from "@cell/io";
import { describe, expect, test } from "vitest";
import { type Content, flowsOf, read, refusal, workbook } from "./read.js";

const table = (...rows: string[]) => rows.join("\n");
const flows = async (content: Content, options?: ReadOptions) =>
  flowsOf((await read(content, options)).plant);
const doubts = async (content: Content, options?: ReadOptions) =>
  (await read(content, options)).doubts?.join("\n") ?? "";

/** The options for the flags that follow some words of a message, as a user would copy them. */
function follow(message: string, after: string): ReadOptions {
  expect(message).toContain(after);
  const flags = /^( ?--[\w-]+ ("[^"]*"|[\w=#-]+))+/.exec(message.split(after)[1].trim())?.[0] ?? "";
  const options = { columns: {} };
  for (const [, flag, quoted] of flags.matchAll(/--([\w-]+) ("[^"]*"|\S+)/g)) {
    const value = quoted.replaceAll('"', "");
    if (flag === "column") Object.assign(options.columns, Object.fromEntries([value.split("=")]));
    else Object.assign(options, flag === "header-row" ? { headerRow: +value } : { [flag]: value });
  }
  return options;
}

const OFFERED = "If it fits your file, try";
const AS_IT_IS = "To read it as it is, pass";

describe("a better reading is taken, and named", () => {
  test.each([
    [
      "a log with numbered resources",
      table(
        "Start Time,Order Identifier,Main Resource,Resource 0,Resource 1",
        "2026-01-05 08:00,901,Saw,Saw,Trolley",
        "2026-01-05 08:20,901,Mill,Trolley,Mill",
        "2026-01-05 08:25,902,Saw,Cart,Saw",
        "2026-01-05 09:10,902,Mill,Mill,Cart",
      ),
      '--column "machine=Main Resource"',
    ],
    [
      "a machine column that never changes",
      table(
        "Part,Step,Machine,Work Center",
        "P,1,any,Saw",
        "P,2,any,Mill",
        "Q,1,any,Saw",
        "Q,2,any,Mill",
      ),
      '--column "machine=Work Center"',
    ],
    [
      "an order that is an operation's own number",
      table("Job,Part,Step,Machine", "1,P,1,Saw", "2,P,2,Mill", "3,Q,1,Saw", "4,Q,2,Mill"),
      "--column order=",
    ],
    [
      "a quantity that is nearly always 0",
      table(
        "Order,Step,Machine,Operation Qty,Order Qty",
        "1,1,Saw,0,1",
        "1,2,Mill,0,1",
        "2,1,Saw,1,1",
        "2,2,Mill,0,1",
      ),
      '--column "demand=Order Qty"',
    ],
    [
      "a log whose runs are called charges",
      table(
        "Product,Charge,Machine,Start",
        "P,a,Saw,2026-01-01",
        "P,a,Mill,2026-01-02",
        "P,b,Saw,2026-01-03",
        "P,b,Mill,2026-01-04",
      ),
      "--column order=Charge",
    ],
  ])("in %s", async (_, text, flags) => {
    const { plant, warnings, doubts } = await read(text);
    expect([flowsOf(plant), doubts]).toEqual([{ "Saw > Mill": 2 }, undefined]);
    expect(warnings.join()).toContain(`as if with ${flags}`);
  });

  test("but not against the user's word", async () => {
    const text = table(
      "Part,Step,Machine,Work Center",
      "P,1,any,Saw",
      "P,2,any,Mill",
      "Q,1,any,Saw",
      "Q,2,any,Mill",
    );
    const options = { columns: { machine: "Machine" } };
    expect(await flows(text, options)).toEqual({});
    expect(await doubts(text, options)).toContain("No part moves");
  });
});

test("two readings that fit equally are refused, with the flag for each", async () => {
  const text = table(
    "Part,Step,Machine,Work Center,Department",
    "P,1,any,Saw,North",
    "P,2,any,Mill,South",
  );
  const { message } = await refusal(text);
  expect(await flows(text, follow(message, "Choose one:"))).toEqual({ "Saw > Mill": 1 });
  expect(await flows(text, follow(message, '" or'))).toEqual({ "North > South": 1 });
});

describe("a plant that is surely wrong is refused", () => {
  test.each(["flow_a", "RT-001", "Route A"])("where the route is its id, %s", async (id) => {
    const text = table(
      "ROUTE,STEP,TLSET,PTIME",
      `${id},1,Bench,1.5`,
      `${id},2,Oven,2.5`,
      `${id},3,Bench,2`,
    );
    const { message } = await refusal(text);
    expect(await flows(text, follow(message, OFFERED))).toEqual({
      "Bench > Oven": 1,
      "Oven > Bench": 1,
    });
  });

  test.each([
    ["times", "Part,Step 1,Step 2,Step 3\nLug,1.5,0.25,2\nPin,0.5,3.25,1.5", "times or prices"],
    ["minutes", "Part,Op 1,Op 2\nLug,5 min,12 min\nPin,3 min,5 min", "times or prices"],
    ["times of day", "Part,Op 1,Op 2\nLug,0:30,1:15\nPin,2:00,0:45", "times or prices"],
    ["routings' names", "Part,Route\nLug,RT-001\nPin,RT-002", "names of routings"],
    [
      "lists of codes",
      'Station,Part,Start\n1,"A1, B2",2026-05-04\n2,"A1, C3",2026-05-05',
      "several parts",
    ],
    ["prices", "Part,Op 1,Op 2\nLug,$5,$12\nPin,$3,$5", "times or prices"],
    ["other facts", "Part,Setup time,Run time,Weight\nLug,1,2,3\nPin,2,1,3", "look like headers"],
    [
      "lists of parts",
      "Station,Part,Start\n1,B1;B1;N4,2026-05-04\n2,B1;B1;N4,2026-05-05\n2,W7;N4,2026-05-05",
      "several parts",
    ],
    [
      "a row of data as its header",
      "Name,Type,Sort,Site\nStool,routing,Article,Works\nLegs,timed,Raw,Works\nGlue,fixed,Raw,Works",
      "like the data",
    ],
  ])("where it has %s, unless the user insists", async (_, text, sign) => {
    const { message } = await refusal(text);
    expect(message).toContain(sign);
    expect((await read(text, follow(message, AS_IT_IS))).doubts?.length).toBeGreaterThan(0);
  });
});

describe("a doubt remains, and its advice removes it", () => {
  test("where a part starts over", async () => {
    const rows = ["a,Saw", "a,Mill", "b,Saw", "b,Mill"].map(
      (row, day) => `P,${row},2026-01-0${day + 1}`,
    );
    const text = table("Product,Tag,Machine,Start", ...rows);
    const options = follow(await doubts(text), OFFERED);
    expect([await flows(text, options), await doubts(text, options)]).toEqual([
      { "Saw > Mill": 2 },
      "",
    ]);
  });

  test("where a part's steps come again in a log", async () => {
    const rows = ["a,1,Saw", "a,2,Mill", "b,1,Saw", "b,2,Mill"].map(
      (row, day) => `P,${row},2026-01-0${day + 1}`,
    );
    const text = table("Product,Tag,Step,Machine,Start", ...rows);
    expect(await flows(text, follow(await doubts(text), OFFERED))).toEqual({ "Saw > Mill": 2 });
  });

  test("where a time is a duration", async () => {
    const text = table("job,machine,time", "J,A,5", "J,B,9", "J,C,2");
    const options = follow(await doubts(text), OFFERED);
    expect([await flows(text, options), await doubts(text, options)]).toEqual([
      { "A > B": 1, "B > C": 1 },
      "",
    ]);
  });

  test("where names may be lists", async () => {
    const text = table("part,step,machine", 'P,1,"Saw, Laser"', 'P,2,"Drill, Punch"');
    expect(await doubts(text)).toContain('--split --route-separator ","');
    const { plant, doubts: left } = await read(text, { split: true, routeSeparator: "," });
    expect([plant.routes[0].eligible, left]).toEqual([[["Laser"], ["Punch"]], undefined]);
    expect(await doubts(text, { routeSeparator: "none" })).toBe("");
  });

  test("where most operations have a quantity of 0", async () => {
    const text = table(
      "Order,Step,Machine,Qty Completed",
      "1,1,Saw,5",
      "1,2,Mill,0",
      "2,1,Saw,0",
      "2,2,Mill,0",
    );
    const options = follow(await doubts(text), "once with");
    expect([await flows(text, options), await doubts(text, options)]).toEqual([
      { "Saw > Mill": 2 },
      "",
    ]);
  });

  test("where most routes stay on one machine", async () => {
    const rows = ["P", "Q", "R", "S"].flatMap((part, place) => [
      `${place},${part},Saw`,
      `${place && place + 4},${part},Mill`,
    ]);
    const text = table("Job,Part,Machine", ...rows);
    expect(await flows(text, follow(await doubts(text), OFFERED))).toEqual({ "Saw > Mill": 4 });
  });

  test.each([
    ["Vrta\xe8ka", "Vrtačka"],
    ["Sva\xf8ov\xe1n\xed", "Svařování"],
    ["Pi\xb3a", "Piła"],
    ["Fest\xf5", "Festő"],
    ["Ta\xfelama \xe7\xfdk\xfd\xfe", "Taşlama çıkış"],
    ["\xce\xd2\xca", "ОТК"],
  ])("where %s reads better as %s", async (written, name) => {
    const bytes = Buffer.from(`from;to;flow\n${written};B;5`, "latin1");
    const options = follow(await doubts(bytes), "pass");
    expect([await flows(bytes, options), await doubts(bytes, options)]).toEqual([
      { [`${name} > B`]: 5 },
      "",
    ]);
  });

  test("where another sheet fits as well", async () => {
    const sheet = (name: string, route: string) => ({
      name,
      rows: [
        ["Part", "Route"],
        [name, route],
      ],
    });
    const book = workbook(sheet("Turning", "A > B"), sheet("Welding", "C > D"));
    expect(await doubts(book)).toMatch(/--sheet NAME.*--add-sheet NAME.*--all-sheets/);
    const options = { allSheets: true };
    expect([await flows(book, options), await doubts(book, options)]).toEqual([
      { "A > B": 1, "C > D": 1 },
      "",
    ]);
  });

  test("where a second table may hold routings too", async () => {
    const text = table("Part,Route", "P,A > B", "", "Item,Sequence of machines", "Q,C > D");
    expect(await flows(text)).toEqual({ "A > B": 1 });
    expect(await flows(text, follow(await doubts(text), "instead, pass"))).toEqual({ "C > D": 1 });
  });
});

test.each([
  [
    "a slip in a part",
    "part,step,machine\nShaft.,10,A\nShaft,20,B\nShaft,30,C",
    '"Shaft." / "Shaft"',
  ],
  ["a slip in an order", "order,step,machine\nWO-1,10,A\nWO1,20,B\nWO1,30,C", '"WO-1" / "WO1"'],
  ["a mistyped part", "part,step,machine\nShaft,10,A\nShfat,20,B\nShaft,30,C", '"Shaft" / "Shfat"'],
  ["lists among flows", "from,to\nM1;M2,M3\nM3,M1", "look like lists"],
  ["steps for machines", "Part,Step,Activity\nP,1,O1\nP,2,O2", "the steps of a route"],
  [
    "whole times for machines",
    "Job,Op 1,Op 2,Op 3\nA,54,7,16\nB,83,3,89\nC,15,11,49",
    "times or prices",
  ],
  [
    "descriptions for machines",
    table(
      "Part,Step,Task",
      ...Array.from({ length: 12 }, (_, row) => `P${row % 3},${row},Do ${row}`),
    ),
    "single operations",
  ],
])("%s is a doubt", async (_, text, sign) => {
  expect(await doubts(text)).toContain(sign);
});

test.each<[string, Content]>([
  ["one machine", "part,demand,route\nP,3,A"],
  ["machines numbered with a point", "Part,Op 1,Op 2\nP,1.1,2.1\nQ,1.2,2.1"],
  ["stations called like steps", "Part,Step,Station\nP,1,OP10\nP,2,OP20"],
  [
    "a part that comes back to a machine",
    "Part,Machine,Start\nP,A,2026-01-01\nP,B,2026-01-02\nP,A,2026-01-03\nP,C,2026-01-04",
  ],
  ["parts that are no longer made", "Part,Annual Demand,Route\nP,0,A>B\nQ,0,B>C\nR,5,A>C"],
  ["like parts with whole routes", "part,step,machine\n1-10,1,A\n1-10,2,B\n1.10,1,A\n1.10,2,C"],
  [
    "parts with commas",
    'part,step,machine\n"Arm, left",1,A\n"Arm, left",2,B\n"Arm, right",1,A\n"Left, arm",1,B',
  ],
  ["empty rows between parts", "Part,Op 1,Op 2\nP,Saw,Mill\n\nHousing,Station,Saw\nQ,Mill,Saw"],
  [
    "Western names",
    Buffer.from(
      "part,route\nPi\xe8ce,Pr\xfcfung > H\xf8vl > Inspe\xe7\xe3o > Qualit\xe0 > Se\xf1al > Lun\xe8di 5 m\xb2",
      "latin1",
    ),
  ],
])("there is no doubt of %s", async (_, content) => {
  expect(await doubts(content)).toBe("");
});

describe("a sequence that only the file's order gives", () => {
  const byMachine = ["Drill,P,2", "Drill,Q,3", "Mill,P,3", "Saw,P,1", "Saw,Q,1"];

  test("is doubted where the rows are grouped by machine, until the user settles it", async () => {
    const file = table("Machine,Part,Rank", ...byMachine);
    const doubt = await doubts(file);
    expect(doubt).toContain("grouped by machine");
    expect(await doubts(file, follow(doubt, "is right, pass"))).toBe("");
    const options = { columns: { step: "Rank" } };
    expect(await doubts(file, options)).toBe("");
    expect(await flows(file, options)).toEqual({ "Saw > Drill": 2, "Drill > Mill": 1 });
  });

  test("is doubted only where a predecessor is not the row before", async () => {
    const tasks = (last: string) =>
      table("Task,Job,Machine,Predecessor", "a,P,Saw,", "b,P,Mill,a", `c,P,Drill,${last}`);
    expect(await doubts(tasks("b"))).toBe("");
    expect(await doubts(tasks("a"))).toContain('"Predecessor" in row 4');
  });
});

test("cancelled work is counted, and doubted", async () => {
  const orders = (status: string) =>
    table(
      "Order,Step,Machine,Qty,Order Status",
      "1,1,Saw,5,Closed",
      "1,2,Mill,5,Closed",
      `2,1,Saw,9,${status}`,
      `2,2,Mill,9,${status}`,
    );
  expect(await doubts(orders("Open"))).toBe("");
  expect(await doubts(orders("Cancelled"))).toContain("cancelled was counted (rows 4 and 5)");
  expect(await flows(orders("Cancelled"))).toEqual({ "Saw > Mill": 14 });
});
