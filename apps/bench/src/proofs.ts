import { createExact } from "@cell/exact";
import { type PaperInstance, paperPlant } from "@cell/generate";
import { createProblem, type PlantProblem, SolverError, solve } from "@cell/model";
import { plan } from "@cell/planner";
import type { Command } from "commander";
import { type BenchOptions, benchCommand, count, positive } from "./arguments.js";
import { chosenInstances, type PaperSubset, withPaperSubset } from "./paper-plants.js";
import { withProgress } from "./progress.js";
import { publish } from "./publish.js";
import { groupBy, median } from "./statistics.js";
import { fixed, table } from "./table.js";
import { solveTextbook, type TextbookRun } from "./textbook.js";

interface Options extends BenchOptions, PaperSubset {
  readonly textbook: number;
  readonly limit: number;
}

interface Row extends PaperInstance {
  readonly proved: boolean;
  readonly intracell: number;
  readonly seconds: number;
  readonly work: number;
  readonly provedByAuto: boolean;
}

/** `bench proofs`. */
export function proofsCommand(): Command {
  const description = "the time to a proof, against the textbook linearisation on the same HiGHS";
  return withPaperSubset(benchCommand("proofs", description))
    .option("--textbook <n>", "20-machine plants of each δ to give the textbook program", count, 2)
    .option("--limit <seconds>", "the longest that one proof may take", positive, 120)
    .action(proofs);
}

function problemOf(instance: PaperInstance): PlantProblem {
  const { plant, rules } = paperPlant(instance);
  return createProblem(plant, rules);
}

async function proofs(options: Options): Promise<void> {
  const exact = await createExact();
  const rows = await withProgress(
    chosenInstances(options),
    ({ name }) => name,
    async (instance): Promise<Row> => {
      const problem = problemOf(instance);
      const { status, moves, seconds, work } = solve(problem, exact, { seconds: options.limit });
      const auto = await plan(problem.plant, { rules: problem.rules });
      const provedByAuto = auto.status === "optimal";
      const proved = status === "optimal";
      return { ...instance, proved, intracell: moves.intracell, seconds, work, provedByAuto };
    },
  );
  // Read before the textbook program adds its own.
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const textbook = await runTextbook(rows, options);

  const sections = [
    "# Proofs",
    `\`exact\` alone on the paper's plants, in one process with HiGHS already loaded. Its peak memory was ${fixed(megabytes, 0)} MB.`,
    groupTable(rows),
    ...(textbook.size > 0 ? comparison(textbook, options.limit) : []),
  ];
  const withTextbook = rows.map((row) => ({
    ...row,
    textbookProved: textbook.get(row)?.proved ?? null,
    textbookSeconds: textbook.get(row)?.seconds ?? null,
  }));
  publish("proofs", options, { sections, rows: withTextbook });
}

async function runTextbook(rows: readonly Row[], options: Options): Promise<Map<Row, TextbookRun>> {
  const { default: loadHighs } = await import("highs");
  const highs = await loadHighs();
  const runs = await withProgress(
    rows.filter(({ group, name }) => group === "I" && Number(name.slice(-2)) <= options.textbook),
    ({ name }) => `textbook ${name}`,
    (row): [Row, TextbookRun] => {
      const run = solveTextbook(highs, problemOf(row), options.limit);
      const excess = (run.intracell ?? 0) - row.intracell;
      if ((row.proved && excess > 0.5) || (run.proved && excess < -0.5)) {
        throw new SolverError(
          `On ${row.name}, exact keeps ${row.intracell} moves in cells and the textbook program ${run.intracell}, so a proof is wrong.`,
        );
      }
      return [row, run];
    },
  );
  return new Map(runs);
}

function groupTable(rows: readonly Row[]): string {
  const lines = [...groupBy(rows, ({ group }) => group)].map(([group, plants]) => {
    const seconds = plants.map((row) => row.seconds);
    const share = (key: "proved" | "provedByAuto"): string =>
      `${plants.filter((row) => row[key]).length} of ${plants.length}`;
    const times = [median(seconds), Math.max(...seconds)].map((time) => fixed(time, 3));
    return [group, plants[0].machines, share("proved"), ...times, share("provedByAuto")];
  });
  return table(["Group", "Machines", "Proved", "Median s", "Longest s", "Proved by auto"], lines);
}

function comparison(runs: ReadonlyMap<Row, TextbookRun>, limit: number): string[] {
  const ratios = [...runs].map(([row, run]) => run.seconds / row.seconds);
  const lines = [...runs].map(([row, run], at) => {
    const over = run.proved ? "" : "> ";
    return [
      row.name,
      fixed(row.seconds, 3),
      over + fixed(run.seconds, 1),
      over + fixed(ratios[at], 0),
    ];
  });
  return [
    "## Against the textbook linearisation",
    `The same HiGHS, at 20 machines. A ">" marks a run that had no proof after ${limit} s.`,
    table(["Plant", "exact, s", "Textbook, s", "Textbook ÷ exact"], lines),
    `The median ratio is ${fixed(median(ratios), 0)}, and the least ${fixed(Math.min(...ratios), 0)}.`,
  ];
}
