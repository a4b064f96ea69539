import { jobShopPlant, routesCsv } from "@cell/generate";
import type { Command } from "commander";
import { type BenchOptions, benchCommand, count } from "./arguments.js";
import { cellSolve, scratchFile } from "./processes.js";
import { withProgress } from "./progress.js";
import { publish } from "./publish.js";
import { median, upTo } from "./statistics.js";
import { fixed, table } from "./table.js";

interface Options extends BenchOptions {
  readonly seeds: number;
  readonly plantSeed: number;
  readonly max: number;
}

/** `bench shop`. */
export function shopCommand(): Command {
  return benchCommand("shop", "how far seeds agree on a generated job shop of 130 work centres")
    .option("--seeds <n>", "the seeds of the search", count, 10)
    .option("--plant-seed <n>", "the seed of the plant", count, 1)
    .option("--max <n>", "the most machines in a cell", count, 7)
    .action(shop);
}

async function shop(options: Options): Promise<void> {
  const file = scratchFile("shop.csv", routesCsv(jobShopPlant({ seed: options.plantSeed })));
  const rows = await withProgress(
    upTo(options.seeds),
    (seed) => `seed ${seed}`,
    (seed) => {
      const { result, seconds, megabytes } = cellSolve(
        file,
        { max: options.max },
        ["--seed", String(seed)],
        { memory: true },
      );
      const { status, moves, bound } = result;
      return { seed, status, ...moves, bound: bound?.intercell ?? null, seconds, megabytes };
    },
  );

  type Row = (typeof rows)[number];
  const line = (name: string, digits: number, figure: (row: Row) => number | null): string[] => {
    const values = rows.map((row) => figure(row) ?? Number.NaN);
    return [
      name,
      ...[Math.min(...values), median(values), Math.max(...values)].map((it) => fixed(it, digits)),
    ];
  };
  const spread = (key: "intercell" | "intracell"): string => {
    const values = rows.map((row) => row[key]);
    return fixed(100 * (Math.max(...values) / Math.min(...values) - 1), 3, "%");
  };
  const sections = [
    "# A generated job shop",
    `This is no real shop: \`cell generate shop --seed ${options.plantSeed}\` draws its 130 work centres and 3,000 parts, with very uneven flows. It is solved by \`cell solve --max ${options.max}\` with ${options.seeds} seeds.`,
    table(
      ["Figure", "Least", "Median", "Most"],
      [
        line("Intercell moves", 0, (row) => row.intercell),
        line("Lower bound", 0, (row) => row.bound),
        line("Lower bound below the answer, %", 2, (row) =>
          row.bound === null ? null : 100 * (1 - row.bound / row.intercell),
        ),
        line("Seconds, whole process", 2, (row) => row.seconds),
        line("Peak MB", 0, (row) => row.megabytes),
      ],
    ),
    `The seeds agree within ${spread("intercell")} in intercell moves, and ${spread("intracell")} in intracell moves. ${rows.filter((row) => row.status === "optimal").length} of ${rows.length} were proved optimal.`,
  ];
  publish("shop", options, { sections, rows });
}
