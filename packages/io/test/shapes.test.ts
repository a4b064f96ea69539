import { describe, expect, test } from "vitest";
import { flowsOf, read, refusal, routes, warnings } from "./read.js";

const flows = async (text: string, options = {}) => flowsOf((await read(text, options)).plant);

describe("routes", () => {
  test.each([
    "CNC Mill->Saw-1",
    "CNC Mill → Saw-1",
    "CNC Mill; Saw-1;",
    "CNC Mill|Saw-1",
    "CNC Mill, Saw-1",
    "CNC Mill - Saw-1",
    "CNC Mill\nSaw-1",
  ])("split %j", async (route) => {
    expect(await routes(`part,route\nP,"${route}"\n`)).toEqual(["P 1: CNC Mill > Saw-1"]);
  });

  test("have one separator for the whole column", async () => {
    expect(await routes("part,route\nP,A > B\nQ,Big Saw\n")).toEqual([
      "P 1: A > B",
      "Q 1: Big Saw",
    ]);
    expect(await warnings("part,route\nP,A > B\nQ,B A\n")).toContain(
      '"B A" was read as one machine',
    );
  });

  test("split at hyphens only as a last resort, and say so", async () => {
    expect(await routes("Part,Operation Sequence\nP,1-2-3\n")).toEqual(["P 1: 1 > 2 > 3"]);
    expect(await routes("Part,Sequence\nP,1 2 3\nQ,3 1\n")).toEqual([
      "P 1: 1 > 2 > 3",
      "Q 1: 3 > 1",
    ]);
    expect(await warnings("part,route\nP,1-2-3\n")).toContain("hyphens");
    expect(await routes("part,route\nP,A/B\n", { routeSeparator: "/" })).toEqual(["P 1: A > B"]);
  });

  test("continue on a row without a part, and count once if repeated", async () => {
    expect(await routes("part,demand,route\nP,5,A B\n,,C D\nQ,1,A B\nQ,1,A B\n")).toEqual([
      "P 5: A > B > C > D",
      "Q 1: A > B",
    ]);
  });

  test("make a trip for each container", async () => {
    expect(await flows("part,demand,batch,route\nP,101,50,A B\nQ,7,,B C\n")).toEqual({
      "A > B": 3,
      "B > C": 7,
    });
  });
});

describe("route columns", () => {
  test.each([
    "Part,Op 1,Op 2,Op 3\nP,7,3,-\n",
    "Part,Op10,Op9\nP,3,7\n",
    "Part,Step 1,Time 1,Step 2,Time 2\nP,7,0.5,3,1.5\n",
    "Part,Op 1,Op 2,Op 3,Op 4\nP,7,3,0,0\n",
    "Part,First operation,Second operation\nP,7,3\n",
  ])("%j", async (text) => {
    expect(await routes(text)).toEqual(["P 1: 7 > 3"]);
  });

  test.each([
    "Part,Machine 1,Machine 2\nP,Saw,Mill\n",
    "Part,1,2\nP,Saw,Mill\n",
    "Part,Op 1,WC 1,Op 2,WC 2\nP,Cut,Saw,Face,Mill\n",
    "Part,Op 1\nP,Saw,Mill\n",
  ])("%j", async (text) => {
    expect(await routes(text)).toEqual(["P 1: Saw > Mill"]);
  });
});

