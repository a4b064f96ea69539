import { optionFlag } from "@cell/model/internal";
import type { FileOptions } from "../study/study.js";

/** What the page calls each way to overrule the reader. */
export const CHOICE_LABELS: Readonly<Record<Exclude<keyof FileOptions, "columns">, string>> = {
  sheet: "Sheet",
  allSheets: "Read all sheets as one plant",
  shape: "Shape",
  encoding: "Encoding",
  separator: "Between fields",
  decimal: "Decimal mark",
  headerRow: "Row of the header",
  routeSeparator: "Between machines",
  dateOrder: "Order of dates",
  matrixRows: "Rows of a matrix",
  timeUnit: "Unit of times",
  unordered: "No sequence",
};

const FLAG_LABELS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(CHOICE_LABELS).map(([name, label]) => [optionFlag(name), label] as const),
  ["machines", "Machines"],
  ["demand", "Demand"],
  ["bom", "Bill of materials"],
  ["split", "Divide like machines"],
  ["relocate", "Machines to move"],
  ["budget", "Budget"],
  ["bom-sheet", "Sheet"],
  ["machines-sheet", "Sheet"],
  ["demand-sheet", "Sheet"],
]);

/** A message of the reader, naming the page's choices where it names the command's flags. */
export function inPageWords(message: string): string {
  return message
    .replace(
      /(?<= )--column "?(?:\w+\.)?(\w)(\w*)=(?:HEADER)?"?/g,
      (_, first, rest) => `“${first.toUpperCase()}${rest}” `,
    )
    .replace(/(?<= )--([a-z-]+)(?: FILE| TEXT|=)?/g, (flag, name) =>
      FLAG_LABELS.has(name) ? `“${FLAG_LABELS.get(name)}” ` : flag,
    )
    .replace(/” (?=[ .,;]|$)/g, "”")
    .replace(/\b([Pp])ass “/g, (_, first) => `${first === "P" ? "Use" : "use"} “`);
}
