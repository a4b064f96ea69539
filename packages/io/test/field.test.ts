import { describe, expect, test } from "vitest";
import { flowsOf, read, refusal, routes, warnings, workbook } from "./read.js";

const table = (...rows: string[]) => rows.join("\n");
const flows = async (text: string, options = {}) => flowsOf((await read(text, options)).plant);

describe("an operation's rows", () => {
  const orders = (...rows: string[]) =>
    table("order,step,machine,qty", ...rows.join(" ").split(" "));

  test.each([
    ["setups of 0", "W,1,A,0 W,1,A,40 W,2,B,0 W,2,B,40 W,3,C,40", 40, 40],
    ["part bookings", "W,1,A,60 W,1,A,40 W,2,B,30 W,2,B,70 W,3,C,100", 100, 100],
    ["equal bookings", "W,1,A,100 W,2,B,50 W,2,B,50 W,3,C,98", 100, 98],
    ["bookings of an order under way", "W,1,A,100 W,2,B,30 W,2,B,20 W,3,C,10", 50, 10],
    ["a quantity on every row", "W,1,A,50 W,1,A,50 W,2,B,50 W,2,B,50 W,3,C,50", 50, 50],
    ["a repeated quantity that falls", "W,1,A,100 W,2,B,95 W,2,B,95 W,3,C,94", 95, 94],
    ["a repeated quantity after a setup", "W,1,A,40 W,2,B,0 W,2,B,40 W,2,B,40 W,3,C,40", 40, 40],
    ["a running total", "W,1,A,100 W,2,B,30 W,2,B,100 W,3,C,100", 100, 100],
    ["bookings out of order", "W,2,B,30 W,1,A,100 W,3,C,100 W,2,B,70", 100, 100],
  ])("with %s", async (_, rows, toB, toC) => {
    expect(await flows(orders(rows))).toEqual({ "A > B": toB, "B > C": toC });
  });

  test("add up in a log, and for a part whose operations then agree", async () => {
    const rows = ["A,100", "B,0", "B,30", "B,70"].map((row, day) => `W,${row},2026-01-0${day + 1}`);
    expect(await flows(table("order,machine,qty,start", ...rows))).toEqual({ "A > B": 100 });
    expect(await flows("part,step,machine,qty\nP,1,A,100\nP,2,B,30\nP,2,B,70")).toEqual({
      "A > B": 100,
    });
  });

  test("on two like machines go to that with the larger booking", async () => {
    const text = table("order,step,machine,qty", "W,1,A,100", "W,2,Mill 1,30", "W,2,Mill 2,70");
    expect(await flows(text)).toEqual({ "A > Mill 2": 100 });
  });
});

