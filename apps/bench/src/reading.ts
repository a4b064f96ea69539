import { readFileSync } from "node:fs";
import { readPlant } from "@cell/io";
import { createRandom } from "@cell/model";
import { type Command, Option } from "commander";
import Papa from "papaparse";
import { type BenchOptions, benchCommand, count } from "./arguments.js";
import { measure, scratchFile } from "./processes.js";
import { withProgress } from "./progress.js";
import { publish } from "./publish.js";
import { median, upTo } from "./statistics.js";
import { fixed, table } from "./table.js";

interface ReadingOptions extends BenchOptions {
  readonly runs: number;
  readonly rows: number;
  /** A reader's name and a file, which a child process is given. */
  readonly once?: readonly [string, string];
}

const STEPS = 8;

/** `bench reading`. */
export function readingCommand(): Command {
  return benchCommand("reading", "operation rows to a plant, against papaparse's bare parse")
    .option("--rows <n>", "rows in the large files", count, 1_000_000)
    .option("--runs <n>", "runs of each reader on each file", count, 3)
    .addOption(new Option("--once <words...>").hideHelp())
    .action((options: ReadingOptions) =>
      options.once ? readOnce(...options.once) : reading(options),
    );
}

/** An export of parts with eight operations each, on 2,000 machines. */
function operationsCsv(rows: number, shuffled: boolean): string {
  const random = createRandom(1);
  const lines = Array.from({ length: rows }, (_, row) => {
    const part = Math.floor(row / STEPS);
    return `P${String(part).padStart(7, "0")},${10 * (1 + (row % STEPS))},WC-${random.int(2000)},${1 + ((part * 7919) % 5000)}`;
  });
  const ordered = shuffled ? Array.from(random.permutation(rows), (row) => lines[row]) : lines;
  return `Part Number,Op Seq,Work Center,Annual Demand\n${ordered.join("\n")}\n`;
}

/** Times one reading in a process of its own, from the bytes in memory. */
async function readOnce(reader: string, file: string): Promise<void> {
  const bytes = readFileSync(file);
  const began = performance.now();
  // Told the separator, so that the bare parse does no guessing.
  if (reader === "papaparse") Papa.parse(new TextDecoder().decode(bytes), { delimiter: "," });
  else await readPlant({ name: file, bytes });
  const seconds = (performance.now() - began) / 1000;
  console.log(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
}

async function reading(options: ReadingOptions): Promise<void> {
  const files = [false, true].flatMap((shuffled) =>
    [Math.ceil(options.rows / 10), options.rows].map((rows) => ({
      rows,
      order: shuffled ? "shuffled" : "by part",
    })),
  );
  const rows = await withProgress(
    files,
    (file) => `${file.rows} rows`,
    (file) => {
      const path = scratchFile(
        "operations.csv",
        operationsCsv(file.rows, file.order === "shuffled"),
      );
      const once = (reader: string): { seconds: number; megabytes: number } =>
        JSON.parse(
          measure([process.execPath, process.argv[1], "reading", "--once", reader, path]).stdout,
        );
      // The readers take turns, so that a change in the machine's speed meets both.
      const runs = upTo(options.runs).map(() => ({
        bare: once("papaparse"),
        ours: once("readPlant"),
      }));
      return {
        ...file,
        bare: median(runs.map(({ bare }) => bare.seconds)),
        seconds: median(runs.map(({ ours }) => ours.seconds)),
        megabytes: median(runs.map(({ ours }) => ours.megabytes)),
      };
    },
  );
  const lines = rows.map(({ rows: size, order, bare, seconds, megabytes }, place) => [
    `${size}, ${order}`,
    fixed(bare, 2),
    fixed(seconds, 2),
    fixed(seconds / bare, 2),
    fixed(place % 2 ? seconds / rows[place - 1].seconds : null, 1),
    fixed(megabytes, 0),
  ]);
  const sections = [
    "# Reading",
    `From bytes in memory, each run in a fresh process; the median of ${options.runs} runs.`,
    table(
      ["Rows", "papaparse, s", "readPlant, s", "÷ papaparse", "÷ a tenth of the rows", "Peak MB"],
      lines,
    ),
  ];
  publish("reading", options, { sections, rows });
}
