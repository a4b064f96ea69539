import type { Role, Shape } from "./options.js";

/** Rows that were left out for one reason. Empty rows are not counted. */
export interface SkippedRows {
  /** A few words for people, such as "totals". */
  readonly reason: string;
  /** How many rows there were. */
  readonly count: number;
  /** The numbers of the first few, as a spreadsheet shows them. */
  readonly rows: readonly number[];
}

/** How one file was read. */
export interface FileReading {
  /** The file's name. */
  readonly name: string;
  /** The kind of file, judged by its bytes. */
  readonly container: "text" | "workbook" | "json";
  /** Null for a workbook. */
  readonly encoding: string | null;
  /** Null unless the file is a text table. */
  readonly separator: string | null;
  /** Null unless the file is a workbook. */
  readonly sheet: string | null;
  /** Every sheet that `sheet` could name. */
  readonly sheets: readonly string[];
  /** The number of the header's row; null where there is none. */
  readonly headerRow: number | null;
  /** Every column, each under a text that the `columns` option accepts. */
  readonly headers: readonly string[];
  /** The header that each role was read from. */
  readonly columns: Readonly<Partial<Record<Role, string>>>;
  /** The first rows under the header, as written. */
  readonly preview: readonly (readonly string[])[];
  /** How many rows gave data. */
  readonly rowsUsed: number;
  /** The rows that gave none, by reason. */
  readonly skipped: readonly SkippedRows[];
}

/** How a file of routings was read. */
export interface RoutingsReading extends FileReading {
  /** How its table is laid out. */
  readonly shape: Shape | "json";
}

/** How a plant was read, as plain data: the main file, the further tables, and what came out. */
export interface Reading extends RoutingsReading {
  /** The files or sheets of routings after the first, where there are several. */
  readonly otherFiles?: readonly RoutingsReading[];
  /** The bill of materials, where one was given. */
  readonly bomTable?: FileReading;
  /** Null where none was given. */
  readonly machinesTable: FileReading | null;
  /** Null where none was given. */
  readonly demandTable: FileReading | null;
  /** The choices that were made by rule and need no action, such as a column's decimal mark. */
  readonly notes: readonly string[];
  /** The size of the plant. A part may have several routes. */
  readonly counts: {
    readonly machines: number;
    readonly parts: number;
    readonly routes: number;
    readonly moves: number;
  };
}
