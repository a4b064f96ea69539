import { describeProof, formatShare } from "@cell/analysis";
import { formatNumber, type Moves, plural } from "@cell/model";
import { extent, groups } from "d3-array";
import { type Markup, markup } from "../markup.js";
import type { Study } from "../study.js";
import { cautions } from "../tables/summary-tables.js";
import { finding, formatAmount } from "../words.js";

const MOST_CAUTIONS = 4;

type Figure = readonly [name: string, value: string, context: string];

function keyFigures({ plant, result, analysis }: Study): Figure[] {
  const { moves, current, costs, rules } = result;
  const kept = ({ intracell, total }: Moves): string =>
    total > 0 ? formatShare(intracell / total) : "–";
  const [least = 0, most = 0] = extent(analysis.cells, ({ size }) => size);
  const sizes = [...new Set([least, most].map(formatNumber))].join(" to ");
  const all = `of ${formatAmount(moves.total)} in all`;
  const figures: Figure[] = [
    [
      "Intercell moves",
      formatAmount(moves.intercell),
      current ? `today ${formatAmount(current.moves.intercell)}` : all,
    ],
    [
      "Flow kept inside cells",
      kept(moves),
      current ? `today ${kept(current.moves)}` : plural(Math.round(moves.intracell), "move"),
    ],
    [
      "Cells",
      formatNumber(result.cells.length),
      `of size ${sizes}; limit ${formatNumber(rules.max)}`,
    ],
  ];
  if (costs.intracell !== 0 || costs.intercell !== 1) {
    figures.push([
      "Cost",
      formatAmount(result.cost),
      current ? `today ${formatAmount(current.cost)}` : "",
    ]);
  }
  if (current) {
    const machines = `of ${formatNumber(plant.machines.length)}`;
    figures.push(["Machines to move", formatNumber(current.relocations.length), machines]);
  } else if (analysis.parts.length > 0) {
    const staying = analysis.parts.filter(({ away }) => away.length === 0).length;
    figures.push([
      "Parts made in one cell",
      formatNumber(staying),
      `of ${formatNumber(analysis.parts.length)}`,
    ]);
  }
  return figures;
}

/** The top of the page: the finding, the proof, the key figures, and what limits their worth. */
export function header(study: Study): Markup {
  const { result, plant } = study;
  const { headline, rest } = finding(result);
  const figures = keyFigures(study).map(
    ([name, value, context]) =>
      markup`<div><dt>${name}</dt><dd>${value}</dd><dd>${context}</dd></div>`,
  );
  const items = groups(cautions(result), ([name]) => name).map(([name, facts]) => {
    const shown = facts.slice(0, MOST_CAUTIONS).map(([, words]) => words);
    const more = facts.length - shown.length;
    return markup`<li><b>${name}:</b> ${shown.join(" ")}${more > 0 && ` The workbook lists ${formatNumber(more)} more.`}</li>`;
  });
  const parts = study.analysis.parts.length;
  return markup`<p class="kicker"><b>Cell layout</b> ${study.inputs?.[0] && markup`<bdi>${study.inputs[0]}</bdi> · `}${plural(plant.machines.length, "machine")}${parts > 0 && `, ${plural(parts, "part")}`}</p>
<h1>${headline}</h1>${rest && markup`<p class="lead">${rest}</p>`}<p class="lead">${describeProof(result)}</p>
<dl class="figures">${figures}</dl>${items.length > 0 && markup`<ul class="cautions">${items}</ul>`}`;
}
