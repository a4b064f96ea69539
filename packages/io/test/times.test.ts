import { describePlant } from "@cell/model";
import { describe, expect, test } from "vitest";
import { file, flowsOf, read, refusal, warnings } from "./read.js";

const split = { split: true };
const table = (...rows: string[]) => rows.join("\n");
const routesOf = async (text: string, options = {}) =>
  describePlant((await read(text, { ...split, ...options })).plant).routes;
const hoursOf = async (text: string, options = {}) =>
  (await routesOf(text, options)).flatMap(({ hours }) => hours?.map((one) => +one.toFixed(9)));
const notes = async (text: string, options = {}) =>
  (await read(text, { ...split, ...options })).reading.notes.join("\n");

describe("an operation's hours", () => {
  test.each([
    ["hours", "2", 2],
    ["Total Minutes", "90", 1.5],
    ["Run (min)", "3", 6],
    ["minutes_per_unit", "3", 6],
    ["CycleTime [s]", "90", 3],
    ["Stückzeit (min)", "3", 6],
    ["Run hrs per 100", "5", 6],
    ["Pieces per hour", "40", 3],
    ["pcs/min", "4", 0.5],
    ["Run Time", "3 min", 6],
    ["Run Time", "0:03", 6],
    ["run,Unit", "3,MIN", 6],
    ["Setup (h),Run (min)", "2,3", 8],
    ["Setup (h),Run (min),lot", "2,3,50", 12],
    ["Setup (h),Run (min),Lot Size", "2,3,", 8],
    ["Setup (h),Run (min),hours", "2,3,5", 5],
    ["Setup (h),Run (min),hours", "2,3,", 8],
    ["JobOper_EstSetHours,JobOper_EstProdHours", "2,3", 5],
    ["BMSCH,VGW01,VGE01,VGW02,VGE02", "10,2,H,30,MIN", 8],
    ["Queue Time (h),Labor Time (min),Machine Time (min),Cost per hour", "9,9,3,9", 6],
    ["Duration (min)", "3", 6],
  ])("under %s = %s are %d for 120 pieces", async (header, values, hours) => {
    const text = table(
      `part,step,machine,demand,${header}`,
      `P,10,A,120,${values}`,
      `P,20,B,120,${values}`,
    );
    expect(await hoursOf(text)).toEqual([hours, hours]);
  });

  const bare = table("part,step,machine,demand,setup,run", "P,10,A,60,30,2", "P,20,B,60,,1");

  test("take their unit from the header, or else the option, and say which", async () => {
    expect(await hoursOf(bare, { timeUnit: "minutes" })).toEqual([2.5, 1]);
    expect(await notes(bare, { timeUnit: "minutes" })).toContain("minutes, as --time-unit says");
    const named = bare.replace("run", "run (h)");
    expect(await hoursOf(named, { timeUnit: "minutes" })).toEqual([120.5, 60]);
    expect(await notes(named)).toContain("hours, as its header says");
    expect(await notes(bare)).toContain('"run" names no unit');
  });

  test("follow the demand table", async () => {
    const demand = file("part,demand\nP,120");
    expect(await hoursOf(bare, { timeUnit: "minutes", demand })).toEqual([4.5, 2]);
    expect(await hoursOf("part,step,machine,hours\nP,1,A,7", { demand })).toEqual([7]);
    expect(await hoursOf("part,step,machine,qty,hours\nP,1,A,60,7", { demand })).toEqual([14]);
  });

  test("of a vague header are the other kind if the advice is followed", async () => {
    const text = "part,step,machine,demand,Minutes\nP,1,A,10,30";
    expect(await warnings(text, split)).toContain("--column hours=Minutes");
    expect(await hoursOf(text, { columns: { hours: "Minutes" } })).toEqual([0.5]);
  });

  test("add up over bookings, while a standard time counts once", async () => {
    const rows = ["W,10,A,0,1", "W,10,A,30,1", "W,10,A,70,1", "W,20,B,100,2"];
    expect(await hoursOf(table("order,step,machine,qty,hours", ...rows))).toEqual([3, 2]);
    expect(await hoursOf(table("order,step,machine,qty,run (h)", ...rows))).toEqual([100, 200]);
  });

  test("stand beside each column of operations", async () => {
    const text = table(
      "Part,Qty,Op 1,Time 1 (min),Op 2,Time 2 (min)",
      "P,30,A,2,B,4",
      "Q,60,B,3,,",
    );
    expect(await hoursOf(text)).toEqual([1, 2, 3]);
  });

  test.each([
    ["-2", /row 3, column "run".*"-2" is negative/],
    ["soon", /row 3, column "run".*not a number/],
  ])("of %s are refused, but only under split", async (value, message) => {
    const text = table("part,step,machine,run", "P,1,A,1", `P,2,B,${value}`);
    expect((await refusal(text, split)).message).toMatch(message);
    expect((await read(text)).plant.routes).toEqual([{ part: "P", demand: 1, machines: [0, 1] }]);
  });
});

