import { InputError } from "@cell/model";
import { printable } from "@cell/model/internal";
import { type SweepRow, sweep } from "@cell/planner";
import type { ReportFormat } from "@cell/report";
import { prepareDelivery } from "../deliver.js";
import type { LimitFlags, OutputFlags, RuleFlags, SearchFlags } from "../flags.js";
import { LIMITS } from "../flags.js";
import { scoringOptions, searchOptions } from "../planning.js";
import { loadPlant } from "../reading.js";
import type { ReadingFlags } from "../reading-flags.js";
import { sweepTable } from "../sweep-table.js";
import { watch } from "../watch.js";

type Flags = ReadingFlags & RuleFlags & SearchFlags & OutputFlags & LimitFlags<number[]>;
type Limit = keyof LimitFlags;

/** The one limit that was given several values. Where none was, that is the last one given. */
function sweptLimit(flags: Flags): Limit {
  const given = (Object.keys(LIMITS) as Limit[]).filter((limit) => flags[limit]);
  const ranges = given.filter((limit) => (flags[limit] as number[]).length > 1);
  if (given.length > 0 && ranges.length < 2) return ranges[0] ?? given[given.length - 1];
  throw new InputError(
    "A sweep needs a range for just one of --max, --relocate, --budget and --buy, as in --max 3-10.",
  );
}

export async function run(files: string[], flags: Flags): Promise<void> {
  const deliver = prepareDelivery(files, flags, false);
  const over = sweptLimit(flags);
  const [max, relocate, budget, buy] = [flags.max, flags.relocate, flags.budget, flags.buy].map(
    (it) => it?.[0],
  );
  const first = { ...flags, max, relocate, budget, buy };
  const options = { ...scoringOptions(first), over, ...(await searchOptions(flags)) };
  const { plant, warnings, doubts } = await loadPlant(files, first);
  const rows = await watch((hooks) =>
    sweep(plant, flags[over] ?? [], { ...options, ...hooks, warnings, doubts }),
  );
  const raised = new Set(rows.flatMap(({ result }) => result?.warnings ?? []));
  await deliver({
    warnings: [...raised].filter((warning) => !warnings.includes(warning)),
    json: () => writeSweep(rows),
    text: async () => sweepTable(rows),
    render: async (format, provenance) =>
      (await import("@cell/report")).renderSweep(format as ReportFormat, { rows, ...provenance }),
  });
}

function writeSweep(results: readonly SweepRow[]): string {
  const json = JSON.stringify({ format: "cell-sweep", version: 1, results }, null, 2);
  // JSON leaves some control characters as they are; their escapes mean the same to a parser.
  return `${json.split("\n").map(printable).join("\n")}\n`;
}
