import type { Command } from "commander";
import { type BenchOptions, benchCommand, positive } from "../arguments.js";
import { chosenInstances, type PaperSubset, withPaperSubset } from "../paper-plants.js";
import { withProgress } from "../progress.js";
import { publish } from "../publish.js";
import { runInstance } from "./experiment.js";
import { paperFindings } from "./findings.js";

interface Options extends BenchOptions, PaperSubset {
  readonly proof: boolean;
  readonly proofTime: number;
}

const WARM_UP_RUNS = 10;

/** `bench paper`. */
export function paperCommand(): Command {
  return withPaperSubset(benchCommand("paper", "the paper's experiment, beside its Tables 2 to 5"))
    .option("--proof-time <seconds>", "the most time for proving one optimum", positive, 120)
    .option("--no-proof", "leave out the ratio to the optimum, which takes most of the time")
    .action(paper);
}

async function paper(options: Options): Promise<void> {
  const instances = chosenInstances(options);
  // Otherwise the first plants would pay for loading and compiling the solvers.
  for (let run = 0; run < WARM_UP_RUNS; run++) await runInstance(instances[0], null);
  const rows = await withProgress(
    instances,
    ({ name }) => name,
    (instance) => runInstance(instance, options.proof ? options.proofTime : null),
  );
  publish("paper", options, paperFindings(rows.flat()));
}