describe("a log's hours", () => {
  test.each([
    ["Start,End", "2026-03-02 08:00,2026-03-02 09:30"],
    [
      "Start Timestamp,Complete Timestamp,Run (min)",
      "2026/03/02 23:00:00.000,2026/03/03 00:30:00.000,7",
    ],
    ["Start,Finish", "02/03/2026 23:00,03/03/2026 00:30"],
    ["Start Date,Start Time,End Date,End Time", "2026-03-02,23:00,2026-03-03,00:30"],
    ["Date,Start Time,End Time", "2026-03-02,23:00,00:30"],
    ["Start (min),End (min)", "30,120"],
    ["Start,End", "46083.25,46083.3125"],
    ["Step,Start,Planned End,End", "10,2026-03-02 08:00,2026-03-09 08:00,2026-03-02 09:30"],
  ])("under %s", async (header, values) => {
    const text = table(`Order,Part,Machine,${header}`, `W1,P,A,${values}`);
    expect(await hoursOf(text)).toEqual([1.5]);
    expect((await routesOf(text))[0].order).toBe("W1");
  });

  test("run from a row that starts to the row that ends", async () => {
    const events = ["A,start,8:00", "B,start,9:00", "A,complete,10:00", "B,complete,12:00"];
    const text = table("case,resource,lifecycle,timestamp", ...events.map((one) => `1,${one}`));
    expect(await hoursOf(text)).toEqual([2, 3]);
  });

  test("are refused where an end is before its start", async () => {
    const text = table(
      "Order,Machine,Start,End",
      "W,A,2026-03-02 08:00,",
      "W,B,2026-03-02 10:00,2026-03-02 09:00",
    );
    expect((await refusal(text, split)).message).toMatch(/row 3.*before the start.*--column end=/);
    expect(await hoursOf(text, { columns: { end: "" } })).toEqual([undefined]);
    expect(await warnings(text)).not.toContain("End");
  });
});

