import { describe, expect, test } from "vitest";
import { file, flowsOf, read, refusal, routes, warnings } from "./read.js";

const TWO = ["P1 5: A > B > C", "P2 7: C > A"];
const table = (header: string, ...rows: string[]) => [header, ...rows].join("\n");
const operations = (header: string) =>
  table(header, "P1,30,C,5", "P2,20,A,7", "P1,10,A,5", "P2,10,C,7", "P1,20,B,5");
const log = (header: string, [first, second, third]: string[]) =>
  table(
    header,
    `P1,C,${third},5`,
    `P1,A,${first},5`,
    `P1,B,${second},5`,
    `P2,A,${third},7`,
    `P2,C,${first},7`,
  );

describe("a header that is not in the table of synonyms", () => {
  test.each([
    ["Part,Op Order,Machine,Demand", "Op Order"],
    ["Part,Process No,Machine,Demand", "Process No"],
    ["Part,Visit,Machine,Demand", "Visit"],
    ["Part,Step,Primary Resource,Demand", "Primary Resource"],
    ["Pezzo,Fase,Macchina,Pezzi/anno", "Pezzi/anno"],
  ])("is guessed in %s, with a warning", async (header, guessed) => {
    expect(await routes(operations(header))).toEqual(TWO);
    expect(await warnings(operations(header))).toContain(`"${guessed}" of plant.csv was taken`);
  });

  test("is no step where its numbers could be durations", async () => {
    const text = table("Part,Machine,Operation Duration", "P1,A,9", "P1,B,4", "P2,B,7", "P2,A,3");
    expect(await routes(text)).toEqual(["P1 1: A > B", "P2 1: B > A"]);
  });

  test("is the machine after a type that says so", async () => {
    const text = table(
      "Routing No.,Operation No.,Type,No.",
      "R1,20,Work Center,200",
      "R1,10,Work Center,100",
    );
    expect(await routes(text)).toEqual(["R1 1: 100 > 200"]);
  });

  test("is the time of a log, unless it is a deadline", async () => {
    const days = ["2026-01-01", "2026-01-02", "2026-01-03"];
    expect(await routes(log("Order,Machine,Logged At,Qty", days))).toEqual(TWO);
    expect(await warnings(log("Order,Machine,Due,Qty", days))).toContain("the file's order");
  });

  test("is the route, the flow or the demand", async () => {
    expect(await routes(table("Part,Qty,Weg", "P1,5,A>B>C", "P2,7,C>A"))).toEqual(TWO);
    expect(flowsOf((await read("From,To,Trips per year\nA,B,9")).plant)).toEqual({ "A > B": 9 });
    const demand = file("Item,2026\nP1,5\nP2,7");
    expect(await routes("Part,Route\nP1,A>B>C\nP2,C>A", { demand })).toEqual(TWO);
  });

  test("leaves operations refused for their machine, and not as a matrix", async () => {
    const text = table("Part,Pos,Foo,Bar", "P1,1,7,2", "P1,2,8,2", "P1,3,9,2");
    expect((await refusal(text)).message).toContain("no machine or route column");
  });
});

