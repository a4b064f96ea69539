import type { Command } from "commander";
import {
  type BenchOptions,
  benchCommand,
  count,
  listOf,
  positive,
  userPath,
} from "../arguments.js";
import { cellSolve, scratchFile } from "../processes.js";
import { withProgress } from "../progress.js";
import { publish } from "../publish.js";
import { upTo } from "../statistics.js";
import { fixed, table } from "../table.js";
import { type RecordRow, recordFindings } from "./findings.js";
import { type Entry, readFolder } from "./folder.js";

interface Options extends BenchOptions {
  readonly only?: string;
  readonly seeds: number;
  readonly shares: readonly number[];
  readonly solvers: readonly string[];
  readonly list?: boolean;
}

interface Run {
  readonly entry: Entry;
  readonly solver: string;
  readonly seed: number;
  readonly share: number;
  readonly limit: number;
}

/** `bench records`. */
export function recordsCommand(): Command {
  return benchCommand("records", "quality against time on MDGPLIB and CCPLIB")
    .argument("<folder>", "holds the .txt files, and perhaps records.csv", userPath)
    .option("--only <text>", "only the files whose path holds this text")
    .option("--seeds <n>", "runs at each time limit", count, 3)
    .option(
      "--shares <list>",
      "time limits, as shares of items / 12 seconds (at least 3)",
      listOf(positive),
      [0.0625, 0.25, 1],
    )
    .option("--solvers <list>", "the solvers to compare", listOf(String), ["auto"])
    .option("--list", "show what was read, and run nothing")
    .action(records);
}

function listing(entries: readonly Entry[]): string {
  const lines = entries.map(({ file, instance: { format, sizes, rules, pairs }, reference }) => [
    file,
    format,
    sizes.length,
    fixed(
      sizes.reduce((total, size) => total + size, 0),
      2,
    ),
    `${rules.min ?? 0} to ${rules.max}`,
    fixed(
      pairs.reduce((total, [, , weight]) => total + weight, 0),
      2,
    ),
    fixed(reference?.best, 2),
    fixed(reference?.mean, 2),
  ]);
  return table(
    [
      "File",
      "Format",
      "Items",
      "Total size",
      "Cell size",
      "Total flow",
      "Reference",
      "Published mean",
    ],
    lines,
  );
}

/** A run of its own for each limit, since a search plans for the time that it is given. */
function solveOnce({ entry, solver, seed, share, limit }: Run): RecordRow {
  const { format, sizes, rules, pairs } = entry.instance;
  const flows = scratchFile(
    "flows.csv",
    ["from,to,flow", ...pairs.map(([one, other, flow]) => `M${one},M${other},${flow}`)].join("\n"),
  );
  const machines = scratchFile(
    "machines.csv",
    ["machine,size", ...sizes.map((size, item) => `M${item},${size}`)].join("\n"),
  );
  const flags = ["--machines", machines, "--solver", solver, "--seed", seed, "--time", limit];
  const { seconds, status, moves, cells } = cellSolve(flows, rules, flags.map(String)).result;
  return {
    file: entry.file,
    format,
    items: sizes.length,
    solver,
    seed,
    share,
    limit,
    seconds,
    status,
    intracell: moves.intracell,
    record: entry.reference?.best ?? null,
    publishedMean: entry.reference?.mean ?? null,
    assignment: sizes
      .map((_, item) => cells.findIndex((it) => it.machines.includes(`M${item}`)))
      .join(" "),
  };
}

async function records(folder: string, options: Options): Promise<void> {
  const { entries, skipped } = readFolder(folder, options.only);
  for (const reason of skipped) console.error(`Left out: ${reason}`);
  if (options.list) return console.log(listing(entries));

  const runs = entries.flatMap((entry) =>
    options.solvers.flatMap((solver) =>
      options.shares.flatMap((share) => {
        const limit = share * Math.max(3, entry.instance.sizes.length / 12);
        return upTo(options.seeds).map((seed): Run => ({ entry, solver, seed, share, limit }));
      }),
    ),
  );
  const minutes = runs.reduce((total, { limit }) => total + limit, 0) / 60;
  console.error(`${runs.length} runs, with time limits of ${fixed(minutes, 1)} minutes in all.`);
  const rows = await withProgress(runs, ({ entry }) => entry.file, solveOnce);
  publish("records", options, recordFindings(rows, skipped));
}
