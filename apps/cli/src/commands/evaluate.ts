import { readResult } from "@cell/io";
import { assess } from "@cell/planner";
import { prepareDelivery, resultAnswer } from "../deliver.js";
import type { HallFlags, LimitFlags, OutputFlags, RuleFlags, SearchFlags } from "../flags.js";
import { scoringOptions, searchOptions } from "../planning.js";
import { loadPlant, loadSource } from "../reading.js";
import type { ReadingFlags } from "../reading-flags.js";
import { watch } from "../watch.js";

type Flags = ReadingFlags &
  RuleFlags &
  SearchFlags &
  OutputFlags &
  LimitFlags &
  HallFlags & { result?: string };

export async function run(files: string[], flags: Flags): Promise<void> {
  const savedAsMachines = flags.result === undefined && /\.json$/i.test(flags.machines ?? "");
  const savedPath = savedAsMachines ? flags.machines : flags.result;
  const deliver = prepareDelivery(
    files,
    flags,
    flags.hall !== undefined || savedPath !== undefined,
  );
  const options = { ...scoringOptions(flags), ...(await searchOptions(flags)) };
  const saved = savedPath === undefined ? null : await readResult(await loadSource(savedPath));
  // The saved rules decide, like flags, which columns are read.
  const { split, budget } = saved?.rules ?? {};
  const machines = savedAsMachines ? undefined : flags.machines;
  const read = await loadPlant(files, { split, ...(machines && { budget }), ...flags, machines });
  const { warnings, doubts } = read;
  const { plant, result } = await watch((hooks) =>
    assess(read.plant, saved, { ...options, ...hooks, warnings, doubts }),
  );
  await deliver(resultAnswer({ ...read, plant }, result));
}
