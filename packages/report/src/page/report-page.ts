import { formatShare } from "@cell/analysis";
import { directedMoves, formatNumber, type SparseMatrix } from "@cell/model";
import { sum } from "d3-array";
import { drawPanels } from "../diagram/panels.js";
import { groupMachines } from "../groups.js";
import { markup } from "../markup.js";
import { heatMap } from "../matrix/heat-map.js";
import { partMatrix } from "../matrix/part-matrix.js";
import { svg } from "../picture.js";
import type { Study } from "../study.js";
import {
  cellFlowTable,
  cellTable,
  crossingTable,
  relocationTable,
} from "../tables/layout-tables.js";
import { copyTable, familyTable, partTable } from "../tables/part-tables.js";
import { type Fact, measureTable, studyFacts } from "../tables/summary-tables.js";
import { PALETTES } from "../theme.js";
import { cellTitle, finding, formatAmount } from "../words.js";
import { factList, list, note, page, type Section } from "./blocks.js";
import { header } from "./header.js";

/** The rows shown of a list of things, and of a ranking. The workbook has the rest. */
const LISTED = 80;
const RANKED = 10;

/** The study as one HTML page. */
export function reportPage(study: Study): string {
  const { plant, result, analysis } = study;
  const flows = directedMoves(plant);
  const grouping = groupMachines(plant, analysis.cells, flows);
  const hasParts = analysis.parts.length > 0;
  const warnings = result.warnings.map((warning): Fact => ["Warning", warning]);
  return page(`Cell layout: ${finding(result).headline}`, header(study), [
    diagramSection(study, flows),
    Boolean(result.current?.relocations.length) && {
      title: "Machines to move",
      body: [
        note(
          "No shorter list turns today's layout into this one. Each cell is named after the one of today's that it grows from.",
        ),
        list(relocationTable(study), LISTED),
      ],
    },
    cellSection(study),
    analysis.crossings.length > 0 && crossingSection(study),
    analysis.copies.length > 0 && copySection(study),
    hasParts && {
      title: "Part families",
      body: [
        note("A part's home is the cell where it makes most of its visits to machines."),
        list(familyTable(study), LISTED),
      ],
    },
    hasParts && { title: "Part-machine matrix", body: partMatrix(study, grouping) },
    analysis.moves.total > 0 && {
      title: "From-to heat map",
      body: heatMap(plant, grouping, flows),
    },
    { title: "Measures", body: list(measureTable(study), LISTED) },
    { title: "Inputs and settings", body: factList([...studyFacts(study), ...warnings]) },
  ]);
}

function diagramSection({ plant, result }: Study, flows: SparseMatrix): Section {
  const { panels, legend } = drawPanels(plant, result, flows, "light");
  const drawn = panels.map(
    (panel) => markup`<div>${svg(panel, panel.label, PALETTES.light, 2)}</div>`,
  );
  const keys = svg(legend(680), "Legend", PALETTES.light, 2);
  return {
    title: "Flow",
    body: markup`<figure><div class="panels">${drawn}</div>${keys}</figure>`,
  };
}

function cellSection(study: Study): Section {
  const { estimate, shared } = study.result;
  const guessed = study.analysis.cells.some(({ exactOrder }) => !exactOrder);
  const order = `Lined up in this order, a cell's machines send the fewest moves backward${guessed ? "; for a large cell, the fewest that a heuristic found" : ""}.`;
  return {
    title: "Cells",
    body: [
      !estimate && note(order),
      list(cellTable(study), LISTED),
      shared.length > 0 && factList([["Shared, outside all cells", shared.join(", ")]]),
    ],
  };
}

function crossingSection(study: Study): Section {
  const { crossings, parts, moves } = study.analysis;
  const leaving = parts.filter(({ intercell }) => intercell > 0);
  const shareOfTop = (amounts: readonly number[]): string =>
    formatShare(sum(amounts) / moves.intercell);
  const topCrossings = shareOfTop(crossings.slice(0, 3).map((crossing) => crossing.moves));
  const topParts = shareOfTop(leaving.slice(0, 3).map((part) => part.intercell));
  return {
    title: "What still crosses",
    body: [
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

function copySection(study: Study): Section {
  const { copies } = study.analysis;
  const best = copies.find(({ breaks }) => breaks === null);
  const verdict = best
    ? markup`The best copy that fits is a second <b><bdi>${best.machine}</bdi></b> in <bdi>${cellTitle(best.cell)}</bdi>: it saves ${formatAmount(best.saved)} of the intercell moves, or ${formatShare(best.saved / study.analysis.moves.intercell)}.`
    : "No copy that would save moves fits within the rules.";
  return {
    title: "Worth a second copy",
    body: [
      markup`<p>${verdict}</p>`,
      note(
        "Each saving is recounted from the routes, with every visit using the better of the two machines. It holds for that copy alone: savings do not add up.",
      ),
      list(copyTable(study), RANKED),
    ],
  };
}
