import { plan } from "@cell/planner";
import { prepareDelivery, resultAnswer } from "../deliver.js";
import type { HallFlags, LimitFlags, OutputFlags, RuleFlags, SearchFlags } from "../flags.js";
import { scoringOptions, searchOptions } from "../planning.js";
import { loadPlant } from "../reading.js";
import type { ReadingFlags } from "../reading-flags.js";
import { watch } from "../watch.js";

type Flags = ReadingFlags & RuleFlags & SearchFlags & OutputFlags & LimitFlags & HallFlags;

export async function run(files: string[], flags: Flags): Promise<void> {
  const deliver = prepareDelivery(files, flags, flags.hall !== undefined);
  const options = { ...scoringOptions(flags), ...(await searchOptions(flags)) };
  const read = await loadPlant(files, flags);
  const { plant, warnings, doubts } = read;
  const result = await watch((hooks) => plan(plant, { ...options, ...hooks, warnings, doubts }));
  await deliver(resultAnswer(read, result));
}
