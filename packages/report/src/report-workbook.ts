import { describeProof } from "@cell/analysis";
import type { Study } from "./study.js";
import {
  cellFlowTable,
  cellTable,
  crossingTable,
  machineTable,
  relocationTable,
} from "./tables/layout-tables.js";
import { copyTable, familyTable, partTable } from "./tables/part-tables.js";
import {
  cautions,
  type Fact,
  factTable,
  measureTable,
  studyFacts,
} from "./tables/summary-tables.js";
import { finding } from "./words.js";
import { writeWorkbook } from "./workbook.js";

/** Lists are whole, up to what a sheet holds. Rankings keep their head: rows are slow to write. */
const WHOLE = 1_000_000;
const PARTS = 20_000;
const PAIRS = 5_000;

/** The study as a workbook, with a sheet for each table. */
export function reportWorkbook(study: Study): Promise<Uint8Array> {
  const { result, analysis } = study;
  const { headline, rest } = finding(result);
  const summary: Fact[] = [
    ["Finding", `${headline} ${rest}`.trim()],
    ["Proof", describeProof(result)],
    ...cautions(result),
    ...studyFacts(study),
    ...result.warnings.map((warning): Fact => ["Warning", warning]),
  ];
  return writeWorkbook([
    [factTable("Summary", summary), WHOLE],
    [measureTable(study), WHOLE],
    [machineTable(study), WHOLE],
    [relocationTable(study), WHOLE],
    [cellTable(study), WHOLE],
    [cellFlowTable(study), PAIRS],
    [crossingTable(study), PAIRS],
    [familyTable(study), WHOLE],
    [partTable(study, "Parts", analysis.parts), PARTS],
    [copyTable(study), PAIRS],
  ]);
}
