import type { SecondCopy } from "@cell/analysis";
import { formatShare } from "@cell/analysis/internal";
import { formatNumber } from "@cell/model/internal";
import { sum } from "d3-array";
import { type Markup, markup } from "../markup.js";
import type { Study } from "../study.js";
import { cellFlowTable, crossingTable } from "../tables/layout-tables.js";
import { copyTable, partTable } from "../tables/part-tables.js";
import { cellTitle, formatAmount } from "../words.js";
import { list, note, type Section } from "./blocks.js";

/** The rows shown of a ranking. The workbook has the rest. */
const RANKED = 10;

/** What still crosses between cells, and which parts are behind it. */
export function crossingSection(study: Study): Section {
  const { crossings, parts, moves } = study.analysis;
  const leaving = parts.filter(({ intercell }) => intercell > 0);
  const shareOfTop = (amounts: readonly number[]): string =>
    formatShare(sum(amounts) / moves.intercell);
  const shared = new Set(study.result.shared);
  const unavoidable = sum(crossings, (one) =>
    shared.has(one.from) || shared.has(one.to) ? one.moves : 0,
  );
  const topCrossings = shareOfTop(crossings.slice(0, 3).map((crossing) => crossing.moves));
  const topParts = shareOfTop(leaving.slice(0, 3).map((part) => part.intercell));
  return {
    title: "What still crosses",
    body: [
      unavoidable > 0 &&
        markup`<p>Of the intercell moves, ${formatAmount(unavoidable)} (${shareOfTop([unavoidable])}) go to or from shared machines, which no grouping can change.</p>`,
      markup`<h3>Heaviest crossings</h3>`,
      crossings.length > 3 &&
        note(
          `The first 3 of ${formatNumber(crossings.length)} carry ${topCrossings} of the intercell moves.`,
        ),
      list(crossingTable(study), RANKED),
      leaving.length > 0 && [
        markup`<h3>Parts that leave their cell</h3>`,
        leaving.length > 3 &&
          note(
            `The first 3 of ${formatNumber(leaving.length)} cause ${topParts} of the intercell moves.`,
          ),
        list(partTable(study, "Parts that leave their cell", leaving), RANKED),
      ],
      markup`<h3>Flows between cells</h3>`,
      list(cellFlowTable(study), RANKED),
    ],
  };
}

/** The machines whose second copy would remove crossings. */
export function copySection(study: Study): Section | false {
  const table = copyTable(study);
  if (table.length === 0) return false;
  const { copies, moves } = study.analysis;
  const describe = ({ machine, cell, saved }: SecondCopy): Markup =>
    markup`a second <b><bdi>${machine}</bdi></b> in <bdi>${cellTitle(study.placeName(cell))}</bdi>, which saves ${formatShare(saved / moves.intercell)} of the intercell moves`;
  const fitting = copies.find(({ breaks }) => breaks === null);
  const tooLarge = copies.find(({ breaks }) => breaks === "max");
  const verdict = [
    fitting
      ? markup`The best copy that fits is ${describe(fitting)}.`
      : "No copy that saves moves fits the rules.",
    tooLarge &&
      tooLarge.saved > (fitting?.saved ?? 0) &&
      markup` A cell size of ${formatNumber(tooLarge.size)} would make room for ${describe(tooLarge)}.`,
  ];
  return {
    title: "Worth a second copy",
    body: [
      markup`<p>${verdict}</p>`,
      note(
        "Each saving is recounted from the routes, with every visit using the better of the two machines. It holds for that copy alone: savings do not add up.",
      ),
      list(table, RANKED),
    ],
  };
}
