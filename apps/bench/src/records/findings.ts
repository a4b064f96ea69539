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

/** Reference values are quoted to two decimals. */
const ROUNDING = 0.005;

const SOURCES = [
  "The instances belong to others, and are not in this repository. MDGPLIB is by Gallego, Laguna, Martí and Duarte (2013); the GitHub repository Maasouza/ALNS-MDGP has a copy. CCPLIB is by Martínez-Gavara et al. (2015), and its handover instances by Morán-Mirabal et al. (2013); guilherme-couto/Capacitated-Clustering-Problem-with-GRASP-approach has a copy.",
  "The reference values are those of the folder's records.csv, and passing one sets no record. In docs/benchmarks.md, those for MDGPLIB are the best of 20 runs of one method (Yang et al., EJOR 302(3), 2022). Those for the handover instances are proved optima. The other CCPLIB values are quoted second-hand, and later work has probably passed them.",
];

type Scored = RecordRow & { readonly gap: number; readonly theirs: number };

/** Percent below the reference value; without one, below the best of these runs. */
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
      "Reach the reference",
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
    "Percent below the reference value in intracell flow, at the longest time limit. A file marked * has no reference, and counts against the best of these runs.",
    gapTable("Family", full, (row) => `${family(row)}${row.record === null ? " *" : ""}`),
    gapTable("File", full, (row) => `${row.file}${row.record === null ? " *" : ""}`),
    ...beaten.map(
      (row) =>
        `${row.file}, seed ${row.seed}, ${fixed(row.limit, 1)} s: ${fixed(row.intracell, 2)} is above the reference value of ${row.record}. Its assignment is in the CSV.`,
    ),
    ...SOURCES,
    ...skipped.map((reason) => `Left out: ${reason}`),
  ];
  const panels = [...groupBy(scored, family)].map(([title, runs]) => panel(title, runs));
  const plot = chart(
    "Percent below the reference value: each run (pale) and their mean",
    "The mean of the published runs, in their own time",
    panels,
  );
  return { sections, rows, plot };
}
