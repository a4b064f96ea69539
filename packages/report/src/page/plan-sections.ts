import {
  describeFirstSteps,
  describeLeftOver,
  describeOneCell,
  partShares,
} from "@cell/analysis/internal";
import { drawLoads } from "../load-bars.js";
import { markup } from "../markup.js";
import { svg } from "../picture.js";
import type { Study } from "../study.js";
import { cellTable } from "../tables/layout-tables.js";
import { shareTable } from "../tables/split-tables.js";
import { purchaseTable, stepTable } from "../tables/step-tables.js";
import { PALETTES } from "../theme.js";
import { factList, fullList, note, type Section } from "./blocks.js";

const MOST_LEFT_OVER = 12;

/** The order of work. */
export function stepSection(study: Study): Section | false {
  const { steps, result } = study;
  const gist = describeFirstSteps(steps);
  const words = [
    "Each cell keeps the name of the place that it grows from. Each step is the most valuable of those left.",
    steps.some(({ saved }, at) => at > 0 && saved > 1.1 * Math.abs(steps[at - 1].saved)) &&
      "A later one can save more because the earlier ones prepare it.",
    steps.some(({ relocations, purchases }) => relocations.length + purchases.length > 1) &&
      "Machines that trade places, make room for each other or pay only together are one step.",
    result.routing &&
      "The work must follow the machines, by the new routing in the workbook. The savings before the last step are estimates.",
  ];
  return (
    steps.length > 0 && {
      title: "What to do",
      body: [
        gist && markup`<p>${gist}</p>`,
        note(words.filter(Boolean).join(" ")),
        fullList(stepTable(study, "page")),
      ],
    }
  );
}

/** The working cells, and briefly the machines that are in none. */
export function cellSection(study: Study): Section {
  const { given, result, analysis } = study;
  const { estimate, shared, routing } = result;
  const guessed = analysis.cells.some(({ exactOrder }) => !exactOrder);
  const order = `Lined up in this order, a cell's machines send the fewest moves backward${guessed ? "; for a large cell, the fewest that a heuristic found" : ""}.`;
  const [cells, purchases] = [cellTable(study), purchaseTable(study)];
  return {
    title: "Cells",
    body: [
      cells.length > 0 && [!estimate && !routing && note(order), fullList(cells)],
      shared.length > 0 && factList([["Shared, outside all cells", shared.join(", ")]]),
      describeLeftOver(given, result, MOST_LEFT_OVER).map(note),
      purchases.length > 0 && [markup`<h3>Machines to buy</h3>`, fullList(purchases)],
    ],
  };
}

/** Under `split`: the load of each type in each cell against its capacity. */
export function loadSection({ given, result, loads }: Study): Section | false {
  if (!loads.some(({ load }) => load > 0)) return false;
  const { panels, foot } = drawLoads(given, result, PALETTES.light);
  const drawn = panels.map((panel) => svg(panel, panel.label, PALETTES.light, 2));
  return {
    title: "Load and capacity",
    body: [
      note(
        `A bar shows one machine, and the figures all machines of that type in the cell.${loads.some(({ stated }) => !stated) ? " A capacity that is not stated is the even share plus the headroom, and is shown only where the work can be divided." : ""}`,
      ),
      markup`<div class="loads">${drawn}</div>${svg(foot, "Legend", PALETTES.light, 2)}`,
    ],
  };
}

/** Under `split`: each part's cell, and what overflows into others. */
export function shareSection(study: Study): Section | false {
  const table = shareTable(study);
  return (
    table.length > 0 && {
      title: table.title,
      body: [
        markup`<p>${describeOneCell(partShares(study.given, study.result))}</p>`,
        note(
          "Work goes to another cell where the part's own lacks the machine or the capacity. It is counted in visits to machines.",
        ),
        fullList(table),
      ],
    }
  );
}
