import { listNames } from "@cell/model/internal";
import { readBenchmark } from "../bytes/benchmark.js";
import type { Content } from "../bytes/open-file.js";
import { parseText } from "../bytes/parse-text.js";
import type { Sheet } from "../bytes/sheet.js";
import { type Origin, quote, refuse } from "../origin.js";
import { headerScore } from "./find-header.js";
import { labelFigures } from "./label-figures.js";
import { openSheet, suitabilityOf, type Wanted } from "./open-sheet.js";
import type { Table } from "./table.js";

/** The table in a file. Of a workbook's sheets it is the most suitable, and the first on a tie. */
export async function openTable(origin: Origin, content: Content, wanted: Wanted): Promise<Table> {
  if (content.container === "json")
    refuse(origin, "it is JSON, not a table. Give a CSV file or a workbook.");
  const isMain = origin.kind === "plant";
  const { names, sheets } =
    content.container === "workbook"
      ? (await import("../workbook/read-workbook.js")).readWorkbook(origin)
      : {
          names: [],
          sheets: [
            (isMain && readBenchmark(origin, content)) ||
              parseText(origin, content, headerScore(origin)),
          ],
        };
  const open = (sheet: Sheet): Table =>
    openSheet(origin, isMain ? labelFigures(sheet, origin.options) : sheet, names, wanted);

  const filled = sheets.filter(({ rowNumbers }) => rowNumbers.length > 0);
  if (filled.length === 0) {
    refuse(origin, "it is empty. Export it again.", { sheets: names, sheet: origin.options.sheet });
  }
  if (filled.length === 1) return open(filled[0]);
  const [best, ...others] = filled
    .map((sheet) => {
      const suitability = suitabilityOf(() => open(sheet), wanted);
      return { sheet, merit: sheet.hidden ? suitability / 100 : suitability };
    })
    // Where none suits, the largest gives the most useful error.
    .sort(
      (one, other) =>
        other.merit - one.merit ||
        (one.merit > 0 ? 0 : other.sheet.rowNumbers.length - one.sheet.rowNumbers.length),
    );
  const table = open(best.sheet);
  const rivals = others.filter(({ merit }) => merit > 0 && merit >= Math.floor(best.merit));
  if (rivals.length > 0) {
    const flag = origin.kind === "plant" ? "--sheet" : `--${origin.kind}-sheet`;
    const rest = listNames(rivals.map(({ sheet }) => quote(sheet.name ?? "")));
    const orAll = isMain
      ? "; to read them as one plant, follow that with --add-sheet NAME, or pass --all-sheets"
      : "";
    const isTie = isMain && rivals[0].merit === best.merit;
    (isTie ? table.doubts : table.warnings).push(
      `Only the sheet ${quote(best.sheet.name ?? "")} of ${origin.name} was read, though ${rest} would also fit. To choose, pass ${flag} NAME${orAll}.`,
    );
  }
  return table;
}
