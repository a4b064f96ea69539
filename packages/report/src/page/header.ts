import {
  type Caution,
  cautionsOf,
  DOUBT,
  describeBottleneck,
  describeCapacities,
  describeHub,
  describeSpare,
  findHub,
  findingOf,
} from "@cell/analysis/internal";
import { formatNumber, plural } from "@cell/model/internal";
import { groups } from "d3-array";
import { FRESH_PLAN } from "../floor/floor-picture.js";
import { type Content, type Markup, markup } from "../markup.js";
import type { Study } from "../study.js";
import { keyFigures } from "./key-figures.js";

const MOST_CAUTIONS = 4;

/** Cautions in a box, those of one label on one line. Every doubt is shown. */
export function cautionList(
  cautions: readonly Caution[],
  kind: "cautions" | "advice" = "cautions",
): Content {
  const items = groups(cautions, ([label]) => label).map(([label, all]) => {
    const shown = all
      .slice(0, label === DOUBT ? Infinity : MOST_CAUTIONS)
      .map(([, words]) => words);
    const more = all.length - shown.length;
    return markup`<li><b>${label}:</b> ${shown.join(" ")}${more > 0 && ` The workbook lists ${formatNumber(more)} more.`}</li>`;
  });
  return items.length > 0 && markup`<ul class="${kind}">${items}</ul>`;
}

/** What else a manager should weigh: the loads, a machine that most crossings touch, and the plan's limits. */
export function adviceOf({ given, result, loads }: Study): Caution[] {
  const hub = findHub(given, result);
  const advice = [
    describeBottleneck(loads) ?? [],
    describeCapacities(loads, result),
    describeSpare(loads) ?? [],
  ]
    .flat()
    .map((words): Caution => ["Load", words]);
  if (hub) advice.push(["Crossings", describeHub(hub)]);
  if (result.floor) advice.push(["Travel", FRESH_PLAN]);
  return advice;
}

/** The top of the page: the finding, what is in doubt, the key figures and the advice. */
export function header(study: Study): Markup {
  const { result, plant, inputs } = study;
  const { headline, details, proof } = findingOf(result);
  const figures = keyFigures(study).map(
    ([name, value, context]) =>
      markup`<div><dt>${name}</dt><dd>${value}</dd><dd>${context}</dd></div>`,
  );
  const parts = study.analysis.parts.length;
  const owned = plant.machines.length - (result.bought?.length ?? 0);
  const columns = Math.ceil(figures.length / Math.ceil(figures.length / 5));
  return markup`<p class="kicker"><b>Cell layout</b> ${inputs?.[0] && markup`<bdi>${inputs[0]}</bdi> · `}${plural(owned, "machine")}${parts > 0 && `, ${plural(parts, "part")}`}</p>
<h1>${headline}</h1>${details.length > 0 && markup`<p class="lead">${details.join(" ")}</p>`}<p class="lead">${proof}</p>${cautionList(cautionsOf(result))}
<dl class="figures" style="--columns:${columns}">${figures}</dl>${cautionList(adviceOf(study), "advice")}`;
}
