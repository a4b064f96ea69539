import { createPlant, InputError } from "@cell/model";
import readExcelFile from "read-excel-file/universal";
import { expect, test } from "vitest";
import { cellColour, flowDiagram, PALETTES, renderReport, renderSweep } from "../src/index.js";
import { studyOf } from "../src/study.js";
import { readSvg } from "./read-svg.js";
import { resultOf } from "./reports.js";

const plant = createPlant({
  machines: [
    { name: "=1+1", cell: "Old", size: 2.5 },
    { name: "A&B", cell: "Other" },
    { name: "<script>", cell: "Other" },
    { name: "0041", cell: "Other" },
    { name: "Oven", shared: true },
  ],
  routes: [
    { part: "@P", demand: 1500, machines: ["=1+1", "=1+1", "A&B", "Oven", "A&B"] },
    { part: "Q", demand: 20, machines: ["0041", "<script>", "A&B"] },
  ],
});
const result = resultOf(plant, [
  { name: "1", machines: ["A&B", "=1+1"] },
  { name: "2", machines: ["<script>", "0041"] },
]);
const input = {
  plant,
  result: { ...result, warnings: ["<b>odd</b>"] },
  inputs: ["a&b.csv"],
  command: "cell solve < x",
};
const rows = [
  { max: 2, result: null },
  { max: 4, result },
];

const text = async (file: Promise<Uint8Array>) => new TextDecoder().decode(await file);
async function sheets(file: Promise<Uint8Array>) {
  const read = await readExcelFile((await file).slice().buffer);
  return Object.fromEntries(read.map(({ sheet, data }) => [sheet, data]));
}

test("the page opens with the finding, and ends with what repeats the run", async () => {
  const page = await text(renderReport("html", input));
  expect(page).toContain(
    "<h1>Moving 1 machine cuts intercell moves by 33%, from 4,500 to 3,020.</h1>",
  );
  expect(page).toContain("3,000 (99.3%) go to or from shared machines");
  for (const fact of ["a&amp;b.csv", "cell solve &lt; x", "&lt;b&gt;odd", "<dd>41</dd>"]) {
    expect(page.split("<h2>Inputs and settings")[1]).toContain(fact);
  }
});