describe("a file reads like a clean one", () => {
  const ROUTES = "Part,Step 1,Step 2,Step 3\nP,A,B,C\nQ,C,A,";
  const OPERATIONS = ["P,1,A", "P,2,B", "P,3,C", "Q,1,C", "Q,2,A"];
  const MOVES = ["A,B", "B,C", "C,A"];

  test.each([
    ["a table below", `${ROUTES}\n,,,\nPart,Size,,Stock\nCode,Length,Width,Cost\nP,80,40,7`],
    ["a titled table below", `${ROUTES}\n\nMachines\nName,Area,Cost\nA,4,7\nB,5,9`],
    ["a table right below", `${ROUTES}\nPart,Length,Width\nP,80,40`],
    ["a table below with better headers", `${ROUTES}\n\nPart,Demand,Batch\nP,80,40\nQ,3,3`],
    [
      "a table of times below",
      `${ROUTES}\n\nTimes\nPart,Step 1,Step 2,Step 3\nP,1.5,2,3\nQ,4,2.5,`,
    ],
    [
      "a table below, with the part last",
      "Step 3,Step 2,Step 1,Part\nC,B,A,P\n,A,C,Q\n\nStock,,Size,Part\n4,,7,P",
    ],
    [
      "a header of two rows, with the part last",
      ",,Process,Part\nStep 3,Step 2,Step 1,\nC,B,A,P\n,A,C,Q",
    ],
    ["notes below", `${ROUTES}\n\nNotes\nChecked by,JS\nSee also,drawing`],
    ["a header whose second row counts", "Routes\n\nPart,Operations,,\nNo.,1,2,3\nP,A,B,C\nQ,C,A,"],
    ["the current and the next station", table("Current Station,Next Station", ...MOVES)],
    ["a table above", `Machine,Size\nA,4\nB,5\nC,6\n\n${ROUTES}`],
    [
      "a second block with a longer header",
      "Part,Step 1,Step 2\nQ,C,A\n\nPart,Step 1,Step 2,Step 3\nP,A,B,C",
    ],
    [
      "a title over a header of two rows",
      "Valve works,,,,\n,,,,\n,Part,Process,,\n,,Step 1,Step 2,Step 3\n,P,A,B,C\n,Q,C,A,",
    ],
    ["a title beside a matrix", "Valve works,,,,\n,,A,B,C\n,P1,1,2,3\n,P2,2,,1"],
    [
      "Odoo's keys",
      table(
        "id,routing_id/id,sequence,workcenter_id/id",
        ...OPERATIONS.map((row, id) => `op_${id},${row}`),
      ),
    ],
    [
      "Odoo's labels",
      table("Bill of Material/External ID,Sequence,Work Center/External ID", ...OPERATIONS),
    ],
    ["a routing's id", table("ROUTE,STEP,STNFAM", ...OPERATIONS)],
    [
      "a machine's number beside it",
      table(
        "part,step,machine,machine_num",
        ...OPERATIONS.map((row) => `${row},${row.endsWith("C") ? 2 : 1}`),
      ),
    ],
    [
      "long from-to headers",
      table(
        "Part,Step,From_Process_Area,To_Process_Area,Feet",
        ...MOVES.map((row) => `P,1,${row},9`),
      ),
    ],
    ["source and target", table("SourceNodeName,TargetNodeName", ...MOVES)],
    [
      "a chart under other rows",
      "shops:,,3,,\n,,,,\n,,A,B,C\nfloor area:,,60,85,40\nflows:,,,,\n,A,0,1,0\n,B,0,0,1\n,C,1,0,0",
    ],
    ["a chart under its areas", "Dept,A,B,C\nArea,60,85,40\nA,0,1,0\nB,0,0,1\nC,1,0,0"],
    [
      "a chart above one of distances",
      ",A,B,C\nA,0,1,0\nB,0,0,1\nC,1,0,0\n\nDistances\n,A,B,C\nA,0,9,8\nB,9,0,7\nC,8,7,0",
    ],
  ])("with %s", async (_, text) => {
    const { plant, doubts } = await read(text);
    expect([flowsOf(plant), doubts]).toEqual([{ "A > B": 1, "B > C": 1, "C > A": 1 }, undefined]);
    const rows = text.split("\n").map((row) => row.split(",").map((cell) => cell || null));
    expect(flowsOf((await read(workbook({ name: "Data", rows }))).plant)).toEqual(flowsOf(plant));
  });

  test("and says that it left a second table out", async () => {
    expect(await warnings(`${ROUTES}\n\nPart,Length\nP,80`)).toContain("from row 5");
  });
});

test.each(["O1,O2,O3", "1st,2nd,3rd"])("numbers under %s are machines", async (header) => {
  expect(await routes(`job,${header}\nK1,2,3,1\nK2,3,1,2`)).toEqual([
    "K1 1: 2 > 3 > 1",
    "K2 1: 3 > 1 > 2",
  ]);
});

describe("a table of figures without names", () => {
  const ONES = "1,0,1\n0,1,1\n1,0,1\n0,1,0";
  const advised = { matrixRows: "parts", unordered: true } as const;

  test.each([ONES, `4 3\n${ONES.replaceAll(",", " ")}`, ONES.replace(/^/gm, (_, at) => `P${at},`)])(
    "is a matrix, once the advice is followed: %j",
    async (text) => {
      expect((await refusal(text)).message).toMatch(/--unordered/);
      const { reading } = await read(text, advised);
      expect([reading.counts, reading.headerRow]).toEqual([
        { machines: 3, parts: 4, routes: 4, moves: 3 },
        null,
      ]);
    },
  );

  test("may lack only its parts' names", async () => {
    expect(await routes(`A,B,C\n${ONES}`, advised)).toContain("Row 2 1: B > C");
  });

  test("may hold operation numbers, or flows", async () => {
    const options = { headerRow: 0, shape: "matrix", matrixRows: "parts" } as const;
    expect(await routes("2,1,0\n0,1,2", options)).toEqual([
      "Row 1 1: Column 2 > Column 1",
      "Row 2 1: Column 2 > Column 3",
    ]);
    expect(await flows("0,5,0\n0,0,7\n2,0,0", { shape: "from-to-chart" })).toEqual({
      "1 > 2": 5,
      "2 > 3": 7,
      "3 > 1": 2,
    });
  });
});

test("a cell formation benchmark lists each machine's parts", async () => {
  const text = "# machines, parts\n3 4\n1 1 2\n2 2 3 4\n3 1 4\n";
  expect((await refusal(text)).message).toContain("--unordered");
  expect(await routes(text, { unordered: true })).toEqual([
    "P1 1: M1 > M3",
    "P2 1: M1 > M2",
    "P3 1: M2",
    "P4 1: M2 > M3",
  ]);
  expect((await refusal("9 8 1\n28 31 28 31 28\n0 0\n")).message).toContain("only figures");
});