describe("eligible machines", () => {
  test.each([
    ["rows with one step", "P,10,Saw 1,4\nP,10,Saw 2,2\nP,20,Mill,1"],
    ["a list", "P,10,Saw 1; Saw 2,3\nP,20,Mill,1"],
    ["a list with its times", `P,10,"['Saw 1', 'Saw 2']",[4 2]\nP,20,['Mill'],[1]`],
    ["a list that holds its times", "P,10,Saw 1 (4); Saw 2 (2),3\nP,20,Mill (1),1"],
    ["a list with a word", "P,10,Saw 1 or Saw 2,3\nP,20,Mill,1"],
    ["a list with a slash", "P,10,Saw 1/Saw 2,3\nP,20,Mill,1"],
  ])("are read from %s", async (_, rows) => {
    const text = `part,step,machine,hours\n${rows}`;
    expect(await routesOf(text)).toEqual([
      {
        part: "P",
        demand: 1,
        machines: ["Saw 1", "Mill"],
        eligible: [["Saw 2"], []],
        hours: [3, 1],
        steps: ["10", "20"],
      },
    ]);
    const { plant, doubts = [] } = await read(text);
    expect(plant.routes).toEqual([{ part: "P", demand: 1, machines: [0, 1] }]);
    expect(plant.machines.map(({ name }) => name)).toEqual(["Saw 1", "Mill"]);
    expect(doubts.join()).toContain("--split");
  });

  test.each([
    "part,step,Work Center,Alternate Work Center\nP,1,M1,M2\nP,2,M3,",
    "part,route\nP,M1/M2 > M3",
    `part,step,machine\nP,1,"{'M1': 3, 'M2': 4}"\nP,2,{'M3': 3}`,
    "part,route\nP,M1|M2 > M3",
    'part,Op 1,Op 2\nP,"M1,M2",M3',
  ])("are read from %j", async (text) => {
    expect(await routesOf(text)).toMatchObject([
      { machines: ["M1", "M3"], eligible: [["M2"], []] },
    ]);
  });

  test.each([
    ["Lathe, large", "Lathe, small"],
    ["Cut/Deburr", "Q/A"],
    ["Turning & Milling", "Turning"],
    ["100/1", "100/2"],
    ["Mill | Hall 2", "Saw | Hall 2"],
    ["Saw (old)", "(Outside work)"],
  ])("are not found in %s and %s", async (one, other) => {
    const { plant, doubts = [] } = await read(`part,step,machine\nP,1,"${one}"\nP,2,"${other}"`);
    expect([flowsOf(plant), doubts]).toEqual([{ [`${one} > ${other}`]: 1 }, []]);
  });

  test("are one name, or visited in turn, if the advice is followed", async () => {
    const list = "part,step,machine\nP,1,M1/M2\nP,2,M3";
    expect(await warnings(list)).toContain("--route-separator none");
    expect(flowsOf((await read(list, { routeSeparator: "none" })).plant)).toEqual({
      "M1/M2 > M3": 1,
    });
    const rows = "part,step,machine\nP,1,Saw 1\nP,1,Saw 2\nP,2,Mill";
    expect(await warnings(rows)).toContain("--column step= ".trim());
    expect(flowsOf((await read(rows, { columns: { step: "" } })).plant)).toEqual({
      "Saw 1 > Saw 2": 1,
      "Saw 2 > Mill": 1,
    });
  });

  test.each([
    ["1 2", "3 4 5", "1 > 3"],
    ["Saw|Laser", "Mill|Lathe", "Saw > Mill"],
  ])("are found in %s and %s", async (one, other, move) => {
    const { plant } = await read(`part,step,machine\nP,1,${one}\nP,2,${other}`);
    expect(flowsOf(plant)).toEqual({ [move]: 1 });
  });

  test("have a limit", async () => {
    const names = Array.from({ length: 201 }, (_, place) => `M${place}`);
    for (const rows of [names.map((name) => `P,1,${name}`), [`P,1,${names.join(";")}`]]) {
      const { message } = await refusal(table("part,step,machine", ...rows, "P,2,X"), split);
      expect(message).toMatch(/row 2.*200 eligible machines/);
    }
  });
});

describe("alternate routings", () => {
  test("follow the part's own, with their times", async () => {
    const text = table(
      "part,volume,route,step,machine,run (h)",
      "P,5,2,1,C,3",
      "P,,2,2,B,4",
      "P,5,1,1,A,1",
      "P,5,1,2,B,2",
    );
    expect(await routesOf(text)).toEqual([
      {
        ...{
          part: "P",
          demand: 5,
          name: "1",
          machines: ["A", "B"],
          steps: ["1", "2"],
          hours: [5, 10],
        },
        alternates: [{ name: "2", machines: ["C", "B"], steps: ["1", "2"], hours: [15, 20] }],
      },
    ]);
    expect((await read(text)).plant.routes).toEqual([{ part: "P", demand: 5, machines: [0, 1] }]);
  });

  test("are a part's several routes, but not its old revisions", async () => {
    expect(await routesOf("part,route\nP,A > B\nP,C > B")).toEqual([
      { part: "P", demand: 1, machines: ["A", "B"], alternates: [{ machines: ["C", "B"] }] },
    ]);
    expect(await routesOf("part,rev,route\nP,1,A > B\nP,2,C > B")).toEqual([
      { part: "P", demand: 1, machines: ["C", "B"] },
    ]);
  });

  test("have a limit", async () => {
    const rows = Array.from({ length: 101 }, (_, place) => `P,${place + 1},A > B`);
    expect((await refusal(table("part,alternate,route", ...rows), split)).message).toContain(
      "100 routings",
    );
  });
});