test("the matrix numbers a part's operations, and marks those away from home", async () => {
  const page = await text(renderReport("html", input));
  const row = /<th scope="row">@P<\/th>(.*?)<\/tr>/.exec(page)?.[1] ?? "";
  const fields = [...row.matchAll(/(home|away)"[^>]*>([^<]+)/g)].map(
    ([, kind, steps]) => `${kind} ${steps}`,
  );
  expect(fields).toEqual(["home 1", "home 2+", "away 3"]);
});

test("the diagram has today's crossings and the new ones, at one scale", () => {
  const source = flowDiagram(plant, result);
  const crossings = readSvg(source).tips.filter(
    (tip) => tip.includes("→") && !tip.includes("Oven"),
  );
  expect(crossings).toEqual(["=1+1 → A&B: 1,500", "<script> → A&B: 20"]);
  const widths = [...source.matchAll(/→ [^<]*: 1,500<\/title>.*?#d55e00" stroke-width="(.*?)"/g)];
  expect(widths).toHaveLength(5);
  expect(new Set(widths.map(([, width]) => width)).size).toBe(1);
  const dark = flowDiagram(plant, result, { theme: "dark", today: "hidden" });
  expect(dark).toContain(cellColour(1, "dark"));
  expect(dark).not.toContain(PALETTES.light.paper);
  expect(dark).not.toContain(">Today<");
});

test("control characters are spelled out, so that the picture stays XML", () => {
  const odd = createPlant({ flows: [{ from: "a\u0000b", to: "c\ud800\uffff", flow: 1 }] });
  const { tips } = readSvg(flowDiagram(odd, resultOf(odd, [])));
  expect(tips).toContain("a\\u0000b → c\\ud800\\uffff: 1");
});

test("the workbook holds names as text and figures as numbers", async () => {
  const book = await sheets(renderReport("xlsx", input));
  expect(book.Machines.slice(1).map((row) => row.slice(0, 3))).toEqual([
    ["=1+1", "Old", 1],
    ["A&B", "Old", 2],
    ["0041", "Other", 1],
    ["<script>", "Other", 2],
    ["Oven", null, null],
  ]);
  expect(book["Machines to move"][1]).toEqual(["A&B", "Other", "Old"]);
  expect(book.Parts[1]).toEqual(["@P", "Old", "Oven", 1500, 3000, 3000 / 3020]);
});

test("a plant of from-to flows has no sheets about parts, and one without working cells none about cells", async () => {
  const flows = createPlant({ flows: [{ from: "A", to: "B", flow: 2 }] });
  const cells = ["A", "B"].map((name) => ({ name, machines: [name] }));
  expect(
    Object.keys(
      await sheets(renderReport("xlsx", { plant: flows, result: resultOf(flows, cells) })),
    ),
  ).toEqual(["Summary", "Measures", "Machines", "Flows between cells", "Heaviest crossings"]);
});

test("a ranking that is cut short still adds up, and the page stays small", async () => {
  const name = (machine: number) => `M${machine % 600}`;
  const large = createPlant({
    routes: Array.from({ length: 6000 }, (_, part) => ({
      part: `P${part}`,
      demand: 1 + (part % 7),
      machines: [name(part), name(part + 1), name(part + 9 + 31 * Math.floor(part / 600))],
    })),
  });
  const cells = Array.from({ length: 100 }, (_, cell) => ({
    name: String(cell),
    machines: [0, 1, 2, 3, 4, 5].map((place) => name(6 * cell + place)),
  }));
  const report = { plant: large, result: resultOf(large, cells) };
  const crossings = (await sheets(renderReport("xlsx", report)))["Heaviest crossings"].slice(1);
  expect(crossings.at(-1)?.[0]).toMatch(/^[\d,]+ more$/);
  expect(crossings.reduce((sum, row) => sum + Number(row[4]), 0)).toBe(
    report.result.moves.intercell,
  );
  const page = await text(renderReport("html", report));
  expect(page).toContain("48 of 100 cells");
  expect(page).toContain("Close-up");
  expect(page.length).toBeLessThan(1e6);
});

test("the CSV guards what a spreadsheet would run", async () => {
  expect((await text(renderReport("csv", input))).split("\r\n")).toEqual([
    "machine,cell,size,pin,shared",
    "'=1+1,Old,2.5,,",
    "A&B,Old,1,,",
    "<script>,Other,1,,",
    "0041,Other,1,,",
    "Oven,,1,,yes",
    "",
  ]);
});

test("a size without a layout is a row of every sweep file", async () => {
  expect((await text(renderSweep("csv", { rows }))).split("\r\n")[1]).toBe("2,,,,,,,,no layout");
  const table = (await sheets(renderSweep("xlsx", { rows })))["Cell sizes"];
  expect(table.slice(1).map((row) => [row[0], row[2], row.at(-1)])).toEqual([
    [2, null, "no layout"],
    [4, 3020, "best found"],
  ]);
  expect(await text(renderSweep("svg", { rows }))).toContain("No layout");
  expect(await text(renderSweep("html", { rows: rows.slice(0, 1) }))).toContain(
    "<h1>No layout was found",
  );
});

test("an unknown format is refused by name", async () => {
  await expect(renderReport("pdf" as "html", input)).rejects.toThrow(InputError);
  await expect(renderSweep("toString" as "html", { rows })).rejects.toThrow(
    /html, svg, xlsx and csv/,
  );
});

test("a doubt stands beside the finding in the page, the pictures and the workbook", async () => {
  const doubt = "Machines look like <times>.";
  const doubted = { ...result, status: "optimal" as const, doubts: [doubt], warnings: [doubt] };
  const report = { plant, result: doubted };
  const swept = { rows: [{ max: 4, result: doubted }] };
  for (const format of ["html", "svg"] as const) {
    for (const file of [
      await text(renderReport(format, report)),
      await text(renderSweep(format, swept)),
    ]) {
      expect(file.split("</header>")[0]).toContain("Machines look like &lt;times&gt;.");
      expect(file).not.toMatch(/proved optimal/i);
    }
  }
  expect((await sheets(renderReport("xlsx", report))).Summary[3]).toEqual([
    "Check the input",
    doubt,
  ]);
});

test("500 machines that are unused or stand alone leave the working cells in view", async () => {
  const others = Array.from({ length: 500 }, (_, at) => `Spare ${at}`);
  const cells = [["Saw", "Lathe"], ...others.map((name) => [name])].map((machines, at) => ({
    name: String(at + 1),
    machines,
  }));
  for (const [used, line] of [
    [[], "500 machines get no work"],
    [others, "491 other machines"],
  ] as const) {
    const crowded = createPlant({
      machines: others.map((name) => ({ name })),
      routes: ["Lathe", ...used].map((name) => ({ part: "P", demand: 1, machines: ["Saw", name] })),
    });
    const page = await text(
      renderReport("html", { plant: crowded, result: resultOf(crowded, cells) }),
    );
    expect(page).toContain("<h1>1 cell keeps");
    expect(page).toContain("<title>Lathe</title>");
    expect(page).toContain(line);
    expect(page).not.toContain("Spare 250");
  }
});

test("all files of a result share one analysis, but another plant gets its own", () => {
  expect(studyOf({ ...input, inputs: [] }).analysis).toBe(studyOf(input).analysis);
  expect(studyOf({ ...input, plant: { ...plant, routes: [] } }).analysis.parts).toEqual([]);
});

test("a sweep over sizes keeps its released columns, and another leads with its own limit", async () => {
  const headers = async (given) =>
    (await text(renderSweep("csv", { rows: given }))).split("\r\n")[0];
  expect(await headers(rows)).toBe(
    "max_size,cells,intercell_moves,saved_by_this_step,kept_inside,saved_against_today,machines_to_move,proved_floor,status",
  );
  expect(await headers([{ max: 7, budget: 900, result: { ...result, spent: 800 } }])).toMatch(
    /^budget,.*,spent,status,note$/,
  );
});