test.each([
  ["a header over two rows", operations("Part,Op,Work,Annual\nNumber,Seq,Center,Demand")],
  ["a total with counts", `${operations("Part,Op,Machine,Qty")}\nTotal,5 operations,3 machines,29`],
  ["a printer's footer", `${operations("Part,Op,Machine,Qty")}\nPrinted by:,JS,Page 1,`],
  ["routes with a count in their total", "Part,Qty,Route\nP1,5,A>B>C\nP2,7,C>A\nTOTAL,12,2 parts"],
  ["routes beside their routing's number", "Part,Routing,Qty,Sequence\nP1,R1,5,A-B-C\nP2,R2,7,C-A"],
  ["routes as lists", `Part,Qty,Route\nP1,5,"['A', 'B', 'C']"\nP2,7,"['C', 'A']"`],
  ["routes with slashes", "Part,Qty,Route\nP1,5,A/B/C\nP2,7,C/A"],
  ["routes with plus signs", "Part,Qty,Route\nP1,5,A + B + C\nP2,7,C + A"],
  ["routes with a word", "Part,Qty,Route\nP1,5,A to B to C\nP2,7,C to A"],
  ["route columns filled up with N/A", "Part,Qty,Op 1,Op 2,Op 3\nP1,5,A,B,C\nP2,7,C,A,N/A"],
  ["a matrix without a corner, over its demand", ",P1,P2\nA,1,2\nB,2,\nC,3,1\nDemand,5,7"],
  ["a matrix under a group's name", "Part,Machines,,,Demand\n,A,B,C,\nP1,1,2,3,5\nP2,2,,1,7"],
  [
    "a matrix with other figures",
    "No,Part,Family,Qty,A,B,C,No. of operations\n1,P1,1,5,1,2,3,3\n2,P2,1,7,2,,1,2",
  ],
  [
    "routes of one length beside a description",
    "Part,Process,Qty,Route\nP1,rough cut,5,A B C\nP2,cut,7,C A",
  ],
  [
    "operations with a deleted one",
    "Part,Op,Machine,Qty,LOEKZ\nP1,1,A,5,\nP1,2,X,5,X\nP1,3,B,5,\nP1,4,C,5,\nP2,1,C,7,\nP2,2,A,7,",
  ],
  ["routes marked as primary", "Part,Qty,Route,Primary\nP1,5,X>Y,N\nP1,5,A>B>C,Y\nP2,7,C>A,Y"],
  [
    "routes called alternate",
    "Part,Qty,Route,Kind\nP1,5,X>Y,Alternate\nP1,5,A>B>C,Primary\nP2,7,C>A,Primary",
  ],
  ["a log headed From", log("Order,Machine,From,Qty", ["2026-01-01", "2026-01-02", "2026-01-03"])],
  [
    "a log across the end of summer time",
    log(
      "Order,Machine,Start,Qty",
      ["02:40 CEST", "02:10 CET", "02:20 CET"].map((time) => `2026-10-25 ${time}`),
    ),
  ],
  [
    "a log with the time first",
    log("Order,Machine,Start,Qty", ["09:00 13/01/2026", "08:00 14/01/2026", "07:00 15/01/2026"]),
  ],
  [
    "a matrix under merged cells",
    "Part,Machines,,,Demand\nPart,A,B,C,Demand\nP1,1,2,3,5\nP2,2,,1,7",
  ],
  ["a matrix with sizes", "Machine,Size,P1,P2\nA,4,1,2\nB,5,2,\nC,6,3,1\nDemand,0,5,7"],
  [
    "a log with long dates",
    log(
      "Order,Machine,Start,Qty",
      ["9", "10", "11"].map((hour) => `3. Mai 2026 um ${hour}:00`),
    ),
  ],
  [
    "a log with C's dates",
    log(
      "Order,Machine,Start,Qty",
      ["9", "10", "11"].map((hour) => `Sun May 3 ${hour}:00:00 2026`),
    ),
  ],
  [
    "a log whose dates end in midnight",
    log(
      "Order,Machine,Start Date,Start Time,Qty",
      ["9:00 AM", "12:10 PM", "1:00 PM"].map((time) => `2026-05-03 00:00:00,${time}`),
    ),
  ],
])("reads %s", async (_, text) => {
  expect(await routes(text)).toEqual(TWO);
});

test("numbers under Machine 1, Machine 2 are machines where they fill from the left", async () => {
  const header = "Part,Machine 1,Machine 2,Machine 3";
  expect(await routes(table(header, "P1,40,12,7", "P2,7,40,", "P3,12,7,"))).toEqual([
    "P1 1: 40 > 12 > 7",
    "P2 1: 7 > 40",
    "P3 1: 12 > 7",
  ]);
  expect((await read(table(header, "P1,1,3,2", "P2,2,1,", "P3,1,2,"))).reading.shape).toBe(
    "matrix",
  );
});

