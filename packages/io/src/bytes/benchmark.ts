import type { ReadOptions } from "../options.js";
import { checkLimit, type Origin } from "../origin.js";
import type { Decoded } from "./decode-text.js";
import { GridBuilder } from "./grid.js";
import { type Line, readJobs } from "./job-shop.js";
import type { Sheet } from "./sheet.js";

/** A benchmark as a table: its rows, each with the line that it came from, and what it was. */
interface Converted {
  readonly rows: readonly (readonly [line: Line, cells: readonly (string | number)[]])[];
  readonly note: string;
  readonly warning?: string;
}

const FIGURES = /^[\s,;]*-?\d[-\d\s.,;]*$/;
const COUNTS = /^\s*\d+[\s,;]+\d+([\s,;]+[\d.]+){0,4}[\s,;]*$/;
const LINE_END = /\r*\n|\r/;
/** How far down the line of counts is looked for. */
const SEARCHED_LINES = 60;

/** The format of scheduling benchmarks, as a row for each operation and machine. */
function convertJobShop(lines: readonly Line[]): Converted | undefined {
  const [jobs, length] = readJobs(lines) ?? [];
  if (!jobs || !length) return undefined;
  const rest = lines.slice(length + 1);
  if (rest.length > 0 && !readJobs(rest)) return undefined;
  const rows = jobs.flatMap((operations, job) =>
    operations.flatMap((pairs, step) =>
      pairs.map((pair) => [lines[job + 1], [`Job ${job + 1}`, step + 1, ...pair]] as const),
    ),
  );
  return {
    rows: [[lines[0], ["part", "step", "machine", "run"]], ...rows],
    note: "The file is a job shop benchmark: the counts of jobs and machines, then each job's machines and times.",
    ...(rest.length > 0 && {
      warning: `holds several job shops, and only the first was read. Save any other, such as that from row ${rest[0].number}, in a file of its own.`,
    }),
  };
}

/** The format of cell formation benchmarks, in which each machine lists its parts, as a matrix. */
function convertPartLists(
  origin: Origin,
  [counts, ...lines]: readonly Line[],
): Converted | undefined {
  const [machines, parts] = counts.figures;
  const first = lines[0]?.figures[0];
  const isList = ({ figures: [machine, ...own] }: Line, place: number): boolean =>
    machine === first + place &&
    new Set(own).size === own.length &&
    own.every((part) => Number.isInteger(part) && part >= first && part < first + parts);
  // Lines of one length are a matrix.
  const isUneven = new Set(lines.map(({ figures }) => figures.length)).size > 1;
  if (lines.length !== machines || first > 1 || !isUneven || !lines.every(isList)) return undefined;
  checkLimit(origin, "columns", parts);
  checkLimit(origin, "cells", machines * parts);
  const numbers = Array.from({ length: parts }, (_, place) => first + place);
  const rows = lines.map((line) => {
    const own = new Set(line.figures.slice(1));
    return [
      line,
      [`M${line.figures[0]}`, ...numbers.map((part) => (own.has(part) ? 1 : ""))],
    ] as const;
  });
  return {
    rows: [[counts, ["machine", ...numbers.map((part) => `P${part}`)]], ...rows],
    note: "The file is a cell formation benchmark: the counts of machines and parts, then each machine's parts.",
  };
}

/** Reads a file of figures in one of the text formats of research, which begin with two counts. */
export function readBenchmark(
  origin: Origin,
  { text, encoding, warnings }: Decoded,
): Sheet | undefined {
  const { headerRow, shape } = origin.options as ReadOptions;
  const head = text.slice(0, 20_000).split(LINE_END, SEARCHED_LINES);
  const start = head.findIndex((line) => FIGURES.test(line));
  if (headerRow !== undefined || start < 0 || !COUNTS.test(head[start])) return undefined;
  // The figures of a table have its header just above them.
  if (/[,;]/.test(head[start]) && /^[^#].*[,;].*\w/.test(head[start - 1] ?? "")) return undefined;
  const lines = text.split(LINE_END).flatMap((line, place): Line | [] => {
    if (!FIGURES.test(line)) return [];
    return { number: place + 1, figures: (line.match(/-?[\d.]+/g) ?? []).map(Number) };
  });
  const converted =
    ((shape ?? "operations") === "operations" && convertJobShop(lines)) ||
    ((shape ?? "matrix") === "matrix" && convertPartLists(origin, lines));
  if (!converted) return undefined;

  const grid = new GridBuilder(origin);
  for (const [{ number }, cells] of converted.rows) {
    for (const [index, cell] of cells.entries()) grid.set(index, String(cell));
    grid.endRow(number, cells.length);
  }
  return {
    ...grid.finish(),
    name: null,
    hidden: false,
    encoding,
    separator: " ",
    fractions: new Set(),
    warnings: converted.warning ? [...warnings, `${origin.name} ${converted.warning}`] : warnings,
    note: converted.note,
  };
}
