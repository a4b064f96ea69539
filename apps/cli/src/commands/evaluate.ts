import { readResult } from "@cell/io";
import { evaluate, evaluateSaved } from "@cell/planner";
import { prepareDelivery, resultAnswer } from "../deliver.js";
import type { LimitFlags, OutputFlags, RuleFlags } from "../flags.js";
import { scoringOptions } from "../planning.js";
import { loadPlant, loadSource } from "../reading.js";
import type { ReadingFlags } from "../reading-flags.js";

type Flags = ReadingFlags & RuleFlags & OutputFlags & LimitFlags & { result?: string };

export async function run(files: string[], flags: Flags): Promise<void> {
  const deliver = prepareDelivery(flags, [...files, flags.machines, flags.demand, flags.result]);
  const savedAsMachines = flags.result === undefined && /\.json$/i.test(flags.machines ?? "");
  const savedPath = savedAsMachines ? flags.machines : flags.result;
  const read = await loadPlant(files, savedAsMachines ? { ...flags, machines: undefined } : flags);
  const options = { ...scoringOptions(flags), warnings: read.warnings };
  const { plant, result } =
    savedPath === undefined
      ? { plant: read.plant, result: evaluate(read.plant, null, options) }
      : evaluateSaved(read.plant, await readResult(await loadSource(savedPath)), options);
  await deliver(resultAnswer(plant, result, read.warnings));
}
