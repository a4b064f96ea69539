import { inspect, writeInspection, writePlant } from "@cell/io";
import type { OutputFlags } from "../flags.js";
import { inspectionText } from "../inspection-text.js";
import { checkOutFiles, writeWhole } from "../out-files.js";
import { readFiles } from "../reading.js";
import type { ReadingFlags } from "../reading-flags.js";
import { print } from "../terminal.js";

type Flags = ReadingFlags & OutputFlags & { all?: boolean };

export async function run(paths: string[], flags: Flags): Promise<void> {
  const files = checkOutFiles(
    flags.out,
    ["json"],
    [...paths, flags.machines, flags.demand, flags.bom],
  );
  const read = await readFiles(
    paths,
    flags,
    flags.all ? { split: true, costs: "optional", positions: "optional" } : {},
  );
  const inspection = inspect(read);
  print(flags.json ? [writeInspection(inspection).trimEnd()] : inspectionText(inspection));
  for (const { path } of files) writeWhole(path, writePlant(read.plant));
}
