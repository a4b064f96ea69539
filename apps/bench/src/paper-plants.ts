import { type PaperInstance, paperInstances } from "@cell/generate";
import { type Command, InvalidArgumentError } from "commander";
import { count, listOf } from "./arguments.js";

/** The flags that pick some of the paper's 120 plants. */
export interface PaperSubset {
  readonly groups: readonly string[];
  readonly each: number;
  readonly seed: number;
}

const GROUPS = ["I", "II", "III", "IV"];

function group(text: string): string {
  if (GROUPS.includes(text)) return text;
  throw new InvalidArgumentError("Give some of I, II, III and IV, with commas.");
}

/** Adds the flags of {@link PaperSubset}. */
export function withPaperSubset(command: Command): Command {
  return command
    .option("--groups <list>", "the paper's groups, of 20 to 50 machines", listOf(group), GROUPS)
    .option("--each <n>", "plants for each group and δ, up to 10", count, 10)
    .option("--seed <n>", "the seed of the plants", count, 1);
}

/** The plants that the flags pick. */
export function chosenInstances({ groups, each, seed }: PaperSubset): PaperInstance[] {
  return paperInstances(seed).filter(
    ({ group, name }) => groups.includes(group) && Number(name.slice(-2)) <= each,
  );
}
