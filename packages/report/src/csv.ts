import { isPlaceholder } from "@cell/model/internal";
import Papa from "papaparse";

/** What a spreadsheet would run as a formula, and the apostrophe that marks such text. */
const RISKY = /^[=+\-@\t\r']/;

/** Rows as a CSV file in which text stays text. */
export function writeCsv(rows: readonly (readonly (string | number | null)[])[]): string {
  const guarded = rows.map((row) =>
    row.map((field) =>
      typeof field === "string" && (RISKY.test(field) || isPlaceholder(field))
        ? `'${field}`
        : field,
    ),
  );
  // Quoted too: what a reader that guesses the delimiter could take for one.
  const quotes = (field: unknown): boolean => typeof field === "string" && /[;\t|]/.test(field);
  const csv = `${Papa.unparse(guarded, { newline: "\r\n", quotes })}\r\n`;
  // Excel reads UTF-8 only after a byte-order mark. Plain ASCII needs none, and suits more tools.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}