describe("operations", () => {
  test("sort as numbers, and equal steps keep the file's order", async () => {
    const text = "part,step,machine\nP,100,D\nP,OP90,B\nP,90,A\nP,90A,C\n";
    expect(await routes(text)).toEqual(["P 1: B > A > C > D"]);
    expect(await warnings(text)).toContain("one step on several machines");
  });

  test("follow a heading row", async () => {
    const text =
      "part,demand,step,machine\nP,5,,\n,,10,A\n,,20,B\nQ,6,,\n,,10,B\n,,20,\n,,30,C\n,11,,\n";
    expect(await routes(text)).toEqual(["P 5: A > B", "Q 6: B > C"]);
    expect(await warnings(text)).toContain("rows 7 and 9");
  });

  test("of an order carry the quantity of the operation that they arrive at", async () => {
    const text =
      "order,part,step,machine,qty\n1,P,30,C,7\n1,P,10,A,10\n1,P,20,B,9\n2,P,10,A,1\n2,P,20,B,1\n";
    expect(await flows(text)).toEqual({ "A > B": 10, "B > C": 7 });
  });

  test("of a job's sub-assemblies are routes of their own", async () => {
    expect(
      await routes("JobNum,PartNum,OprSeq,ResourceID\n1,P,10,A\n1,S,10,C\n1,P,20,B\n1,S,20,D\n"),
    ).toEqual(["P 1: A > B", "S 1: C > D"]);
  });

  test("of one part must agree on its demand", async () => {
    expect((await refusal("part,step,machine,demand\nP7,10,A,5\nP7,20,B,8\n")).message).toMatch(
      /row 3.*P7.*row 2/,
    );
  });

  test.each([
    ["Alternate", "NULL", "ALT1"],
    ["Group Counter", "02", "10"],
    ["Alternate", "No", "Yes"],
    ["Alternate", "Primary", "Backup"],
    ["RevisionNum", "B", "A"],
    ["Route ID", "R1", "R2"],
  ])("under %s, keep %s and leave out %s", async (header, kept, left) => {
    const text = `part,${header},step,machine\nP,${left},10,X\n,,20,Y\nP,${kept},10,A\n,,20,B\nQ,${left},10,B\n,,20,C\n`;
    const { plant, reading } = await read(text);
    expect(flowsOf(plant)).toEqual({ "A > B": 1, "B > C": 1 });
    expect(plant.machines).toHaveLength(3);
    expect(reading.skipped).toEqual([{ reason: "alternate routing", count: 2, rows: [2, 3] }]);
  });
});

describe("a log", () => {
  const log = (late: string, early: string) =>
    `case:concept:name,org:resource,time:timestamp\n1,B,"${late}"\n1,A,"${early}"\n`;

  test.each([
    ["2026-03-01T09:30:00+00:00", "2026-03-01T10:00:00+02:00"],
    ["01/04/2026 08:00", "31/03/2026 08:00"],
    ["4/1/26", "3/31/26"],
    ["3/1/2026 1:00 PM", "3/1/2026 12:30 AM"],
    ["3/1/2026 10:00", "3/1/2026 9:00"],
    ["01-APR-26 08.00.00.000000 AM", "31-MAR-26 08.00.00.000000 AM"],
    ["Apr 1, 2026 8:00 am", "Tuesday, March 31, 2026"],
    ["1. Dezember 2026", "3 août 2026"],
    ["20260401", "20260331"],
    ["46113.25", "46112.5"],
    ["46113", "2026-03-31"],
    ["1775030400", "999999999"],
    ["10:00", "9:30"],
  ])("puts %s after %s", async (late, early) => {
    expect(await routes(log(late, early))).toEqual(["1 1: A > B"]);
  });

  test("refuses dates whose order changes the routes", async () => {
    const text = log("01/02/2026", "02/01/2026");
    expect((await refusal(text)).message).toContain("--date-order dmy or --date-order mdy");
    expect(await routes(text, { dateOrder: "dmy" })).toEqual(["1 1: A > B"]);
    expect(await routes(text, { dateOrder: "mdy" })).toEqual(["1 1: B > A"]);
  });

  test("refuses dates that mix both orders, or do not exist", async () => {
    expect((await refusal(log("13/02/2026", "02/13/2026"))).message).toMatch(/row 3.*row 2/);
    expect((await refusal(log("2026-02-30", "2026-02-01"))).message).toContain("not a date");
  });

  test("sorts by the start, with its time of day in another column", async () => {
    const text =
      "Job,Machine,End Date,Start Date,Start Time\n1,B,2026-03-01,2026-03-01,14:00\n1,A,2026-03-02,2026-03-01,9:00\n";
    expect(await routes(text)).toEqual(["1 1: A > B"]);
  });

  test("counts only starts where it has ends too", async () => {
    const events = ["A,start,8", "B,start,9", "A,complete,10", "B,complete,11"].map(
      (event) => `1,${event}:00`,
    );
    expect(
      await routes(["case,resource,lifecycle:transition,timestamp", ...events].join("\n")),
    ).toEqual(["1 1: A > B"]);
  });

  test("takes the activity where there is no resource", async () => {
    expect(await routes("Case,Activity,Timestamp\n1,Mill,2026-03-02\n1,Saw,2026-03-01\n")).toEqual([
      "1 1: Saw > Mill",
    ]);
  });
});

