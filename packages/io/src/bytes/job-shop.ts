import type { ReadOptions } from "../options.js";
import type { Origin } from "../origin.js";
import type { Decoded } from "./decode-text.js";
import { GridBuilder } from "./grid.js";
import type { Sheet } from "./sheet.js";

/** The machines that may do an operation, each with its time. */
type Operation = readonly (readonly [machine: number, time: number])[];

/** A line of figures, with its number in the file. */
interface Line {
  readonly number: number;
  readonly figures: readonly number[];
}

const FIGURES = /^[\s,;]*-?\d[-\d\s.,;]*$/;
/** How far down the counts of jobs and machines are looked for. */
const SEARCHED_LINES = 60;

function pairsOf(figures: readonly number[]): [number, number][] {
  return figures.flatMap((figure, place) => (place % 2 ? [] : [[figure, figures[place + 1]]]));
}

/** A job as pairs of machine and time, which some files end with −1 −1. */
function plainJob({ figures }: Line): Operation[] {
  return pairsOf(figures).flatMap((pair) => (pair[0] === -1 ? [] : [[pair]]));
}

/** A flexible job: its number of operations, then for each its number of machines and their pairs. */
function flexibleJob({ figures }: Line): Operation[] {
  const operations: Operation[] = [];
  let place = 1;
  while (place < figures.length && figures[place] >= 1) {
    const end = place + 1 + 2 * figures[place];
    operations.push(pairsOf(figures.slice(place + 1, end)));
    place = end;
  }
  return place === figures.length && operations.length === figures[0] ? operations : [];
}

/** Whether jobs use the stated machines, numbered from 0 or from 1, and nearly all of them. */
function fits(jobs: readonly Operation[][], machines: number): boolean {
  const pairs = jobs.flat(2);
  const used = new Set(pairs.map(([machine]) => machine));
  const first = used.has(0) ? 0 : 1;
  return (
    jobs.every(({ length }) => length > 0) &&
    pairs.every(([, time]) => time >= 0) &&
    [...used].every((one) => Number.isInteger(one) && one >= first && one < first + machines) &&
    used.size > machines / 2 &&
    // A matrix of zeros and ones may have its two counts above it too.
    pairs.some(([, time]) => time > 1)
  );
}

/** The jobs under a line of counts, and how many lines they take. */
function readJobs([counts, ...lines]: readonly Line[]): [Operation[][], number] | undefined {
  const [count, machines] = counts.figures;
  const [first, second] = [lines.slice(0, count), lines.slice(count, 2 * count)];
  if (!(count >= 1 && first.length === count)) return undefined;
  const isSquare = (block: readonly Line[]): boolean =>
    block.length === count && block.every(({ figures }) => figures.length === machines);
  if (isSquare(first)) {
    // Taillard's files have a table of times, and then one of machines.
    const jobs = second.map(({ figures }, job) =>
      figures.map((machine, step): Operation => [[machine, first[job].figures[step]]]),
    );
    return isSquare(second) && fits(jobs, machines) ? [jobs, 2 * count] : undefined;
  }
  const jobs = [first.map(flexibleJob), first.map(plainJob)].find((one) => fits(one, machines));
  return jobs && [jobs, count];
}

/** A scheduling benchmark in its text format, as a table with a row for each operation and machine. */
export function readJobShop(
  origin: Origin,
  { text, encoding, warnings }: Decoded,
): Sheet | undefined {
  const { headerRow, shape = "operations" } = origin.options as ReadOptions;
  const start = text
    .slice(0, 20_000)
    .split(/\r*\n|\r/, SEARCHED_LINES)
    .find((line) => FIGURES.test(line));
  if (headerRow !== undefined || shape !== "operations") return undefined;
  if (!start || !/^\s*\d+[\s,;]+\d+([\s,;]+[\d.]+){0,4}[\s,;]*$/.test(start)) return undefined;
  const all = text.split(/\r*\n|\r/);
  // The figures of a table have its header just above them.
  const above = all[all.indexOf(start) - 1] ?? "";
  if (/[,;]/.test(start) && /^[^#].*[,;].*\w/.test(above)) return undefined;
  const lines = all.flatMap((line, place): Line | [] =>
    FIGURES.test(line)
      ? { number: place + 1, figures: (line.match(/-?[\d.]+/g) ?? []).map(Number) }
      : [],
  );
  const [jobs, length] = readJobs(lines) ?? [];
  if (!jobs || !length) return undefined;
  const rest = lines[length + 1];
  if (rest && !readJobs(lines.slice(length + 1))) return undefined;

  const grid = new GridBuilder(origin);
  const addRow = (number: number, cells: readonly (string | number)[]): void => {
    for (const [index, cell] of cells.entries()) grid.set(index, String(cell));
    grid.endRow(number, cells.length);
  };
  addRow(lines[0].number, ["part", "step", "machine", "run"]);
  for (const [job, operations] of jobs.entries())
    for (const [step, pairs] of operations.entries())
      for (const pair of pairs)
        addRow(lines[job + 1].number, [`Job ${job + 1}`, step + 1, ...pair]);
  const several = `${origin.name} holds several job shops, and only the first was read. Save any other, such as that from row ${rest?.number}, in a file of its own.`;
  return {
    ...grid.finish(),
    name: null,
    hidden: false,
    encoding,
    separator: " ",
    fractions: new Set(),
    warnings: rest ? [...warnings, several] : warnings,
    note: "The file is a job shop benchmark: the counts of jobs and machines, then each job's machines and times.",
  };
}
