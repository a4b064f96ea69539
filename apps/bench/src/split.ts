import { jobShopPlant } from "@cell/generate";
import { createRandom } from "@cell/model";
import type { Command } from "commander";
import Papa from "papaparse";
import { type BenchOptions, benchCommand, count } from "./arguments.js";
import { cellSolve, scratchFile } from "./processes.js";
import { withProgress } from "./progress.js";
import { publish } from "./publish.js";
import { fixed, table } from "./table.js";

interface Options extends BenchOptions {
  readonly machines: number;
  readonly parts: number;
  readonly threads: number;
}

interface Case {
  readonly machines: number;
  readonly types: number;
  readonly parts: number;
  readonly max: number;
  readonly buy: number;
}

/** `bench split`. */
export function splitCommand(): Command {
  return benchCommand("split", "dividing like machines in a large job shop, and in a tenth of it")
    .option("--machines <n>", "the machines of the large shop", count, 300)
    .option("--parts <n>", "its parts", count, 5000)
    .option("--threads <n>", "the threads of each run", count, 1)
    .action(split);
}

/** A job shop's operations with times, and its work centres with machines in step with their hours. */
function writeShop({ machines, types, parts }: Case): { operations: string; centres: string } {
  const { plant } = jobShopPlant({ machines: types, parts });
  const random = createRandom(1);
  const centres = plant.machines.map(({ name }) => ({ machine: name, count: 1, hours: 0 }));
  const operations = plant.routes.flatMap(({ part, demand, machines: route }) =>
    route.map((centre, step) => {
      const hours = Math.round(demand * (5 + 45 * random.float())) / 100;
      centres[centre].hours += hours;
      return { part, step: step + 1, machine: centres[centre].machine, demand, hours };
    }),
  );
  for (let added = centres.length; added < machines; added++) {
    centres.reduce((most, it) => (it.hours / it.count > most.hours / most.count ? it : most))
      .count++;
  }
  return {
    operations: scratchFile("operations.csv", Papa.unparse(operations)),
    centres: scratchFile("machines.csv", Papa.unparse(centres, { columns: ["machine", "count"] })),
  };
}

async function split(options: Options): Promise<void> {
  const scaled = (share: number): Case => {
    const machines = Math.max(6, Math.round(share * options.machines));
    const types = Math.ceil(Math.min(machines / 2, 4 * Math.sqrt(machines)));
    return { machines, types, parts: Math.ceil(share * options.parts), max: 8, buy: 0 };
  };
  const small = { machines: 12, types: 8, parts: 100, max: 4 };
  const cases = [{ ...small, buy: 0 }, { ...small, buy: 2 }, scaled(0.1), scaled(1)];
  const rows = await withProgress(
    cases,
    ({ machines }) => `${machines} machines`,
    (shop) => {
      const { operations, centres } = writeShop(shop);
      const flags = ["--machines", centres, "--buy", shop.buy, "--threads", options.threads];
      const { result, seconds, megabytes } = cellSolve(
        operations,
        { max: shop.max },
        flags.map(String),
        { memory: true },
      );
      const divided = new Set(result.routing?.flatMap((it) => (it.share < 1 ? it.part : [])));
      return {
        ...shop,
        status: result.status,
        ...result.moves,
        divided: divided.size,
        seconds,
        megabytes,
      };
    },
  );
  const sections = [
    "# Like machines",
    `Generated job shops with times and 25% headroom, by \`cell solve --split --threads ${options.threads}\` without a time limit. The time is the whole command's.`,
    table(
      [
        "Machines",
        "Types",
        "Parts",
        "May buy",
        "Status",
        "Intercell",
        "Parts divided",
        "Seconds",
        "MB",
      ],
      rows.map((row) => [
        ...[row.machines, row.types, row.parts, row.buy, row.status],
        fixed((100 * row.intercell) / row.total, 1, "%"),
        ...[row.divided, fixed(row.seconds, 1), fixed(row.megabytes, 0)],
      ]),
    ),
  ];
  publish("split", options, { sections, rows });
}