describe("a matrix", () => {
  test.each([
    'Part,Saw,Assembly,Station,Demand\nP,"1,3",2,,5\nQ,0,2,1,7\nTotal,4,4,1,12\n',
    "Machine,P,Q\nSaw,1;3,\nAssembly,2,2\nStation,,1\nDemand,5,7\n",
    ",P,Q\nDemand,5,7\nSaw,10/30,\nAssembly,20,20\nStation,,10\n",
  ])("%j", async (text) => {
    expect(await routes(text)).toEqual(["P 5: Saw > Assembly > Saw", "Q 7: Station > Assembly"]);
  });

  test("is told from a chart, and which way round, by its numbers", async () => {
    expect(await routes(",1,2,3\n1,1,2,3\n2,2,,1\n3,1,3,2\n")).toEqual([
      "1 1: 1 > 2 > 3",
      "2 1: 3 > 1",
      "3 1: 1 > 3 > 2",
    ]);
    expect(await routes("Part,X,Y\nA,1,1\nB,2,3\nC,3,2\n")).toEqual([
      "X 1: A > B > C",
      "Y 1: A > C > B",
    ]);
    expect((await refusal(",X,Y\nA,1,2\nB,2,1\n")).message).toContain("--matrix-rows");
  });

  test("without a sequence needs --unordered", async () => {
    const text = "part,A,B,C,demand\nP,x,1,1,3\n";
    expect((await refusal(text)).message).toContain("--unordered");
    expect(Object.values(await flows(text, { unordered: true }))).toEqual([1, 1, 1, 1, 1, 1]);
    expect((await refusal("part,A,B,C\nP,12,7,33\nQ,4,,18\n")).message).toContain(
      "do not look like operation numbers",
    );
  });
});

describe("flows", () => {
  test.each([
    "From,To,Trips\nA,B,3\nB,A,2\nA,B,1\n",
    "Part,From WC,To WC,Qty\nP,A,B,4\nQ,B,A,2\n",
    "von;nach;Menge\nA;B;4\nB;A;2\n",
    "Flows 2026\n,A,B,Total\nA,x,4,4\nB,2,-,2\nTotal,2,4,6\n",
    "To \\ From,A,B\nA,,2\nB,4,\n",
    "Machine,B,A\nA,4,0\nB,0,2\n",
    ",,To,\n,,A,B\nFrom,A,,4\n,B,2,\n",
  ])("%j", async (text) => {
    expect(await flows(text)).toEqual({ "A > B": 4, "B > A": 2 });
  });

  test("of a chart whose header has slipped left are refused", async () => {
    expect((await refusal("A,B\nA,0,4\nB,2,0\n")).message).toContain("3 fields");
  });

  test("warn of a subtotal among the machines", async () => {
    expect(await warnings("from,to,flow\nA,B,4\nA,Total,4\n")).toContain(
      '"Total" was read as a machine',
    );
  });

  test("of a symmetric chart add up, with a warning", async () => {
    expect(await warnings(",1,2,3\n1,0,4,1\n2,4,0,0\n3,1,0,0\n")).toContain("symmetric");
  });
});
