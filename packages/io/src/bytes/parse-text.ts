import Papa from "papaparse";
import { LIMITS } from "../limits.js";
import { checkLimit, type Origin, refuse } from "../origin.js";
import { chooseSeparator, type HeaderScore, SPACE } from "./choose-separator.js";
import type { Decoded } from "./decode-text.js";
import { GridBuilder } from "./grid.js";
import type { Sheet } from "./sheet.js";

/** Refuses too many rows or columns before any time or memory goes into them. */
function checkSize(origin: Origin, text: string, delimiter: string): void {
  let rows = 0;
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    checkLimit(origin, "rows", ++rows);
    if (end - start > LIMITS.columns) {
      checkLimit(
        origin,
        "columns",
        text.slice(start, end).split(delimiter, LIMITS.columns + 1).length,
      );
    }
    start = end + 1;
  }
}

/** Turns the spaces between fields into tabs. Where columns are aligned, one space is part of a name. */
function tabulate(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .trim()
    .split("\n", 50)
    .filter((line) => /^\s*[^#\s]/.test(line));
  const aligned = lines.filter((line) => /\S {2,}\S/.test(line)).length > 0.8 * lines.length;
  const gap = aligned ? /"[^"\n]*"|[ \t]{2,}/g : /"[^"\n]*"|[ \t]+/g;
  return text
    .split("\n")
    .map((line) => line.trim().replace(gap, (found) => (found[0] === '"' ? found : "\t")))
    .join("\n");
}

/** A quote opens a field only straight after the separator, so spaces before it must go. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} `) || !text.includes(' "')) return text;
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(new RegExp(`(^|${escaped}) *((?:"[^"]*")+)`, "gm"), "$1$2");
}

/** A stray quote at the start of a field, closed by one further down, swallows the rows between. */
function swallowsRows(cells: readonly string[], delimiter: string): boolean {
  return cells.some(
    (cell) => cell.includes("\n") && cell.split(delimiter).length >= Math.max(2, cells.length),
  );
}

/** Splits text into rows and fields. */
export function parseText(origin: Origin, decoded: Decoded, score: HeaderScore): Sheet {
  const unified = decoded.text.includes("\r")
    ? decoded.text.replace(/\r+\n|\r/g, "\n")
    : decoded.text;
  const declaration = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(unified.slice(0, 200));
  const body = unified.slice(declaration?.[0].length ?? 0);
  const separator = chooseSeparator(origin, body, declaration?.[1], score);
  const delimiter = separator === SPACE ? "\t" : separator;
  checkSize(origin, body, delimiter);
  const text = closeUpQuotes(separator === SPACE ? tabulate(body) : body, delimiter);

  const grid = new GridBuilder(origin);
  const warnings = [...decoded.warnings];
  let mayHideRows = text.includes('"');
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step: ({ data, errors }: Papa.ParseStepResult<string[]>): void => {
      number++;
      if (errors.length > 0) {
        const message = `a quote (") opens a field and is not closed at the field's end. Close it, or write a quote that belongs to the text as "" inside a quoted field.`;
        refuse(origin, message, { at: `row ${number}` });
      }
      if (mayHideRows && swallowsRows(data, delimiter)) {
        mayHideRows = false;
        warnings.push(
          `${origin.name}, row ${number}: a field in quotes runs over several lines that look like rows. If they are rows, remove the stray quote.`,
        );
      }
      for (let index = 0; index < data.length; index++) grid.set(index, data[index]);
      grid.endRow(number, data.length);
    },
  });
  const { encoding } = decoded;
  return {
    ...grid.finish(),
    name: null,
    hidden: false,
    encoding,
    separator,
    fractions: new Set(),
    warnings,
  };
}
