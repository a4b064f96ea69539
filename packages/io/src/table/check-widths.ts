import { SPACE } from "../bytes/choose-separator.js";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import type { Table } from "./table.js";

/** Refuses a row of a text file whose fields may have slipped from under their headers. */
export function checkWidths(table: Table): void {
  const { widths, separator } = table.sheet;
  if (separator === null || table.header < 0) return;
  const expected = widths[table.header];
  const beyond = table.fields.slice(table.fields.findLastIndex(({ header }) => header !== "") + 1);
  for (const row of table.rows) {
    if (widths[row] === expected) continue;
    const count = `it has ${widths[row]} fields, and the header has ${expected}`;
    if (separator === SPACE && widths[row] > 1) {
      table.fail(
        `${count}. With only spaces between fields, it is not clear which is which. Save the file as CSV.`,
        row,
      );
    }
    const extra = widths[row] > expected && beyond.find(({ codes }) => codes[row] !== 0);
    if (extra) {
      const mark = separator === "\t" ? "a tab" : quote(separator);
      const value = quote(textAt(extra, row));
      table.fail(
        `${count}, so ${value} is under no header. Put quotes around any value that holds ${mark}, or give the column a header.`,
        row,
      );
    }
  }
}
