import { readFileSync } from "node:fs";
import { LIMITS } from "@cell/io";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/universal";
import { type Cell, file, read, refusal, routes, warnings, workbook } from "./read.js";

const HEADER = ["part", "demand", "route"];
const sheet = (name: string, ...rows: Cell[][]) => ({ name, rows });

test("reads what another library writes", async () => {
  const at = (hour: number) => ({
    value: new Date(Date.UTC(2026, 0, 2, hour)),
    format: "dd/mm/yyyy hh:mm",
  });
  const blob = await writeWorkbook([
    ["Job", "Machine", "Start", "Qty"],
    ["1", "A&B", at(14), 2.506],
    ["1", "Säge", at(9), 2.506],
  ]).toBlob();
  expect(await routes(new Uint8Array(await blob.arrayBuffer()))).toEqual(["1 2.506: Säge > A&B"]);
});

test("reads merged cells, formula values and zeros that are only a format", async () => {
  const rows: Cell[][] = [
    ["Routings"],
    ["part", "demand", "step", "machine"],
    [['s="2"', "<v>41</v>"], ["", "<f>0.1+0.2</f><v>0.30000000000000004</v>"], 10, "A"],
    [null, null, 20, ['t="str"', "<f>X1</f><v>B</v>"]],
    [null, null, 30, null],
  ];
  expect(await routes(workbook({ name: "S", rows, merged: ["A1:D1", "A3:A5", "D4:D5"] }))).toEqual([
    "0041 0.3: A > B > B",
  ]);
});

test.each<[Cell]>([[['t="e"', "<v>#DIV/0!</v>"]], [["", "<f>A1</f>"]]])(
  "refuses the value %j",
  async (cell) => {
    const { message } = await refusal(workbook(sheet("S", HEADER, ["P", cell, "A B"])));
    expect(message).toMatch(/sheet "S", row 2, column "demand".*error value/);
  },
);

test("finds each table among the sheets", async () => {
  const book = workbook(
    sheet("Notes", ["Exported on Monday"], ["by planning"]),
    { ...sheet("Old", HEADER, ["P", 1, "X Y"]), hidden: true },
    sheet("Sales", ["part", "demand"], ["P", 9]),
    sheet("Routings", HEADER, ["P", 1, "A B"]),
    sheet("Floor", ["machine", "size", "cell"], ["A", 4, 1]),
  );
  const {
    plant,
    reading,
    warnings: told,
  } = await read(book, { demand: file(book), machines: file(book) });
  expect([reading.sheet, reading.demandTable?.sheet, reading.machinesTable?.sheet]).toEqual([
    "Routings",
    "Sales",
    "Floor",
  ]);
  expect([plant.routes[0].demand, plant.machines[0].size, told]).toEqual([9, 4, []]);
});

test("says so where several sheets fit, and lists them for a wrong name", async () => {
  const book = workbook(
    sheet("North", HEADER, ["P", 1, "A B"]),
    sheet("South", HEADER, ["Q", 1, "C D"]),
  );
  expect(await warnings(book)).toContain("--sheet");
  expect(await routes(book, { sheet: "south" })).toEqual(["Q 1: C > D"]);
  expect((await refusal(book, { sheet: "West" })).details.sheets).toEqual(["North", "South"]);
});

test("refuses a workbook that is cut short, or too large once unpacked", async () => {
  const book = Buffer.from(workbook(sheet("S", HEADER, ["P", 1, "A B"])));
  expect((await refusal(book.subarray(0, 300))).message).toContain("damaged");
  // The sizes in the directory are all that is looked at, so a small file can declare a large one.
  const large = Buffer.from(zipSync({ part: new Uint8Array(1_500_000) }, { level: 0 }));
  const entry = large.lastIndexOf("PK\x01\x02", undefined, "latin1");
  large.writeUInt32LE(LIMITS.unpackedBytes + 1, entry + 24);
  expect((await refusal(large)).message).toContain("once unpacked");
});

test("a workbook saved by LibreOffice, with a cover, merged cells and formulas", async () => {
  const bytes = readFileSync(new URL("libreoffice.xlsx", import.meta.url));
  expect(await routes(bytes)).toEqual(["0041 5: Saw > Mill > R&D", "P2 1.125: Mill > Saw"]);
});
