import { formatShare } from "@cell/analysis/internal";
import { formatNumber } from "@cell/model/internal";
import { max } from "d3-array";
import { type Content, type Markup, markup } from "../markup.js";
import type { Fact } from "../tables/summary-tables.js";
import { isShare, numberIn, type Table, type Value } from "../tables/table.js";
import { formatAmount } from "../words.js";
import { styleSheet } from "./style.js";

const MOST_NAMES = 40;
/** A list up to this long is shown whole. A longer one shows its head, and folds the rest away. */
const SHORT_LIST = 60;
const HEAD_OF_LIST = 12;
const MOST_FOLDED = 1000;
const MOST_FACTS = 300;

/** A part of a page under its own heading. */
export interface Section {
  readonly title: string;
  readonly body: Content;
}

/** A whole page that needs no other file, runs no script, and may fetch nothing. */
export function page(title: string, header: Content, given: readonly (Section | false)[]): string {
  const sections = given.filter((section) => section !== false);
  const id = (section: Section): string => section.title.toLowerCase().replace(/\W+/g, "-");
  const links = sections.map((section) => markup`<a href="#${id(section)}">${section.title}</a>`);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${styleSheet()}</style></head>
<body><main><header>${header}${sections.length > 4 && markup`<nav aria-label="Contents">${links}</nav>`}</header>
${sections.map((section) => markup`<section id="${id(section)}"><h2>${section.title}</h2>${section.body}</section>\n`)}</main></body></html>
`.source;
}

/** A line that says how to read what follows. */
export function note(words: Content): Markup {
  return markup`<p class="note">${words}</p>`;
}

/** Names and values, one pair a line. */
export function factList(facts: readonly Fact[]): Markup {
  const rows = facts.slice(0, MOST_FACTS).map(([name, value], at) => {
    const shown = name === "Command" ? markup`<code>${value}</code>` : value;
    return markup`<dt>${name !== facts[at - 1]?.[0] && name}</dt><dd>${shown}</dd>`;
  });
  const more = facts.length - rows.length;
  return markup`<dl class="facts">${rows}${more > 0 && markup`<dt></dt><dd>${formatNumber(more)} more are in the workbook.</dd>`}</dl>`;
}

/** Isolated, so that a right-to-left name cannot reorder its neighbours. */
function nameOf(text: string, after: Content = null): Markup {
  return markup`<span class="name${text.length <= 16 && " short"}"><bdi>${text}</bdi>${after}</span>`;
}

function show(
  value: Value,
  { separator, prose, names = MOST_NAMES }: Table["columns"][number],
): Content {
  if (value === null) return null;
  if (typeof value === "number") return formatAmount(value);
  if (typeof value === "string") return nameOf(value);
  if (isShare(value)) return formatShare(value.share);
  if (prose) return value.map((sentence) => markup`<div>${sentence}</div>`);
  const shown = value.length > names + 1 ? value.slice(0, names) : value;
  const sign = markup`<span class="sign">${separator?.trimEnd() ?? ","}</span>`;
  return [
    shown.map((name, at) => [nameOf(name, at + 1 < value.length && sign), " "]),
    value.length > shown.length &&
      markup`<span class="sign">and ${formatNumber(value.length - shown.length)} more</span>`,
  ];
}

/** The first `most` rows of a table, and one that sums the rest. */
export function list(table: Table, most: number): Markup {
  const { rows, rest } = table.excerpt(most);
  const columns = table.columns.map((column, at) => {
    const largest = max(rows, (row) => numberIn(row[at]));
    return {
      ...column,
      largest,
      kind: largest !== undefined && markup` class="number${column.bar && " barred"}"`,
    };
  });
  const line = (row: readonly Value[], bars: boolean): Markup[] =>
    columns.map(({ kind, bar, largest }, at) => {
      const length = bars && largest ? (100 * (numberIn(row[at]) ?? 0)) / largest : 0;
      const fill = length > 0 && markup`<i style="width:${length}%"></i>`;
      return markup`<td${kind}>${show(row[at], columns[at])}${bar && markup`<span class="bar ${bar}">${fill}</span>`}</td>`;
    });
  const headers = columns.map(({ kind, header }) => markup`<th scope="col"${kind}>${header}</th>`);
  return markup`<div class="scroll${rows.length <= 16 && " whole"}"><table class="list${columns.length <= 4 && !columns.some(({ prose }) => prose) && " narrow"}" aria-label="${table.title}"><thead><tr>${headers}</tr></thead><tbody>${[
    rows.map((row) => markup`<tr>${line(row, true)}</tr>\n`),
    rest && markup`<tr class="rest">${line(rest, false)}</tr>`,
  ]}</tbody></table></div>`;
}

/** A table that a reader may need in full. A long one opens on a click, and prints as its head. */
export function fullList(table: Table): Content {
  if (table.length <= SHORT_LIST) return list(table, SHORT_LIST);
  const extent =
    table.length > MOST_FOLDED + 1 ? `the first ${formatNumber(MOST_FOLDED)} of` : "all";
  return markup`<details><summary>Show ${extent} ${formatNumber(table.length)}</summary>${list(table, MOST_FOLDED)}</details>${list(table, HEAD_OF_LIST)}`;
}
