import { SPACE } from "../bytes/choose-separator.js";
import type { Sheet } from "../bytes/sheet.js";
import { type Origin, refuse } from "../origin.js";
import { ReadError } from "../read-error.js";
import { applyOverrides } from "./choose-columns.js";
import { dropClutter } from "./drop-clutter.js";
import { dropAroundChart, findChart } from "./find-chart.js";
import { findHeader, headerScore } from "./find-header.js";
import { findSecondTable } from "./second-table.js";
import { Table } from "./table.js";

/** What a reader is looking for. */
export interface Wanted {
  /** How well a table would serve, from 0 for not at all. It must leave the table as it is. */
  suitability(table: Table): number;
  /** Whether a text is known to be a name, and so no total or footer. */
  isName?(text: string): boolean;
}

/** From this suitability on, a table is known by its headers, and is not just any table of figures. */
const KNOWN = 2;
/** How many tables of one sheet are tried. */
const MOST_TABLES = 8;

/** How well a table would serve; 0 where it cannot even be opened. */
export function suitabilityOf(open: () => Table, wanted: Wanted): number {
  try {
    return wanted.suitability(open());
  } catch (error) {
    if (error instanceof ReadError) return 0;
    throw error;
  }
}

/** Refuses lines of figures of uneven length, which are some program's own format and no table. */
function checkForWords(origin: Origin, { separator, columns, widths }: Sheet): void {
  const start = widths.slice(0, 50);
  const isRunOn = (): boolean =>
    columns.some(({ values }) => values.some((text) => /\d \d+ \d/.test(text)));
  if (separator !== SPACE || (Math.max(...start) - Math.min(...start) < 2 && !isRunOn())) return;
  if (columns.some(({ values }) => values.some((text) => /\p{L}/u.test(text)))) return;
  refuse(
    origin,
    "it holds only figures, in lines of uneven length, and is no job shop or cell formation benchmark. Give a table with a header, such as part, step and machine.",
  );
}

/** The table in a sheet. Of several, one below the other, it is the first that suits. */
export function openSheet(
  origin: Origin,
  sheet: Sheet,
  sheets: readonly string[],
  wanted: Wanted,
): Table {
  const score = headerScore(origin);
  const isMain = origin.kind === "plant" && sheet.note === undefined;
  const { headerRow } = origin.options;
  if (isMain && headerRow === undefined) checkForWords(origin, sheet);
  const chart = isMain ? findChart(sheet) : undefined;
  /** The table under a header, and the header of the next one. */
  const cut = (header: number): [Table, number | undefined] => {
    const table = new Table(origin, sheet, sheets, header);
    dropClutter(table, wanted.isName ?? ((): boolean => false));
    if (chart?.header === header) dropAroundChart(table, chart);
    const second = isMain ? findSecondTable(table, score) : undefined;
    if (second) table.drop((row) => row >= second.start && "another table");
    return [table, second?.header];
  };
  const checked = (table: Table): Table => {
    if (table.rows.length === 0)
      table.fail("the table is empty: it has no rows under a header. Export it again.");
    applyOverrides(table);
    return table;
  };
  const merit = ([table]: [Table, unknown]): number => suitabilityOf(() => checked(table), wanted);

  const found = sheet.note === undefined ? findHeader(origin, sheet, score, chart?.header) : 0;
  let chosen = cut(found);
  if (isMain && headerRow === undefined) {
    // The header that names the most roles may be that of a second table.
    const above = found > 2 && { ...sheet, rowNumbers: sheet.rowNumbers.slice(0, found) };
    const first = above && cut(findHeader(origin, above, score));
    if (first && first[1] !== undefined && merit(first) >= Math.min(KNOWN, merit(chosen) + 1))
      chosen = first;
    let next = chosen;
    for (
      let count = 0;
      count < MOST_TABLES && next[1] !== undefined && merit(chosen) < KNOWN;
      count++
    ) {
      next = cut(next[1]);
      if (merit(next) >= KNOWN) chosen = next;
    }
  }
  const [table, below] = chosen;
  if (below !== undefined) {
    const row = table.number(below);
    const message = `A second table, with its header in row ${row}, was left out.`;
    if (merit(cut(below)) < KNOWN) table.warnings.push(message);
    else
      table.doubts.push(
        `${message} It may hold routings too. To read it instead, pass --header-row ${row}; to read both, save each in a file of its own.`,
      );
  }
  return checked(table);
}
