import { printable } from "@cell/model";
import { type SweepRow, sweep } from "@cell/planner";
import { prepareDelivery } from "../deliver.js";
import type { OutputFlags, RuleFlags, SearchFlags } from "../flags.js";
import { scoringOptions, searchOptions } from "../planning.js";
import { loadPlant } from "../reading.js";
import type { ReadingFlags } from "../reading-flags.js";
import { sweepTable } from "../sweep-table.js";
import { watch } from "../watch.js";

type Flags = ReadingFlags & RuleFlags & SearchFlags & OutputFlags & { max: number[] };

export async function run(files: string[], flags: Flags): Promise<void> {
  const deliver = prepareDelivery(flags, [...files, flags.machines, flags.demand]);
  const options = { ...scoringOptions(flags, undefined), ...(await searchOptions(flags)) };
  const { plant, warnings } = await loadPlant(files, flags);
  const rows = await watch((hooks) => sweep(plant, flags.max, { ...options, ...hooks, warnings }));
  const raised = new Set(rows.flatMap(({ result }) => result?.warnings ?? []));
  await deliver({
    warnings: [...raised].filter((warning) => !warnings.includes(warning)),
    json: () => writeSweep(rows),
    text: () => sweepTable(rows),
    render: async (format, provenance) =>
      (await import("@cell/report")).renderSweep(format, { rows, ...provenance }),
  });
}

function writeSweep(results: readonly SweepRow[]): string {
  const json = JSON.stringify({ format: "cell-sweep", version: 1, results }, null, 2);
  // JSON leaves some control characters as they are; their escapes mean the same to a parser.
  return `${json.split("\n").map(printable).join("\n")}\n`;
}
