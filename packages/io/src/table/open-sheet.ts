import { SPACE } from "../bytes/choose-separator.js";
import type { Sheet } from "../bytes/sheet.js";
import { type Origin, refuse } from "../origin.js";
import { ReadError } from "../read-error.js";
import { applyOverrides } from "./choose-columns.js";
import { dropClutter } from "./drop-clutter.js";
import { dropAroundChart, findChart } from "./find-chart.js";
import { findHeader, headerScore } from "./find-header.js";
import { findSecondTable, type SecondTable } from "./second-table.js";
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

/** A table, cut short where another begins below it. */
interface Block {
  readonly table: Table;
  readonly below?: SecondTable;
}

function checked({ table }: Block): Table {
  if (table.rows.length === 0)
    table.fail("the table is empty: it has no rows under a header. Export it again.");
  applyOverrides(table);
  return table;
}

/** Says that a second table is left out. `isKnown` where it could be read as routings. */
function reportBelow(table: Table, { start, header = start }: SecondTable, isKnown: boolean): void {
  const row = table.number(header);
  const message = `A second table, from row ${row} on, was left out.`;
  if (!isKnown) table.warnings.push(message);
  else {
    table.doubts.push(
      `${message} It may hold routings too. To read it instead, pass --header-row ${row}; to read both, save each in a file of its own.`,
    );
  }
}

/** The table in a sheet. Of several, one below the other, it is the first that suits. */
export function openSheet(
  origin: Origin,
  sheet: Sheet,
  sheets: readonly string[],
  wanted: Wanted,
): Table {
  const score = headerScore(origin);
  const mayBeMixed = origin.kind === "plant" && sheet.note === undefined;
  const isFree = mayBeMixed && origin.options.headerRow === undefined;
  if (isFree) checkForWords(origin, sheet);
  const chart = mayBeMixed ? findChart(sheet) : undefined;
  const blockAt = (header: number): Block => {
    const table = new Table(origin, sheet, sheets, header);
    dropClutter(table, wanted.isName ?? ((): boolean => false));
    if (chart?.header === header) dropAroundChart(table, chart);
    const below = mayBeMixed ? findSecondTable(table, score) : undefined;
    if (below) table.drop((row) => row >= below.start && "another table");
    return { table, below };
  };
  const next = ({ below }: Block): Block | undefined =>
    below?.header ? blockAt(below.header) : undefined;
  const merit = (block?: Block): number =>
    block ? Math.floor(suitabilityOf(() => checked(block), wanted)) : 0;

  const header = sheet.note === undefined ? findHeader(origin, sheet, score, chart?.header) : 0;
  let chosen = blockAt(header);
  if (isFree && header > 2) {
    // The header that names the most roles may be that of a second table.
    const above = { ...sheet, rowNumbers: sheet.rowNumbers.slice(0, header) };
    const first = blockAt(findHeader(origin, above, score));
    if (first.below && merit(first) >= Math.min(KNOWN, merit(chosen) + 1)) chosen = first;
  }
  let later = isFree && chosen.below && merit(chosen) < KNOWN ? next(chosen) : undefined;
  for (let count = 0; later && count < MOST_TABLES && merit(later) < KNOWN; count++)
    later = next(later);
  if (later && merit(later) >= KNOWN) chosen = later;
  if (chosen.below) reportBelow(chosen.table, chosen.below, merit(next(chosen)) >= KNOWN);
  return checked(chosen);
}
