import { plural } from "@cell/model/internal";
import { type Grid, GridBuilder } from "../bytes/grid.js";
import type { Sheet } from "../bytes/sheet.js";
import { type Origin, quote } from "../origin.js";
import type { Archive, Attribute } from "./archive.js";
import { type NumberFormat, showNumber } from "./number-formats.js";

/** What all sheets of a workbook share. */
export interface Workbook {
  readonly origin: Origin;
  readonly archive: Archive;
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly from1904: boolean;
}

/** A sheet as the workbook lists it. */
export interface SheetEntry {
  readonly name: string;
  readonly hidden: boolean;
  readonly path: string;
}

/** Stands for a formula that was saved without its value, and is refused like any error value. */
const NOT_CALCULATED = "#UNCALCULATED!";

/** Undoes the workbook's own escapes, such as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** The column of a reference such as `AB12`, from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let place = 0; reference.charCodeAt(place) >= 65; place++) {
    column = 26 * column + (reference.charCodeAt(place) & 31);
  }
  return Math.max(0, column - 1);
}

/** Gives each row of a merged range its value. Not each column: that would spread titles. */
function fillMerged({ columns, rowNumbers }: Grid, ranges: readonly string[]): void {
  if (ranges.length === 0) return;
  const rowAt = new Map(rowNumbers.map((number, row) => [number, row]));
  const columnAt = new Map(columns.map((column) => [column.index, column]));
  for (const range of ranges) {
    const [top, bottom] = (range.match(/\d+/g) ?? []).map(Number);
    const codes = columnAt.get(columnOf(range))?.codes;
    const first = rowAt.get(top);
    if (!codes || first === undefined) continue;
    for (let row = first + 1; rowNumbers[row] <= bottom && codes[row] === 0; row++)
      codes[row] = codes[first];
  }
}

/** Reads the values of one sheet as text. */
export function readWorksheet(book: Workbook, { name, hidden, path }: SheetEntry): Sheet {
  const builder = new GridBuilder(book.origin);
  const fractions = new Set<string>();
  const merged: string[] = [];
  let [row, column, hiddenRows, style] = [0, -1, 0, 0];
  let [type, value, inline, inside] = ["n", "", "", ""];
  let [inPhonetic, isFormula] = [false, false];

  const cellText = (): string => {
    // Some writers give a cell both an inline string and a value.
    if (inline !== "" && (type === "inlineStr" || value === "")) return unescapeText(inline);
    if (value === "") return isFormula && type !== "str" ? NOT_CALCULATED : "";
    if (type === "s") return book.strings[Number(value)] ?? "#REF!";
    if (type === "b") return /^(1|true)$/i.test(value) ? "TRUE" : "FALSE";
    if (type !== "n" || !Number.isFinite(Number(value))) return unescapeText(value);
    const text = showNumber(Number(value), book.formats[style] ?? 0, book.from1904);
    if (text.includes(".")) fractions.add(text);
    return text;
  };
  const open = (tag: string, attribute: Attribute): void => {
    if (tag === "c") {
      const reference = attribute("r");
      column = reference ? columnOf(reference) : column + 1;
      type = attribute("t") ?? "n";
      style = Number(attribute("s") ?? 0);
      value = "";
      inline = "";
      isFormula = false;
    } else if (tag === "v" || tag === "t") inside = inPhonetic ? "" : tag;
    else if (tag === "f") isFormula = true;
    else if (tag === "rPh") inPhonetic = true;
    else if (tag === "mergeCell") merged.push(attribute("ref") ?? "");
    else if (tag === "row") {
      row = Number(attribute("r")) || row + 1;
      column = -1;
      if (/^(1|true)$/.test(attribute("hidden") ?? "")) hiddenRows++;
    }
  };
  book.archive.walk(
    path,
    {
      open,
      text(text): void {
        if (inside === "v") value += text;
        else if (inside === "t") inline += text;
      },
      close(tag): void {
        inside = "";
        if (tag === "c") builder.set(column, cellText());
        else if (tag === "row") builder.endRow(row, 0);
        else if (tag === "rPh") inPhonetic = false;
      },
    },
    true,
  );

  const grid = builder.finish();
  fillMerged(grid, merged);
  const filtered = `The sheet ${quote(name)} has ${plural(hiddenRows, "hidden row")}, read like the others. To leave rows out, delete them.`;
  const warnings = hiddenRows > 0 ? [filtered] : [];
  return { ...grid, name, hidden, encoding: null, separator: null, fractions, warnings };
}
