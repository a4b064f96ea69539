import type { Command } from "commander";
import { type BenchOptions, benchCommand, positive, userPath } from "../arguments.js";
import { chosenInstances, type PaperSubset, withPaperSubset } from "../paper-plants.js";
import { withProgress } from "../progress.js";
import { publish } from "../publish.js";
import { runInstance } from "./experiment.js";
import { paperFindings } from "./findings.js";
import { methodsWith } from "./outside.js";

interface Options extends BenchOptions, PaperSubset {
  readonly solver?: readonly string[];
  readonly proof: boolean;
  readonly proofTime: number;
}

const WARM_UP_RUNS = 10;
const WARM_UP_MILLISECONDS = 5000;

/** `bench paper`. */
export function paperCommand(): Command {
  return withPaperSubset(benchCommand("paper", "the paper's experiment, beside its Tables 2 to 5"))
    .option(
      "--solver <path>",
      "a module with a solver of your own, to run beside the built-in ones (may be repeated)",
      (path, earlier: readonly string[] = []) => [...earlier, userPath(path)],
    )
    .option("--proof-time <seconds>", "the most time for proving one optimum", positive, 120)
    .option("--no-proof", "leave out the ratio to the optimum, which takes most of the time")
    .action(paper);
}

async function paper(options: Options): Promise<void> {
  const instances = chosenInstances(options);
  const methods = await methodsWith(options.solver ?? []);
  // Otherwise the first plants would pay for loading and compiling the solvers.
  const warmBy = performance.now() + WARM_UP_MILLISECONDS;
  for (let run = 0; run < WARM_UP_RUNS && performance.now() < warmBy; run++) {
    await runInstance(instances[0], null, methods);
  }
  const rows = await withProgress(
    instances,
    ({ name }) => name,
    (instance) => runInstance(instance, options.proof ? options.proofTime : null, methods),
  );
  publish("paper", options, paperFindings(rows.flat()));
}