test.each([
  "Job,Phases\nP,M1[8] -> M2[2]\nQ,M2[3] -> M1[8]",
  "Job,Route\nP,10 M1 > 20 M2\nQ,10 M2 > 20 M1",
  "Job,Op 1,Op 2\nP,M1 (2.5 min),M2 (3 min)\nQ,M2 (1 min),M1 (4 min)",
  "Job,Step,Machine\nP,P-STEP-10,M2\nP,P-STEP-9,M1\nQ,Q_O1,M2\nQ,Q_O2,M1",
])("times and steps are no part of a machine's name in %j", async (text) => {
  expect(await routes(text)).toEqual(["P 1: M1 > M2", "Q 1: M2 > M1"]);
});

test("a time in a route is that of one piece, unless the advice to keep it is followed", async () => {
  const text = "Part,Qty,Route\nP,30,Saw (2 min) > Saw (10 min)";
  expect((await read(text, { split: true })).plant.routes[0].hours).toEqual([1, 5]);
  expect(await warnings(text)).toContain("--route-separator");
  expect(await routes(text, { routeSeparator: ">" })).toEqual(["P 30: Saw (2 min) > Saw (10 min)"]);
});

test("numbers under Machine are machines where each has its time beside it", async () => {
  const text = table("job,machine,dur,machine,dur,machine,dur", "J,1,3,2,4,0,2", "K,0,2,2,2,1,3");
  expect(await routes(text)).toEqual(["J 1: 1 > 2 > 0", "K 1: 0 > 2 > 1"]);
});

test("a header with a space in it does not shift the columns", async () => {
  const text = "#Jobs: 1\n#Machines: 2\njob id  Op 1  Op 2\n     J     2     1";
  expect(await routes(text)).toEqual(["J 1: 2 > 1"]);
  expect((await refusal("job id Op1 Op2\nJ 2 1")).message).toContain("only spaces");
});

test("a word in a chart under other rows is named", async () => {
  const text = ",,A,B,C\narea:,,6,8,4\n,A,0,many,0\n,B,0,0,1\n,C,1,0,0";
  expect((await refusal(text)).message).toMatch(/row 3.*"many" is not a number/);
});

test("a chart of numbered machines leaves out a row of areas", async () => {
  expect(await flows(",1,2,3\narea:,50,60,70\n1,0,5,0\n2,0,0,7\n3,0,0,0")).toEqual({
    "1 > 2": 5,
    "2 > 3": 7,
  });
});

test("a sheet of machines comes before one of times", async () => {
  const sheet = (name: string, ...row: number[]) => ({
    name,
    rows: [
      ["Job", "O1", "O2"],
      ["J", ...row],
    ],
  });
  expect(await routes(workbook(sheet("Processing Time", 29, 78), sheet("Sequence", 2, 1)))).toEqual(
    ["J 1: 2 > 1"],
  );
});

describe("a job shop benchmark", () => {
  const TWO = ["Job 1 1: 1 > 3 > 2", "Job 2 1: 3 > 2 > 1"];

  test.each([
    "2 3\n1 14 3 22 2 9\n3 31 2 8 1 17\n",
    "#+++++\n# instance ft02, 2 by 3\n#+++++\n 2\t3\r\n 1 14  3 22  2 9\r\n\r\n 3 31  2 8  1 17",
    "2 3\n1 14 3 22 2 9 -1 -1\n3 31 2 8 1 17 -1 -1\n",
    "2 3 1.0\n3 1 1 14 1 3 22 1 2 9\n3 1 3 31 1 2 8 1 1 17\n",
    "Nb of jobs, Nb of Machines, Time seed\n2 3 840612802\nTimes\n14 22 9\n31 8 17\nMachines\n1 3 2\n3 2 1\n",
  ])("%j", async (text) => {
    expect(await routes(text)).toEqual(TWO);
    const { plant } = await read(text, { split: true, timeUnit: "hours" });
    expect(plant.routes[0].hours).toEqual([14, 22, 9]);
  });

  test("may be flexible, or one of several", async () => {
    const { plant } = await read("2 3\n2 2 1 4 2 6 1 3 5\n1 1 2 7\n", { split: true });
    expect(await routes("2 3\n1 2 1 4 2 6\n2 1 2 7 2 3 1 2 1\n")).toEqual([
      "Job 1 1: 1",
      "Job 2 1: 2 > 3",
    ]);
    expect(plant.routes[0]).toMatchObject({ eligible: [["2"], []], hours: [5, 5] });
    expect(await warnings("1 2\n0 4 1 6\nnext\n1 2\n1 4 0 6\n")).toContain("several job shops");
  });
});
