import { max } from "d3-array";
import type { Cell } from "write-excel-file/universal";
import { visible } from "./markup.js";
import { isShare, numberIn, type Table, type Value } from "./tables/table.js";

/** Excel calls a file damaged if one field is longer. */
const LONGEST_TEXT = 32_767;
const WIDEST_COLUMN = 70;

/** A table, and the most rows of it to write. */
export type Sheet = readonly [table: Table, rows: number];

function textOf(value: string | readonly string[]): string {
  const whole = visible(typeof value === "string" ? value : value.join(", "));
  if (whole.length <= LONGEST_TEXT) return whole;
  // Half of a surrogate pair would be invalid XML.
  return `${whole.slice(0, LONGEST_TEXT - 1).replace(/\p{Cs}$/u, "")}…`;
}

/** A workbook takes `_x0041_` for the character A, unless its first underscore is escaped too. */
function escaped(text: string): string {
  return text.replace(/_(?=x[\dA-F]{4}_)/gi, "_x005F_");
}

function fieldOf(value: Value): Cell {
  if (value === null) return null;
  if (isShare(value)) return { value: value.share, format: "0.0%" };
  // A string is stored as text, never as a formula.
  if (typeof value !== "number") return escaped(textOf(value)) || null;
  if (Math.abs(value) < 1000) return value;
  return { value, format: Number.isInteger(value) ? "#,##0" : "#,##0.00" };
}

/** A workbook with a sheet for each table that has rows. The writer is loaded only now. */
export async function writeWorkbook(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import("write-excel-file/universal");
  const filled = sheets.filter(([table]) => table.length > 0);
  const file = writeExcelFile(
    filled.map(([table, most]) => {
      const { rows, rest } = table.excerpt(most);
      const data = [...rows, ...(rest ? [rest] : [])].map((row) => row.map(fieldOf));
      const headers = table.columns.map(({ header }, column): Cell => {
        const numeric = rows.slice(0, 200).some((row) => numberIn(row[column]) !== null);
        const align = numeric ? "right" : "left";
        return { value: escaped(header), fontWeight: "bold", backgroundColor: "#E6EEF5", align };
      });
      const columns = table.columns.map(({ header }, column) => {
        const texts = data
          .slice(0, 200)
          .map((row) => row[column])
          .filter((f) => typeof f === "string");
        const longest = Math.max(10, header.length, max(texts, (text) => text.length) ?? 0);
        return { width: Math.min(WIDEST_COLUMN, longest + 3) };
      });
      return { sheet: table.title, data: [headers, ...data], columns, stickyRowsCount: 1 };
    }),
  );
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}
