import { writeCsv } from "../csv.js";
import { markup } from "../markup.js";
import { factList, list, page } from "../page/blocks.js";
import type { Provenance } from "../study.js";
import { type Fact, factTable, runFacts } from "../tables/summary-tables.js";
import { numberIn, tableOf } from "../tables/table.js";
import { writeWorkbook } from "../workbook.js";
import { drawSweep } from "./curve.js";
import { type SweepPoint, solvedRows, sweepFinding, sweepTable } from "./rows.js";

/** What a sweep's report is about. */
export interface SweepInput extends Provenance {
  /** One for each size. */
  readonly rows: readonly SweepPoint[];
}

/** The rows of a sheet, less its header. */
const MOST_ROWS = 1_000_000;

function sweepFacts(input: SweepInput): Fact[] {
  const results = solvedRows(input.rows).map(({ result }) => result);
  const warnings = new Set(results.flatMap((result) => result.warnings));
  return [
    ...runFacts(input, results[0]),
    ...[...warnings].map((words): Fact => ["Warning", words]),
  ];
}

/** The sweep as one HTML page. */
export function sweepPage(input: SweepInput): string {
  const { headline, rest } = sweepFinding(input.rows);
  const curve = drawSweep(input.rows, { heading: false });
  const header = markup`<p class="kicker"><b>Cell sizes</b></p><h1>${headline}</h1>${rest && markup`<p class="lead">${rest}</p>`}<figure>${curve}</figure>`;
  const facts = sweepFacts(input);
  return page(`Cell sizes: ${headline}`, header, [
    { title: "What each size buys", body: list(sweepTable(input.rows), Infinity) },
    facts.length > 0 && { title: "Inputs and settings", body: factList(facts) },
  ]);
}

/** The sweep's table as CSV, with shares as fractions. */
export function sweepCsv({ rows }: SweepInput): string {
  const table = sweepTable(rows);
  const headers = table.columns.map(({ header }) => header.toLowerCase().replaceAll(" ", "_"));
  const fields = table
    .excerpt(Infinity)
    .rows.map((row) => row.map((value) => (typeof value === "string" ? value : numberIn(value))));
  return writeCsv([headers, ...fields]);
}

/** The sweep as a workbook: its table, the cells at each size, and the settings. */
export function sweepWorkbook(input: SweepInput): Promise<Uint8Array> {
  const cells = solvedRows(input.rows).flatMap(({ max, result }) =>
    result.cells.map((cell) => ({ max, cell })),
  );
  const layouts = tableOf("Layouts", cells, [
    { header: "Max size", value: ({ max }) => max },
    { header: "Cell", value: ({ cell }) => cell.name },
    { header: "Machines", value: ({ cell }) => cell.machines },
  ]);
  const summary = factTable("Summary", [
    ["Finding", sweepFinding(input.rows).headline],
    ...sweepFacts(input),
  ]);
  return writeWorkbook(
    [sweepTable(input.rows), layouts, summary].map((table) => [table, MOST_ROWS]),
  );
}
