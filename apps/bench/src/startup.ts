import { paperPlant, routesCsv } from "@cell/generate";
import type { Command } from "commander";
import { type BenchOptions, benchCommand, count } from "./arguments.js";
import { cell, limitFlags, measure, scratchFile } from "./processes.js";
import { withProgress } from "./progress.js";
import { publish } from "./publish.js";
import { groupBy, median, upTo } from "./statistics.js";
import { fixed, table } from "./table.js";

/** `bench startup`. */
export function startupCommand(): Command {
  return benchCommand("startup", "short runs of the command against a bare node")
    .option("--runs <n>", "runs of each command", count, 11)
    .action(startup);
}

async function startup(options: BenchOptions & { readonly runs: number }): Promise<void> {
  const generated = paperPlant({ machines: 50 });
  const solve = [
    "solve",
    scratchFile("plant.csv", routesCsv(generated)),
    ...limitFlags(generated.rules),
  ];
  const commands: Record<string, string[]> = {
    "bare node": [process.execPath, scratchFile("empty.mjs", "")],
    "cell --version": cell("--version"),
    "cell solve --solver tabu, 50 machines": cell(...solve, "--solver", "tabu"),
    "cell solve, 50 machines": cell(...solve),
  };
  // The commands take turns, so that a change in the machine's speed meets them all.
  const turns = upTo(options.runs).flatMap(() => Object.keys(commands));
  const rows = await withProgress(turns, String, (command) => {
    const { seconds, megabytes } = measure(commands[command], { memory: true });
    return { command, seconds, megabytes };
  });

  const medians = [...groupBy(rows, (row) => row.command)].map(([command, runs]) => ({
    command,
    seconds: median(runs.map((run) => run.seconds)),
    megabytes: median(runs.map((run) => run.megabytes ?? Number.NaN)),
  }));
  const lines = medians.map(({ command, seconds, megabytes }) => [
    command,
    fixed(1000 * seconds, 0),
    fixed(seconds / medians[0].seconds, 2),
    fixed(megabytes, 0),
  ]);
  const sections = [
    "# Start-up",
    `Whole processes; the median of ${options.runs} runs each. Bare node runs an empty module.`,
    table(["Command", "ms", "÷ bare node", "Peak MB"], lines),
  ];
  publish("startup", options, { sections, rows });
}
