import {
  cautionsOf,
  describeLeftOver,
  describeOneCell,
  findingOf,
  partShares,
} from "@cell/analysis/internal";
import { travelTables } from "./floor/floor-section.js";
import { adviceOf } from "./page/header.js";
import type { Study } from "./study.js";
import { cellFlowTable, cellTable, crossingTable, machineTable } from "./tables/layout-tables.js";
import { copyTable, familyTable, partTable } from "./tables/part-tables.js";
import { loadTable, routingTable, shareTable } from "./tables/split-tables.js";
import { purchaseTable, relocationTable, stepTable } from "./tables/step-tables.js";
import {
  type Fact,
  factTable,
  measureTable,
  studyFacts,
  warningFacts,
} from "./tables/summary-tables.js";
import { writeWorkbook } from "./workbook.js";

/** A list is written whole, up to what a sheet holds. A ranking is cut short, since rows are slow to write. */
const WHOLE = 1_000_000;
const PARTS = 20_000;
const PAIRS = 5_000;

/** The study as a workbook, with a sheet for each table. */
export function reportWorkbook(study: Study): Promise<Uint8Array> {
  const { given, result, analysis } = study;
  const { headline, details, proof } = findingOf(result);
  const oneCell = result.routing && describeOneCell(partShares(given, result));
  const summary: Fact[] = [
    ["Finding", [headline, ...details].join(" ")],
    ["Proof", proof],
    ...cautionsOf(result),
    ...adviceOf(study),
    ...(oneCell ? [["Parts", oneCell] as const] : []),
    ...describeLeftOver(given, result).map((words): Fact => ["Left over", words]),
    ...studyFacts(study),
    ...warningFacts(result),
  ];
  return writeWorkbook([
    [factTable("Summary", summary), WHOLE],
    [measureTable(study), WHOLE],
    [machineTable(study), WHOLE],
    [relocationTable(study), WHOLE],
    [purchaseTable(study), WHOLE],
    [stepTable(study, "file"), WHOLE],
    [cellTable(study), WHOLE],
    [loadTable(study), WHOLE],
    [shareTable(study), PARTS],
    [routingTable(study), WHOLE],
    ...travelTables(given, result).map((table) => [table, PAIRS] as const),
    [cellFlowTable(study), PAIRS],
    [crossingTable(study), PAIRS],
    [familyTable(study), WHOLE],
    [partTable(study, "Parts", analysis.parts), PARTS],
    [copyTable(study), PAIRS],
  ]);
}
