import { checkLimit, type Origin } from "../origin.js";
import { cleanText } from "./clean-text.js";
import { TextIndex } from "./text-index.js";

/**
 * A column, as a list of texts and each row's place in that list. Exports repeat themselves, so
 * this keeps millions of rows small, and lets each text be parsed once.
 */
export interface Column {
  /** Its place in the file, from 0. */
  readonly index: number;
  /** Cleaned texts, not always distinct. The first is the only empty one. */
  readonly values: readonly string[];
  readonly codes: Int32Array;
  /** The lines of those values that had several, by code. */
  readonly lines: ReadonlyMap<number, readonly string[]>;
}

/** The cells of a text file or a sheet, without its empty rows and columns. */
export interface Grid {
  readonly columns: readonly Column[];
  /** Each row's number, as a spreadsheet shows it. */
  readonly rowNumbers: readonly number[];
  /** Each row's count of fields in a text file; 0 in a sheet. */
  readonly widths: readonly number[];
}

/** The text of one cell. */
export function textAt(column: Column, row: number): string {
  return column.values[column.codes[row]];
}

/** Past this many texts a column is one of identifiers, and looking for repeats costs more than it saves. */
const MOST_REMEMBERED = 300_000;

class ColumnBuilder implements Column {
  readonly index: number;
  readonly values: string[] = [""];
  readonly lines: Map<number, string[]> = new Map();
  codes: Int32Array = new Int32Array(0);
  private readonly known: TextIndex = new TextIndex();
  private lastText = "";
  private lastCode = 0;

  constructor(index: number) {
    this.index = index;
  }

  codeOf(raw: string): number {
    if (raw !== this.lastText) {
      this.lastText = raw;
      this.lastCode = this.known.get(raw) ?? this.add(raw);
    }
    return this.lastCode;
  }

  resize(length: number): void {
    const codes = new Int32Array(length);
    codes.set(this.codes.subarray(0, length));
    this.codes = codes;
  }

  private add(raw: string): number {
    const text = cleanText(raw);
    const code = text === "" ? 0 : this.values.push(text) - 1;
    if (code > 0 && text !== raw && raw.trim().includes("\n")) {
      this.lines.set(code, raw.split("\n").map(cleanText));
    }
    if (this.known.size < MOST_REMEMBERED) this.known.add(raw, code);
    return code;
  }
}

/** Collects cells, row by row. */
export class GridBuilder {
  private readonly origin: Origin;
  private readonly byIndex: (ColumnBuilder | undefined)[] = [];
  private readonly columns: ColumnBuilder[] = [];
  private readonly rowNumbers: number[] = [];
  private readonly widths: number[] = [];
  private filled = false;

  constructor(origin: Origin) {
    this.origin = origin;
  }

  /** Sets a cell of the current row. */
  set(index: number, raw: string): void {
    if (raw === "") return;
    const column = this.byIndex[index] ?? this.addColumn(index);
    const code = column.codeOf(raw);
    if (code === 0) return;
    const row = this.rowNumbers.length;
    if (row >= column.codes.length) {
      checkLimit(this.origin, "cells", row * this.columns.length);
      column.resize(Math.max(16, 2 * row));
    }
    column.codes[row] = code;
    this.filled = true;
  }

  /** Ends the current row, which is dropped if it is empty. */
  endRow(number: number, width: number): void {
    if (!this.filled) return;
    this.filled = false;
    this.widths.push(width);
    checkLimit(this.origin, "rows", this.rowNumbers.push(number));
  }

  finish(): Grid {
    const { rowNumbers, widths } = this;
    const used = this.columns.filter(({ values }) => values.length > 1);
    checkLimit(this.origin, "cells", rowNumbers.length * used.length);
    for (const column of used) column.resize(rowNumbers.length);
    const columns = used
      .map(({ index, values, codes, lines }): Column => ({ index, values, codes, lines }))
      .sort((one, other) => one.index - other.index);
    return { columns, rowNumbers, widths };
  }

  private addColumn(index: number): ColumnBuilder {
    checkLimit(this.origin, "columns", index + 1);
    const column = new ColumnBuilder(index);
    this.byIndex[index] = column;
    this.columns.push(column);
    return column;
  }
}
