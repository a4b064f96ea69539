import { type Command, Option } from "commander";
import { type BenchOptions, benchCommand, count, listOf } from "../arguments.js";
import { chosenInstances, type PaperSubset, withPaperSubset } from "../paper-plants.js";
import { withProgress } from "../progress.js";
import { publish } from "../publish.js";
import { requireMetis } from "./gpmetis.js";
import { compareLarge, largeSections } from "./large.js";
import { compareSmall, smallSections } from "./small.js";

interface Options extends BenchOptions, PaperSubset {
  readonly machines: readonly number[];
  readonly only?: "paper" | "hidden";
}

const METHOD =
  "Times are of whole processes: METIS reads a finished graph, and cell reads the routes. METIS may fill a part up to the maximum. Where its answer breaks a limit, it is counted after greedy repair, which is not timed.";

/** `bench metis`. */
export function metisCommand(): Command {
  return withPaperSubset(benchCommand("metis", "gpmetis beside the built command"))
    .option(
      "--machines <list>",
      "the sizes of the plants with hidden cells",
      listOf(count),
      [500, 5000],
    )
    .addOption(new Option("--only <plants>", "one kind of plant").choices(["paper", "hidden"]))
    .action(metis);
}

async function metis(options: Options): Promise<void> {
  requireMetis();
  if (options.only !== "hidden") {
    const rows = await withProgress(chosenInstances(options), ({ name }) => name, compareSmall);
    publish("metis-paper", options, { sections: [...smallSections(rows), METHOD], rows });
  }
  if (options.only !== "paper") {
    const rows = await withProgress(
      options.machines,
      (machines) => `${machines} machines`,
      (machines) => compareLarge(machines, options.seed),
    );
    publish("metis-hidden", options, { sections: [...largeSections(rows), METHOD], rows });
  }
}
