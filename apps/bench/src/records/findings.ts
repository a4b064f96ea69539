import { chart, type Panel, type Series } from "../chart.js";
import type { Findings } from "../publish.js";
import { groupBy, mean } from "../statistics.js";
import { fixed, table } from "../table.js";

/** One run on one instance. Flows are intracell. */
export interface RecordRow {
  readonly file: string;
  readonly format: string;
  readonly items: number;
  readonly solver: string;
  readonly seed: number;
  /** The time limit, as a share of the full one. */
  readonly share: number;
  readonly limit: number;
  readonly seconds: number;
  readonly status: string;
  readonly intracell: number;
  readonly record: number | null;
  readonly publishedMean: number | null;
  /** Each item's cell, so that the value can be recounted. */
  readonly assignment: string;
}

/** Records are quoted to two decimals. */
const ROUNDING = 0.005;

type Scored = RecordRow & { readonly gap: number; readonly theirs: number };

/** Percent below the record; without one, below the best of these runs. */
function score(rows: readonly RecordRow[]): Scored[] {
  return [...groupBy(rows, ({ file }) => file).values()].flatMap((runs) => {
    const best = runs[0].record ?? Math.max(...runs.map((run) => run.intracell));
    const below = (value: number): number =>
      Math.abs(best - value) <= ROUNDING ? 0 : 100 * (1 - value / best);
    return runs.map((run) => ({
      ...run,
      gap: below(run.intracell),
      theirs: below(run.publishedMean ?? Number.NaN),
    }));
  });
}

function family({ format, items }: RecordRow): string {
  if (format === "handover") return "CCPLIB handover";
  return `${format === "mdgp" ? "MDGPLIB" : "CCPLIB"}, ${items} items`;
}

function gapTable(
  title: string,
  rows: readonly Scored[],
  labelOf: (row: Scored) => string,
): string {
  const lines = [...groupBy(rows, (row) => `${labelOf(row)}\n${row.solver}`).values()].map(
    (runs) => {
      const gaps = runs.map((run) => run.gap);
      return [
        labelOf(runs[0]),
        runs[0].solver,
        fixed(mean(runs.map((run) => run.seconds)), 1),
        ...[Math.min(...gaps), mean(gaps), Math.max(...gaps)].map((gap) => fixed(gap, 3)),
        fixed(mean(runs.map((run) => run.theirs)), 3),
        `${gaps.filter((gap) => gap <= 0).length} of ${runs.length}`,
      ];
    },
  );
  return table(
    [
      title,
      "Solver",
      "Seconds",
      "Best %",
      "Mean %",
      "Worst %",
      "Published mean %",
      "At the record",
    ],
    lines,
  );
}

function panel(title: string, rows: readonly Scored[]): Panel {
  // Instances of several sizes have several limits, but the same shares.
  const oneSize = rows.every(({ items }) => items === rows[0].items);
  const x = (row: Scored): number => (oneSize ? row.limit : row.share);
  const ours = [...groupBy(rows, ({ solver }) => solver)].map(
    ([name, runs]): Series => ({
      name,
      scatter: true,
      points: runs.map((run) => [x(run), run.gap]),
    }),
  );
  const theirs: Series = {
    name: "",
    published: true,
    points: rows.map((row) => [x(row), row.theirs]),
  };
  return {
    title,
    xLabel: oneSize ? "Time limit, seconds" : "Share of the full time limit",
    logX: true,
    yIncludes: 0,
    series: rows.every((row) => Number.isFinite(row.theirs)) ? [...ours, theirs] : ours,
  };
}

/** The gaps at the longest time limit, and a plot of all of them against time. */
export function recordFindings(rows: readonly RecordRow[], skipped: readonly string[]): Findings {
  const scored = score(rows);
  const longest = Math.max(...rows.map(({ share }) => share));
  const full = scored.filter(({ share }) => share === longest);
  const beaten = scored.filter(({ gap }) => gap < 0);
  const sections = [
    "# MDGPLIB and CCPLIB",
    "Percent below the record in intracell flow, at the longest time limit. A file marked * has no record, and counts against the best of these runs.",
    gapTable("Family", full, (row) => `${family(row)}${row.record === null ? " *" : ""}`),
    gapTable("File", full, (row) => `${row.file}${row.record === null ? " *" : ""}`),
    ...beaten.map(
      (row) =>
        `${row.file}, seed ${row.seed}, ${fixed(row.limit, 1)} s: ${fixed(row.intracell, 2)} beats the record of ${row.record}. Its assignment is in the CSV.`,
    ),
    ...skipped.map((reason) => `Left out: ${reason}`),
  ];
  const panels = [...groupBy(scored, family)].map(([title, runs]) => panel(title, runs));
  const plot = chart(
    "Percent below the record: each run (pale) and their mean",
    "The record holders' mean run, in their own time",
    panels,
  );
  return { sections, rows, plot };
}
