import { listNames } from "@cell/model/internal";
import { type Column, textAt } from "../bytes/grid.js";
import type { Sheet } from "../bytes/sheet.js";
import type { Role } from "../options.js";
import { type Origin, quote, refuse } from "../origin.js";
import type { FileReading } from "../reading.js";
import { headerTexts } from "./header-texts.js";
import { type Match, matchHeader } from "./match-header.js";

/** A column under its header. */
export interface Field extends Column {
  readonly header: string;
  /** The header, or `#3` where that is blank or not unique. */
  readonly label: string;
  readonly matches: readonly Match[];
}

/** Rows of a sheet, by their place among its non-empty ones. */
export type Rows = Int32Array;

/** What is known of the operations' times: that they are in hours, or the header that has no unit. */
export type Times = "hours" | "none" | { readonly unknownUnit: string };

const ROWS_SHOWN = 5;

/** A sheet under its header, and the record of how it is being read. Readers narrow `rows` as they go. */
export class Table {
  readonly origin: Origin;
  readonly sheet: Sheet;
  readonly sheets: readonly string[];
  /** The header's place among the rows; −1 where there is none. */
  readonly header: number;
  readonly fields: readonly Field[];
  readonly roles: Partial<Record<Role, Field>> = {};
  readonly warnings: string[];
  readonly notes: string[] = [];
  /** Signs that the plant is not the one that the file means. */
  readonly doubts: string[] = [];
  /** It names eligible machines or alternate routings. */
  hasAlternatives = false;
  times: Times = "none";
  rows: Rows;
  private readonly skipped: Map<string, { count: number; rows: number[] }> = new Map();

  constructor(origin: Origin, sheet: Sheet, sheets: readonly string[], header: number) {
    this.origin = origin;
    this.sheet = sheet;
    this.sheets = sheets;
    this.header = header;
    this.warnings = [...sheet.warnings];
    const headers = headerTexts(sheet, header);
    const counts = new Map<string, number>();
    for (const text of headers) counts.set(text, (counts.get(text) ?? 0) + 1);
    const fields = sheet.columns.map((column, place): Field => {
      const text = headers[place];
      const label = text !== "" && counts.get(text) === 1 ? text : `#${column.index + 1}`;
      return { ...column, header: text, label, matches: (origin.matchHeader ?? matchHeader)(text) };
    });
    // A title may stand in a column that the table does not use.
    this.fields = fields.filter(
      ({ header: text, codes }) =>
        text !== "" || codes.some((code, row) => code !== 0 && row > header),
    );
    if (sheet.note) this.notes.push(sheet.note);
    this.rows = new Int32Array(sheet.rowNumbers.length - header - 1);
    for (let place = 0; place < this.rows.length; place++) this.rows[place] = header + 1 + place;
    for (let row = 0; row < header; row++) this.skip(row, "above the header");
  }

  /** A row's number, as a spreadsheet shows it. */
  number(row: number): number {
    return this.sheet.rowNumbers[row];
  }

  /** "row 3", or "rows 3, 8 and 2 more". */
  listRows(rows: readonly number[]): string {
    const numbers = rows.map((row) => String(this.number(row)));
    return `${rows.length === 1 ? "row" : "rows"} ${listNames(numbers, ROWS_SHOWN)}`;
  }

  /** The option that names the column of a role in this file. */
  flag(role: Role, header = "HEADER"): string {
    const setting = `${this.origin.kind === "plant" ? "" : `${this.origin.kind}.`}${role}=${header}`;
    return `--column ${/^[\w.=]*$/.test(setting) ? setting : `"${setting}"`}`;
  }

  /** Records that a row is left out. */
  skip(row: number, reason: string): void {
    const entry = this.skipped.get(reason) ?? { count: 0, rows: [] };
    this.skipped.set(reason, entry);
    if (entry.count++ < ROWS_SHOWN) entry.rows.push(this.number(row));
  }

  /** How many rows have been left out for some reasons. */
  countSkipped(reasons: readonly string[]): number {
    return reasons.reduce((sum, reason) => sum + (this.skipped.get(reason)?.count ?? 0), 0);
  }

  /** Leaves out the rows for which there is a reason, and returns them. */
  drop(reasonFor: (row: number) => string | false | undefined): number[] {
    const dropped: number[] = [];
    const { rows } = this;
    const kept = new Int32Array(rows.length);
    for (let place = 0; place < rows.length; place++) {
      const reason = reasonFor(rows[place]);
      if (reason) {
        this.skip(rows[place], reason);
        dropped.push(rows[place]);
      } else kept[place - dropped.length] = rows[place];
    }
    this.rows = kept.subarray(0, rows.length - dropped.length);
    return dropped;
  }

  /** Stops reading, at a row and a column where they are given. */
  fail(message: string, row?: number, field?: Field): never {
    const at = [
      row !== undefined && `row ${this.number(row)}`,
      field && `column ${quote(field.label)}`,
    ];
    const { sheet, sheets } = this;
    const headers = this.fields.map(({ label }) => label);
    refuse(this.origin, message, {
      sheet: sheet.name,
      sheets,
      headers,
      at: at.filter(Boolean).join(", "),
    });
  }

  /** How the file was read. */
  describe(): FileReading {
    const { sheet, fields, rows } = this;
    const skipped = [...this.skipped].map(([reason, entry]) => ({ reason, ...entry }));
    const first = sheet.rowNumbers.slice(this.header + 1, this.header + 1 + ROWS_SHOWN);
    return {
      name: this.origin.name,
      container: sheet.name === null ? "text" : "workbook",
      encoding: sheet.encoding,
      separator: sheet.separator,
      sheet: sheet.name,
      sheets: this.sheets,
      headerRow: this.number(this.header) || null,
      headers: fields.map(({ label }) => label),
      columns: Object.fromEntries(
        Object.entries(this.roles).map(([role, { label }]) => [role, label]),
      ),
      preview: first.map((_, place) =>
        fields.map((field) => textAt(field, this.header + 1 + place)),
      ),
      rowsUsed: rows.length,
      skipped,
    };
  }
}

/** The first row that holds each of a column's texts, blanks aside. */
export function firstRows({ codes, values }: Column, rows: Rows): number[] {
  const seen = new Uint8Array(values.length);
  seen[0] = 1;
  const first: number[] = [];
  for (let place = 0; place < rows.length; place++) {
    const code = codes[rows[place]];
    if (seen[code] === 0) first.push(rows[place]);
    seen[code] = 1;
  }
  return first;
}

/** The texts of the first few filled cells, to judge what a column holds. */
export function sampleOf(column: Column, rows: Rows, most = 60): string[] {
  const texts: string[] = [];
  for (let place = 0; place < rows.length && texts.length < most; place++) {
    if (column.codes[rows[place]] !== 0) texts.push(textAt(column, rows[place]));
  }
  return texts;
}

/** Whether more than half of the texts pass. */
export function mostly(texts: readonly string[], passes: (text: string) => boolean): boolean {
  return texts.filter((text) => passes(text)).length > texts.length / 2;
}
