import { type Command, Option } from "commander";
import { type BenchOptions, benchCommand, count, listOf } from "../arguments.js";
import { publish } from "../publish.js";
import { onLargePlants } from "./large.js";
import { onUnevenFlows, underLimits } from "./small.js";

interface Options extends BenchOptions {
  readonly only?: string;
  readonly machines: readonly number[];
  readonly plants: number;
  readonly seed: number;
}

const PARTS = { large: onLargePlants, uneven: onUnevenFlows, relocate: underLimits };

/** `bench networks`. */
export function networksCommand(): Command {
  return benchCommand("networks", "the networks on large plants, on uneven flows and under a limit")
    .addOption(new Option("--only <part>", "one of the three parts").choices(Object.keys(PARTS)))
    .option("--machines <list>", "the sizes of the large plants", listOf(count), [500, 5000])
    .option("--plants <n>", "the number of small plants of each kind", count, 10)
    .option("--seed <n>", "the seed of the large plants, and of the first small one", count, 1)
    .action(networks);
}

async function networks(options: Options): Promise<void> {
  for (const [name, measure] of Object.entries(PARTS)) {
    if ((options.only ?? name) === name)
      publish(`networks-${name}`, options, await measure(options));
  }
}