test.each(["Total", "All", "Total in"])("a chart without a corner leaves out %s", async (total) => {
  const text = table(`,A,B,C,${total}`, "A,,4,,4", "B,,,3,3", "C,,,,0", `${total},0,4,3,7`);
  expect(flowsOf((await read(text)).plant)).toEqual({ "A > B": 4, "B > C": 3 });
});

test("a matrix whose machines are partly numbers is no table of route columns", async () => {
  const text = table("Part,Saw,41,0041", "P1,1;4,2,3", "P2,2,3,1", "P3,1,2,");
  expect((await routes(text))[1]).toBe("P2 1: 0041 > Saw > 41");
});

test("a chart warns of a row that has no column", async () => {
  expect(await warnings("From,A,B\nA,,4\nB,2,\nInbound,2,4")).toContain("a row for Inbound");
});

test("a log's ends are left out, but not operations whose status is finished", async () => {
  const events = (...rows: string[]) =>
    table(
      "Order,Remark,Machine,Event,Timestamp",
      ...rows.map((row, day) => `W,,${row},2026-01-0${day + 1}`),
    );
  expect(await routes(events("A,start", "B,start", "A,end", "B,end"))).toEqual(["W 1: A > B"]);
  expect(await routes(events("A,finished", "B,started"))).toEqual(["W 1: A > B"]);
});

test("of two orders, that which stays on one machine is an operation's name", async () => {
  const text = table(
    "Work Order,Manufacturing Order,Work Center,Start",
    "Cut,MO1,A,2026-01-01",
    "Bend,MO1,B,2026-01-02",
  );
  expect(await routes(text)).toEqual(["MO1 1: A > B"]);
});

test("names that carry a time, or that stand for none, get a warning", async () => {
  expect(await warnings("Part,Route\nP1,A(2) > B(3)\nP2,B(1) > A(2)")).toContain(
    '"B(3)" and "B(1)"',
  );
  expect(await warnings("Part,Step,Machine\nP1,1,A\nP1,2,N/A")).toContain(
    '"N/A" was read as a machine',
  );
});

describe("a machines table", () => {
  const withMachines = (text: string) =>
    read("Part,Route\nP1,A>B", { machines: file(text, "m.csv") });

  test("says that it took a row for a total", async () => {
    expect((await withMachines("machine,size\nA,2\ntotal,3")).warnings.join()).toContain(
      "as a total: row 3",
    );
  });

  test("pins nothing to a cell called none", async () => {
    const { plant } = await withMachines("machine,size,pin,shared\nA,2 m²,none,N/A\nB,3 m²,none,");
    expect(plant.machines.map(({ size, pin, shared }) => [size, pin, shared])).toEqual([
      [2, undefined, false],
      [3, undefined, false],
    ]);
  });

  test.each(["Machine,Work Center,Size\nX1,A,2\nX2,B,3", "Gerät,Size\nA,2\nB,3"])(
    "is read by the column that holds the plant's machines",
    async (text) => {
      expect((await withMachines(text)).plant.machines.map(({ size }) => size)).toEqual([2, 3]);
    },
  );
});

test.each(["Pcs/Container", "Parts per bin", "Qty per box", "Stück/Behälter"])(
  "%s is the batch",
  async (header) => {
    expect(flowsOf((await read(`Part,Demand,${header},Route\nP,10,4,A>B`)).plant)).toEqual({
      "A > B": 3,
    });
  },
);

test("a matrix keeps a part called All, and a demand tells it from a chart", async () => {
  expect(await routes("Part,A,B\nP1,1,2\nAll,2,1")).toEqual(["P1 1: A > B", "All 1: B > A"]);
  expect(await routes(",1,2,3,Demand\n1,,2,1,5\n2,2,,1,7\n3,1,2,,4")).toEqual([
    "1 5: 3 > 2",
    "2 7: 3 > 1",
    "3 4: 1 > 2",
  ]);
});
