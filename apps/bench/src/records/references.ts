import { InputError } from "@cell/model";
import { printable } from "@cell/model/internal";
import Papa from "papaparse";
import { amount, decode } from "./text.js";

/** What others reached on one instance, as intracell flow with each pair counted once. */
export interface Reference {
  readonly best: number;
  /** The mean of the published runs. */
  readonly mean: number | null;
}

/** The name under which a path is looked up: its last part, in small letters. */
export function referenceKey(path: string): string {
  return path.replace(/^.*[\\/]/, "").toLowerCase();
}

/** Reads records.csv: the columns `file`, `intracell` and, optionally, `published_mean`. */
export function readReferences(name: string, bytes: Uint8Array): Map<string, Reference> {
  const { data, errors } = Papa.parse<string[]>(decode(bytes).replace(/\r\n?/g, "\n"), {
    transform: (cell) => cell.trim(),
    skipEmptyLines: false,
    delimiter: guessDelimiter,
  });
  if (errors.length > 0) {
    throw new InputError(
      `${name}, row ${(errors[0].row ?? 0) + 1}: ${errors[0].message}. Check its quotes.`,
    );
  }
  const titles = (row: string[]): string[] =>
    row.map((cell) => cell.toLowerCase().replace(/[\s-]/g, "_"));
  const top = data.findIndex((row) =>
    ["file", "intracell"].every((it) => titles(row).includes(it)),
  );
  if (top < 0) throw new InputError(`${name} needs a header with "file" and "intracell".`);
  const header = titles(data[top]);

  const references = new Map<string, Reference>();
  for (const [at, row] of data.entries()) {
    if (at <= top || row.every((cell) => cell === "")) continue;
    const where = `${name}, row ${at + 1}`;
    if (row.slice(header.length).some((cell) => cell !== "")) {
      throw new InputError(`${where} has more values than the header. Look for a stray separator.`);
    }
    const field = (title: string): string => row[header.indexOf(title)] ?? "";
    const value = (title: string): number =>
      amount(field(title), () => `${where}, column ${title}`);
    const key = referenceKey(field("file"));
    if (references.has(key))
      throw new InputError(`${where} repeats ${printable(key)}. Keep one row.`);
    references.set(key, {
      best: value("intracell"),
      mean: field("published_mean") === "" ? null : value("published_mean"),
    });
  }
  return references;
}

/** The separator beside "intracell" in the header, so that a title or empty rows cannot mislead. */
function guessDelimiter(text: string): string {
  const [, before, after] =
    /([,;\t|])[" ]*intracell[" ]*(?:\1|$)|^[" ]*intracell[" ]*([,;\t|])/im.exec(text) ?? [];
  return before ?? after ?? ",";
}
