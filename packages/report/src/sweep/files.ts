import {
  type Caution,
  DOUBT,
  diminishingReturns,
  machinesToMove,
  type SweepPoint,
  solvedRows,
  sweepFinding,
  sweptLimit,
  sweptValue,
} from "@cell/analysis/internal";
import { formatNumber } from "@cell/model/internal";
import { writeCsv } from "../csv.js";
import { markup } from "../markup.js";
import { factList, fullList, list, page } from "../page/blocks.js";
import { cautionList } from "../page/header.js";
import type { Provenance } from "../study.js";
import { RELOCATION_COLUMNS } from "../tables/step-tables.js";
import { type Fact, factTable, runFacts, warningFacts } from "../tables/summary-tables.js";
import { numberIn, tableOf } from "../tables/table.js";
import { writeWorkbook } from "../workbook.js";
import { drawSweep } from "./curve.js";
import { sweepTable } from "./table.js";

/** What a sweep's report is about. */
export interface SweepInput extends Provenance {
  /** One for each value of the limit that is swept. */
  readonly rows: readonly SweepPoint[];
}

/** The rows of a sheet, less its header. */
const MOST_ROWS = 1_000_000;

function sweepFacts(input: SweepInput): Fact[] {
  const results = solvedRows(input.rows).map(({ result }) => result);
  const warnings = [...new Set(results.flatMap((result) => result.warnings))];
  const { key } = sweptLimit(input.rows);
  const size: Fact[] =
    key === "max" ? [] : [["Greatest cell size", formatNumber(input.rows[0].max)]];
  return [
    ...runFacts(input, undefined),
    ...size,
    ...runFacts({}, results[0], key),
    ...warningFacts({ warnings, doubts: results[0]?.doubts }),
  ];
}

function asCautions(doubts: readonly string[]): Caution[] {
  return doubts.map((doubt) => [DOUBT, doubt]);
}

/** The sweep as one HTML page. */
export function sweepPage(input: SweepInput): string {
  const { headline, details, doubts } = sweepFinding(input.rows);
  const { key, title, phrase } = sweptLimit(input.rows);
  const point = key === "max" ? null : diminishingReturns(input.rows);
  const moves = tableOf(
    "Machines to move",
    point ? machinesToMove(point.result) : [],
    RELOCATION_COLUMNS,
  );
  const curve = drawSweep(input.rows, { heading: false });
  const header = markup`<p class="kicker"><b>${title}</b></p><h1>${headline}</h1>${details.length > 0 && markup`<p class="lead">${details.join(" ")}</p>`}${cautionList(asCautions(doubts))}<figure>${curve}</figure>`;
  const facts = sweepFacts(input);
  return page(`${title}: ${headline}`, header, [
    { title: "What each limit gives", body: list(sweepTable(input.rows, "page"), Infinity) },
    point !== null &&
      moves.length > 0 && {
        title: `Machines to move at ${phrase(sweptValue(point))}`,
        body: fullList(moves),
      },
    facts.length > 0 && { title: "Inputs and settings", body: factList(facts) },
  ]);
}

/** The sweep's table as CSV, with shares as fractions. */
export function sweepCsv({ rows }: SweepInput): string {
  const table = sweepTable(rows, "file");
  const headers = table.columns.map(({ header }) => header.toLowerCase().replaceAll(" ", "_"));
  const fields = table
    .excerpt(Infinity)
    .rows.map((row) =>
      row.map((value) =>
        typeof value === "string"
          ? value
          : Array.isArray(value)
            ? value.join(", ")
            : numberIn(value),
      ),
    );
  return writeCsv([headers, ...fields]);
}

/** The sweep as a workbook: its table, the cells of each row, and the settings. */
export function sweepWorkbook(input: SweepInput): Promise<Uint8Array> {
  const solved = solvedRows(input.rows);
  const limit = {
    header: sweptLimit(input.rows).header,
    value: ({ row }: { row: SweepPoint }) => sweptValue(row),
  };
  const cells = solved.flatMap((row) => row.result.cells.map((cell) => ({ row, cell })));
  const layouts = tableOf("Layouts", cells, [
    limit,
    { header: "Cell", value: ({ cell }) => cell.name },
    { header: "Machines", value: ({ cell }) => cell.machines },
    cells.some(({ cell }) => cell.idle) && {
      header: "Note",
      value: ({ cell }) => (cell.idle ? "no move inside" : null),
    },
  ]);
  const moves = solved.flatMap((row) =>
    machinesToMove(row.result).map((move) => ({ row, ...move })),
  );
  const relocations = tableOf("Machines to move", moves, [limit, ...RELOCATION_COLUMNS]);
  const { headline, details, doubts } = sweepFinding(input.rows);
  const summary = factTable("Summary", [
    ["Finding", [headline, ...details].join(" ")],
    ...asCautions(doubts),
    ...sweepFacts(input),
  ]);
  const tables = [sweepTable(input.rows, "file"), layouts, summary, relocations];
  return writeWorkbook(tables.map((table) => [table, MOST_ROWS]));
}
