import { findingOf } from "@cell/analysis/internal";
import { drawPanels } from "../diagram/panels.js";
import { floorSection } from "../floor/floor-section.js";
import { proposedGroups } from "../layouts.js";
import { markup } from "../markup.js";
import { heatMap } from "../matrix/heat-map.js";
import { partMatrix } from "../matrix/part-matrix.js";
import { svg } from "../picture.js";
import type { Study } from "../study.js";
import { familyTable } from "../tables/part-tables.js";
import { measureTable, studyFacts, warningFacts } from "../tables/summary-tables.js";
import { PALETTES } from "../theme.js";
import { factList, fullList, note, page, type Section } from "./blocks.js";
import { copySection, crossingSection } from "./crossing-sections.js";
import { header } from "./header.js";
import { cellSection, loadSection, shareSection, stepSection } from "./plan-sections.js";

/** The study as one HTML page: first what to do, then the evidence, then the settings. */
export function reportPage(study: Study): string {
  const { given, result, analysis } = study;
  const grouping = proposedGroups(given, result, analysis.cells);
  const moving = analysis.moves.total > 0;
  const hasParts = analysis.parts.length > 0;
  return page(`Cell layout: ${findingOf(result).headline}`, header(study), [
    stepSection(study),
    cellSection(study),
    moving && diagramSection(study),
    floorSection(study),
    loadSection(study),
    shareSection(study),
    analysis.crossings.length > 0 && crossingSection(study),
    copySection(study),
    hasParts &&
      !result.routing && {
        title: "Part families",
        body: [
          note("A part's home is the cell where it makes most of its visits to machines."),
          fullList(familyTable(study)),
        ],
      },
    hasParts && { title: "Part-machine matrix", body: partMatrix(study, grouping) },
    moving && { title: "From-to heat map", body: heatMap(grouping) },
    { title: "Measures", body: fullList(measureTable(study)) },
    {
      title: "Inputs and settings",
      body: factList([...studyFacts(study), ...warningFacts(result)]),
    },
  ]);
}

function diagramSection({ given, result }: Study): Section {
  const { panels, legend } = drawPanels(given, result, "light");
  const drawn = panels.map(
    (panel) => markup`<div>${svg(panel, panel.label, PALETTES.light, 2)}</div>`,
  );
  const keys = svg(legend(680), "Legend", PALETTES.light, 2);
  return {
    title: "Flow",
    body: markup`<figure><div class="panels">${drawn}</div>${keys}</figure>`,
  };
}
