import { directedMoves, type SparseMatrix } from "@cell/model";
import { drawPanels } from "../diagram/panels.js";
import { groupMachines } from "../groups.js";
import { markup } from "../markup.js";
import { heatMap } from "../matrix/heat-map.js";
import { partMatrix } from "../matrix/part-matrix.js";
import { svg } from "../picture.js";
import type { Study } from "../study.js";
import { cellTable, relocationTable } from "../tables/layout-tables.js";
import { familyTable } from "../tables/part-tables.js";
import { type Fact, measureTable, studyFacts } from "../tables/summary-tables.js";
import { PALETTES } from "../theme.js";
import { finding } from "../words.js";
import { factList, fullList, note, page, type Section } from "./blocks.js";
import { copySection, crossingSection } from "./crossing-sections.js";
import { header } from "./header.js";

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
        fullList(relocationTable(study)),
      ],
    },
    cellSection(study),
    analysis.crossings.length > 0 && crossingSection(study),
    analysis.copies.length > 0 && copySection(study),
    hasParts && {
      title: "Part families",
      body: [
        note("A part's home is the cell where it makes most of its visits to machines."),
        fullList(familyTable(study)),
      ],
    },
    hasParts && { title: "Part-machine matrix", body: partMatrix(study, grouping) },
    analysis.moves.total > 0 && {
      title: "From-to heat map",
      body: heatMap(plant, grouping, flows),
    },
    { title: "Measures", body: fullList(measureTable(study)) },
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
      fullList(cellTable(study)),
      shared.length > 0 && factList([["Shared, outside all cells", shared.join(", ")]]),
    ],
  };
}
