import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { recordFindings } from "../src/records/findings.js";
import { readFolder } from "../src/records/folder.js";
import { readInstance } from "../src/records/instance.js";
import { readReferences } from "../src/records/references.js";

const MDGP = "3 2 ss 1 2 1 2\n0 1 5\n0 2 0\n1 2 7.5\n";
const read = (text: string | Buffer) => readInstance("a.txt", Buffer.from(text));
const references = (text: string) => readReferences("records.csv", Buffer.from(text));
const pairs = [
  [0, 1, 5],
  [1, 2, 7.5],
];

test("the three formats are told apart and read", () => {
  const rules = { min: 1, max: 2, cells: 2 };
  expect(read(MDGP)).toEqual({ format: "mdgp", sizes: [1, 1, 1], rules, pairs });
  expect(read(MDGP.replace("\n", " W 1 0.5 2\n"))).toEqual({
    format: "ccp",
    sizes: [1, 0.5, 2],
    rules,
    pairs,
  });
  expect(read("3\n2\n4.5\n1\n2\n3\n0 5 0 5 0 7.5 0 7.5 0")).toEqual({
    format: "handover",
    sizes: [1, 2, 3],
    rules: { max: 4.5, cells: { min: 1, max: 2 } },
    pairs,
  });
});

test.each([
  Buffer.from(`\ufeff${MDGP.replaceAll("\n", "\r\n")}`),
  Buffer.from(`\ufeff${MDGP}`, "utf16le"),
  Buffer.from(MDGP, "utf16le").swap16(),
])("another way of saving (%#) reads the same", (bytes) => {
  expect(read(bytes)).toEqual(read(MDGP));
});

test.each([
  [MDGP.replace("1 2 7.5\n", ""), /line 3: the file ends early/],
  [MDGP.replace("7.5", "7,5"), /line 4: "7,5" is no number/],
  [MDGP.replace("0 2 0", "1 0 0"), /line 3: 1 0 is no new pair/],
  [MDGP.replace("0 2 0", "0 3 0"), /from 0 to 2, not 3/],
  [MDGP.replace("1 2 1 2", "1 2 1 3"), /different limits/],
  [`${MDGP}0`, /line 5: there is more/],
  ["2 1 9 1 1 0 5 6 0", /not symmetric/],
  ["1000000 2 ss", /from 2 to 3000/],
])("a damaged file (%#) is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("records are read under a title and with semicolons, and a decimal comma is refused", () => {
  const table = "Records, 2022\n\nFile;Intracell;Published mean\nset\\A.txt;12.5;12\nb.txt;3;\n";
  expect([...references(table)]).toEqual([
    ["a.txt", { best: 12.5, mean: 12 }],
    ["b.txt", { best: 3, mean: null }],
  ]);
  expect(() => references(table.replace("12.5", "12,5"))).toThrow(/row 4, column intracell/);
  expect(() => references("file,intracell\na.txt,12,5")).toThrow(/more values than the header/);
  expect(() => references("file,intracell\na.txt,1\nA.txt,2")).toThrow(/repeats a.txt/);
});

test("a folder gives its instances with their records, and names what it leaves out", () => {
  const folder = mkdtempSync(join(tmpdir(), "cell-records-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "set"));
  writeFileSync(join(folder, "set/a.txt"), MDGP);
  writeFileSync(join(folder, "notes.txt"), "Read me");
  writeFileSync(join(folder, "records.csv"), "file,intracell\nset/a.txt,7.5\n");
  expect(readFolder(folder)).toMatchObject({
    entries: [{ reference: { best: 7.5 } }],
    skipped: [expect.stringContaining("notes.txt, line 1")],
  });
  expect(() => readFolder(folder, "notes")).toThrow(/holds no MDGPLIB or CCPLIB/);
  expect(() => readFolder(join(folder, "absent"))).toThrow(/Cannot read/);
});

test("gaps are taken at the longest limit, and a value above the reference is pointed out", () => {
  const run = {
    file: "a.txt",
    format: "mdgp",
    items: 12,
    solver: "<b>",
    status: "feasible",
    assignment: "",
  };
  const rows = [
    [0.25, 500],
    [1, 990],
    [1, 1004],
  ].map(([share, intracell], seed) => ({
    ...run,
    seed,
    share,
    limit: share,
    seconds: share,
    intracell,
    record: 1000,
    publishedMean: 998,
  }));
  const { sections, plot } = recordFindings(rows, []);
  const text = sections.join("\n").replace(/ +/g, " ");
  expect(text).toContain("| a.txt | <b> | 1.0 | -0.400 | 0.300 | 1.000 | 0.200 | 1 of 2 |");
  expect(text).toContain("1004.00 is above the reference value of 1000");
  expect(plot).not.toMatch(/NaN|<b>/);
});
