import { listNames } from "@cell/model";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { looseKey } from "../similar-names.js";
import { type Field, mostly, sampleOf, type Table } from "../table/table.js";
import { listSplitter } from "../values/lists.js";
import { keyOf } from "../values/names.js";
import { looksNumeric } from "../values/parse-number.js";
import { asRead, type Check, hasOperationRows, isGuessed } from "./doubt.js";

/** A row of data may happen to hold words such as "Article" and "Routing". */
export const headerIsData: Check = (attempt) => {
  const { table, shape, options } = attempt;
  const { fields, rows, header } = table;
  if (header < 0 || options.headerRow !== undefined || table.sheet.note) return undefined;
  const isCross = shape === "matrix" || shape === "from-to-chart" || shape === "route-columns";
  const numbers = fields
    .map((field) => field.header)
    .filter(looksNumeric)
    .map(Number);
  // Columns that are numbered have rising numbers.
  const isNumbered =
    numbers.every((one, place) => place === 0 || one > numbers[place - 1]) ||
    !looksNumeric(fields[0].header);
  const like = fields.filter((field) => {
    const texts = sampleOf(field, rows, 200);
    if (!looksNumeric(field.header)) return texts.includes(field.header);
    return !(isCross && isNumbered) && isGuessed(attempt) && mostly(texts, looksNumeric);
  });
  const hasRowAbove =
    header > 0 && fields.filter(({ codes }) => codes[header - 1] !== 0).length >= fields.length - 1;
  const isAllFigures =
    numbers.length === fields.length && !(shape === "from-to-chart" && isNumbered);
  if (like.length < (hasRowAbove ? 1 : Math.max(2, fields.length / 2)) && !isAllFigures)
    return undefined;
  if (!isAllFigures && like.every((field) => looksNumeric(field.header)) && !hasRowAbove)
    return undefined;
  return {
    sign: `row ${table.number(header)} was taken for the header, but it looks like the data under it`,
    remedy: `Give the header's row with --header-row N, or 0 if there is none, and name the column of machines with ${table.flag("machine")}.`,
    rivals: hasRowAbove ? [{ headerRow: table.number(header - 1) }] : [],
    ...(isGuessed(attempt) && { unless: { ...asRead(attempt), headerRow: table.number(header) } }),
  };
};

/** A row for a carrier or a furnace load names all the parts in it. */
export const partsAreLists: Check = ({ plant, table, shape }) => {
  const { order, part } = table.roles;
  if (order || !part) return undefined;
  const names = plant.routes.slice(0, 500).map((route) => route.part);
  // The words of a description come again in other descriptions.
  const splitter = listSplitter(names, "unlikely", (separator) => !/[ /]/.test(separator.source));
  const lists = names.filter((name) => {
    const pieces = splitter?.(name) ?? [];
    return (
      pieces.length > 1 &&
      (!name.includes(",") || pieces.every((piece) => /\d/.test(piece) || names.includes(piece)))
    );
  });
  if (lists.length < names.length / 4 || lists.length === 0) return undefined;
  return {
    sign: `the parts (${listNames(lists.map(quote), 2)}) look like lists of several parts, and each list was taken for one part`,
    remedy: "Give each part a row of its own.",
    rivals: [],
    ...(hasOperationRows(shape) && { unless: { columns: { part: part.label } } }),
  };
};

/** Whether two names have no step in common, as the two halves of one route have not. */
function haveOtherSteps(
  { rows }: Table,
  owner: Field,
  step: Field,
  names: readonly string[],
): boolean {
  const [one, other] = names.map((name) => {
    const isOwn = owner.values.map((text) => keyOf(text) === keyOf(name));
    return Array.from(
      rows.filter((row) => isOwn[owner.codes[row]]),
      (row) => textAt(step, row),
    );
  });
  return !one.some((text) => other.includes(text));
}

/** A slip in a part's name cuts its route in two. */
export const namesDifferBySlip: Check = ({ plant, table, shape }) => {
  const { order, part, step } = table.roles;
  const [owner, noun] = order ? [order, "orders"] : [part, "parts"];
  if (!owner) return undefined;
  const firsts = new Map<string, string>();
  const pairs: string[][] = [];
  for (const route of plant.routes) {
    const name = route.order ?? route.part;
    const key = looseKey(name);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, name);
    else if (first !== name && pairs.length < 20) pairs.push([first, name]);
  }
  const bare = (name: string): string => name.replace(/^['"`]+|[.,;:*'"`]+$/g, "");
  const slips = pairs.filter(
    (pair) =>
      bare(pair[0]) === bare(pair[1]) ||
      (hasOperationRows(shape) && (!step || haveOtherSteps(table, owner, step, pair))),
  );
  if (slips.length === 0) return undefined;
  const listed = listNames(
    slips.map((pair) => pair.map(quote).join(" / ")),
    4,
  );
  return {
    sign: `these were kept as different ${noun}, each with its own route, though their names are much alike: ${listed}`,
    remedy: "If they are one, spell them the same.",
  };
};
