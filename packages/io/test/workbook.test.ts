import { readFileSync } from "node:fs";
import { LIMITS } from "@cell/io";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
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

test.each<[Cell, string]>([
  [['t="inlineStr"', "<v>40</v><is><t>40</t></is>"], "40"],
  [['t="inlineStr"', "<v>0</v><is><r><t>Ax</t></r><r><t>le</t></r></is>"], "Axle"],
  [['t="inlineStr"', "<is><t>&#134071;&#x7530;&#x1F527;</t></is>"], "𠮷田🔧"],
  [['t="inlineStr"', "<is><t>_xD83D__xDD27_ _x005F_x0041_ &amp;#65;</t></is>"], "🔧 _x0041_ &#65;"],
])("reads the text of %j", async (cell, text) => {
  expect(await routes(workbook(sheet("S", HEADER, [cell, 1, "A B"])))).toEqual([
    `${text} 1: A > B`,
  ]);
});

const BOOK = workbook(sheet("S", HEADER, [['s="2"', "<v>41</v>"], 1250, "Säge > Mill"]));
const ROUTE = ["0041 1250: Säge > Mill"];

/** The workbook with each part's path and text changed. */
function repacked(change: (path: string, xml: string) => [string, string | Uint8Array], more = {}) {
  const parts = Object.entries(unzipSync(BOOK)).map(([path, bytes]) => {
    const [name, content] = change(path, strFromU8(bytes));
    return [name, typeof content === "string" ? strToU8(content) : content];
  });
  return zipSync({ ...Object.fromEntries(parts), ...more }, { level: 0 });
}

test.each(["./s0.xml", "../xl/s0.xml", "/xl/./s0.xml", "S%30.xml"])(
  "follows the target %s",
  async (target) => {
    expect(
      await routes(repacked((path, xml) => [path, xml.replace('"s0.xml"', `"${target}"`)])),
    ).toEqual(ROUTE);
  },
);

test("finds a main part of any name, and refuses one that is no workbook", async () => {
  const root = {
    "_rels/.rels": strToU8(
      '<Relationships><Relationship Type="x/officeDocument" Target="xl/book2.xml"/></Relationships>',
    ),
  };
  expect(
    await routes(repacked((path, xml) => [path.replace("workbook", "book2"), xml], root)),
  ).toEqual(ROUTE);
  const letter = repacked((path, xml) => [path, xml.replaceAll("workbook>", "document>")]);
  expect((await refusal(letter)).message).toContain("no .xlsx workbook");
});

test.each(["\ufeff", ""])("reads parts in UTF-16 of either byte order (%#)", async (mark) => {
  const little = (xml: string) => Buffer.from(mark + xml, "utf16le");
  expect(await routes(repacked((path, xml) => [path, little(xml)]))).toEqual(ROUTE);
  expect(await routes(repacked((path, xml) => [path, little(xml).swap16()]))).toEqual(ROUTE);
});

test("no flipped bit changes what is read", async () => {
  const stored = repacked((path, xml) => [path, xml]);
  let refused = 0;
  for (let place = 4; place < stored.length; place += 7) {
    const outcome = await routes(stored.with(place, stored[place] ^ (1 << (place % 8)))).catch(
      (error) => error.message,
    );
    if (typeof outcome !== "string") expect(outcome).toEqual(ROUTE);
    else {
      expect(outcome).toMatch(/damaged|once unpacked/);
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(stored.length / 14);
});

test("hours run on past a day under the format [h]:mm", async () => {
  const rows: Cell[][] = [
    ["part", "step", "machine", "hours"],
    ["P", 1, "A", ['s="1"', "<v>1.5</v>"]],
    ["P", 2, "B", ['s="1"', "<v>0.0625</v>"]],
  ];
  const parts = unzipSync(workbook({ name: "S", rows }));
  parts["xl/styles.xml"] = strToU8(strFromU8(parts["xl/styles.xml"]).replace('"22"', '"46"'));
  expect((await read(zipSync(parts), { split: true })).plant.routes[0].hours).toEqual([36, 1.5]);
});
