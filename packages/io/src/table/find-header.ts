import { CLEAR_HEADER, type HeaderScore } from "../bytes/choose-separator.js";
import { cleanText } from "../bytes/clean-text.js";
import { type Grid, textAt } from "../bytes/grid.js";
import { ROLES, type Role } from "../options.js";
import { type Origin, refuse } from "../origin.js";
import { looksNumeric } from "../values/parse-number.js";
import { headerKey, matchHeader } from "./match-header.js";

/** How far down a header is looked for, in rows that are not empty. */
const SEARCHED_ROWS = 100;

/** Counts the roles that a row names. A loose synonym, which could be a machine's name, counts half. */
export function headerScore(origin: Origin): HeaderScore {
  const { kind, options, hints, matchHeader: matchesOf = matchHeader } = origin;
  const roles: readonly Role[] = ROLES[kind];
  const given = Object.values({ ...hints.columns, ...options.columns })
    .map(headerKey)
    .filter(Boolean);
  const known = new Map<string, readonly [name: string, weight: number] | null>();
  const judge = (cell: string): readonly [string, number] | null => {
    const text = cleanText(cell);
    if (given.length > 0 && given.includes(headerKey(text))) return [text, 1];
    const match = matchesOf(text).find(({ role }) => roles.includes(role));
    return match && text.length > 1 ? [match.role, match.loose ? 0.5 : 1] : null;
  };
  return (cells) => {
    const weights = new Map<string, number>();
    for (const cell of cells) {
      if (cell.length > 100 || /^[\d\s.,-]*$/.test(cell)) continue;
      if (!known.has(cell)) known.set(cell, judge(cell));
      const [name, weight] = known.get(cell) ?? ["", 0];
      weights.set(name, Math.max(weight, weights.get(name) ?? 0));
    }
    return [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  };
}

/** Columns named by number, of which one that should hold amounts begins with one, have no header. */
function lacksHeader({ options }: Origin, grid: Grid, row: number): boolean {
  return (["demand", "step", "flow", "size"] as const).some((role) => {
    const column = grid.columns.find(({ index }) => options.columns?.[role] === `#${index + 1}`);
    return column !== undefined && looksNumeric(textAt(column, row));
  });
}

/** What tells a header from the rows around it. */
interface Survey {
  readonly row: number;
  readonly filled: number;
  readonly figures: boolean;
  readonly roles: number;
}

function surveyRows({ columns, rowNumbers }: Grid, score: HeaderScore): Survey[] {
  const rows: Survey[] = [];
  let end = Math.min(SEARCHED_ROWS, rowNumbers.length);
  for (let row = 0; row < end; row++) {
    const cells = columns.map((column) => textAt(column, row)).filter(Boolean);
    const figures = cells.some(looksNumeric);
    // "From:, 1 May, To:, 31 May" is a report's heading, though it names two roles.
    const isHeading =
      cells.some((cell) => cell.endsWith(":")) && cells.some((cell) => /^\d/.test(cell));
    const roles = isHeading ? 0 : score(cells);
    rows.push({ row, filled: cells.length, figures, roles });
    // A few rows more, in case this one only names groups of columns.
    if (roles >= CLEAR_HEADER && !figures) end = Math.min(end, row + 4);
  }
  return rows;
}

/** Whether a row numbers columns side by side: "Step 1" and "Step 2", or 1 and 2 over words. */
function isSeries(columns: Grid["columns"], row: number): boolean {
  const texts = columns.map((column) => textAt(column, row));
  const isOverWords = (place: number): boolean => /\p{L}/u.test(textAt(columns[place], row + 1));
  return texts.some(
    (text, place) =>
      (/^(op\w*|step)\W*1$/i.test(text) || (text === "1" && isOverWords(place))) &&
      [texts[place + 1], texts[place - 1]].includes(text.replace("1", "2")),
  );
}

/** Whether a row heads groups of columns, such as "Machines", whose names are in the next. */
function isSplitBelow({ columns, rowNumbers }: Grid, row: number): boolean {
  const used = columns.filter(({ codes }) => codes[row] !== 0 || codes[row + 1] || codes[row + 2]);
  const unnamed = used.filter(({ codes }) => codes[row] === 0);
  if (row + 2 >= rowNumbers.length || unnamed.some(({ codes }) => codes[row + 1] === 0))
    return false;
  // A cell that is merged downwards repeats its text.
  const isOpen = [0, used[0].codes[row]].includes(used[0].codes[row + 1]);
  return (isOpen && unnamed.length > 1) || (unnamed.length > 0 && isSeries(used, row + 1));
}

/** The header's place among the rows: that which names the most roles, else the first full one. `chart` is that of a from-to chart, if there is one. */
export function findHeader(origin: Origin, grid: Grid, score: HeaderScore, chart?: number): number {
  const { headerRow } = origin.options;
  if (headerRow !== undefined) {
    const row = grid.rowNumbers.indexOf(headerRow);
    if (row < 0 && headerRow !== 0) {
      refuse(origin, `row ${headerRow} is empty, so it is no header. Correct --header-row.`);
    }
    return row;
  }
  const rows = surveyRows(grid, score);
  const widest = Math.max(...rows.map(({ filled }) => filled));
  const [best] = rows
    .filter(({ filled, roles }) => roles >= 1.5 || (roles >= 1 && filled === widest))
    .sort((one, other) => other.roles - one.roles || other.filled - one.filled);
  if (chart !== undefined && !(best?.roles >= 2 && !best.figures && best.row < chart - 1))
    return chart;
  if (best && best.roles >= 1.5) return isSplitBelow(grid, best.row) ? best.row + 1 : best.row;

  const full = rows.findIndex(({ filled }) => filled === widest);
  // A chart's header lacks its corner, and so is one short of a full row.
  const hasLabel = ({ row }: Survey): boolean => grid.columns[0].codes[row] !== 0;
  const cornerless = rows
    .slice(0, full)
    .filter((one) => !hasLabel(one))
    .at(-1);
  const isNamedAbove = rows
    .slice(0, cornerless?.row)
    .some(({ filled, roles }) => roles >= 1 && filled >= widest - 1);
  if (widest > 2 && cornerless?.filled === widest - 1 && !isNamedAbove) return cornerless.row;
  const above = rows[full - 1];
  const isData = rows[full].figures && rows[full].roles < 1;
  if (widest > 2 && above?.filled === widest - 1 && isData && !above.figures) return above.row;
  // A short header over longer rows, as where routes run on into further fields.
  const named = rows
    .slice(0, full)
    .find(
      ({ roles, filled, figures }) =>
        roles >= 1 && filled > (figures || rows[full].roles >= 1 ? 2 : 1),
    );
  const row = best && widest <= 2 ? best.row : (named?.row ?? full);
  return lacksHeader(origin, grid, row) ? row - 1 : row;
}
