import { availableParallelism } from "node:os";
import { hiddenCellsPlant, jobShopPlant, routesCsv } from "@cell/generate";
import type { Command } from "commander";
import { type BenchOptions, benchCommand, count, positive } from "./arguments.js";
import { cellSolve, scratchFile } from "./processes.js";
import { withProgress } from "./progress.js";
import { publish } from "./publish.js";
import { groupBy, median, upTo } from "./statistics.js";
import { fixed, table } from "./table.js";

interface Options extends BenchOptions {
  readonly threads: number;
  readonly time: number;
  readonly runs: number;
}

/** `bench threads`. */
export function threadsCommand(): Command {
  return benchCommand("threads", "the work done on several cores against one")
    .option("--threads <n>", "the threads to set against one", count, 2)
    .option("--time <seconds>", "the length of each run", positive, 10)
    .option("--runs <n>", "pairs of runs on each plant", count, 3)
    .action(threads);
}

async function threads(options: Options): Promise<void> {
  // One solver each, since a unit of work takes a different time in another.
  const cases = [
    { name: "Job shop, tabu", solver: "tabu", generated: jobShopPlant() },
    { name: "500 machines, anneal", solver: "anneal", generated: hiddenCellsPlant() },
  ];
  const pairs = cases.flatMap((it) => upTo(options.runs).map((seed) => ({ ...it, seed })));
  const rows = await withProgress(
    pairs,
    ({ name }) => name,
    ({ name, solver, generated, seed }) => {
      const file = scratchFile("plant.csv", routesCsv(generated));
      const [one, several] = [1, options.threads].map((used) => {
        const flags = [
          "--solver",
          solver,
          "--seed",
          seed,
          "--time",
          options.time,
          "--threads",
          used,
        ];
        const { work, seconds } = cellSolve(file, generated.rules, flags.map(String)).result;
        return work / seconds;
      });
      return { name, seed, workPerSecondOnOne: one, workPerSecondOnSeveral: several };
    },
  );

  const lines = [...groupBy(rows, ({ name }) => name)].map(([name, runs]) => {
    const ratios = runs.map((run) => run.workPerSecondOnSeveral / run.workPerSecondOnOne);
    const alone = median(runs.map((run) => run.workPerSecondOnOne));
    const range = `${fixed(Math.min(...ratios), 2)} to ${fixed(Math.max(...ratios), 2)}`;
    return [name, fixed(alone / 1e6, 0), fixed(median(ratios), 2), range];
  });
  const tooFew =
    availableParallelism() < options.threads ? " This machine has fewer cores than that." : "";
  const sections = [
    "# Threads",
    `The work that the command reports in ${options.time} s on ${options.threads} threads, against one.${tooFew} Medians of ${options.runs} pairs of runs.`,
    table(
      ["Plant and solver", "Millions a second on one", `${options.threads} threads ÷ one`, "Range"],
      lines,
    ),
  ];
  publish("threads", options, { sections, rows });
}
