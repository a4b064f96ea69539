import { quote } from "../origin.js";
import { candidatesFor } from "../table/choose-columns.js";
import { headerKey } from "../table/match-header.js";
import { firstRows, mostly, sampleOf } from "../table/table.js";
import { looksNumeric } from "../values/parse-number.js";
import { asRead, type Check, isGuessed } from "./doubt.js";
import { otherMachines } from "./machine-checks.js";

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
    rivals: [
      ...(hasRowAbove ? [{ headerRow: table.number(header - 1) }] : []),
      ...(isCross ? [{ headerRow: 0, shape, isGuess: true }] : []),
    ],
    ...(isGuessed(attempt) && { unless: { ...asRead(attempt), headerRow: table.number(header) } }),
  };
};

/** A table with a row for each operation may have a column called "Route", or several numbered resources. */
export const rowsAreOperations: Check = (attempt) => {
  const { table, shape, options, rows } = attempt;
  const { order, part, route } = table.roles;
  if ((shape !== "routes" && shape !== "route-columns") || options.columns?.route) return undefined;
  const [step] = candidatesFor(table, "step");
  const [time] = order ? candidatesFor(table, "time") : [];
  const sequence =
    step && (!step.loose || /^(op|operation)$/i.test(step.field.header)) ? step : time;
  const owner = order ?? part ?? route;
  if (!sequence || !owner || firstRows(sequence.field, rows).length < 2) return undefined;
  if (firstRows(owner, rows).length > rows.length / 2) return undefined;
  if (route && attempt.plant.routes.some(({ machines }) => machines.length > 3)) return undefined;
  const known = candidatesFor(table, "machine").map(({ field }) => ({
    columns: { machine: field.label },
  }));
  return {
    sign: `the table has a row for each ${quote(sequence.field.label)}, so ${route ? `${quote(route.label)} names a routing and not its machines` : "its rows are operations and not whole routes"}`,
    remedy: `Name the column of machines with ${table.flag("machine")}.`,
    rivals: known.length > 0 ? known : otherMachines(attempt),
    unless: asRead(attempt),
  };
};

/** A list of parts names each one's routing, which is in another table. */
export const routesAreIds: Check = ({ table, shape, options }) => {
  const { route } = table.roles;
  const isId = (text: string): boolean =>
    /^(r|rt[eg]?|route|routing|plan|flow)[-_ ]?[a-z]?\d+$|^[a-z]{2,}[-/]\d+$/i.test(text);
  if (
    shape !== "routes" ||
    !route ||
    options.routeSeparator ||
    !sampleOf(route, table.rows).every(isId)
  )
    return undefined;
  return {
    sign: `${quote(route.label)} holds the names of routings, such as ${quote(sampleOf(route, table.rows)[0])}, and no machines`,
    remedy: "Give the table that lists each routing's operations.",
    rivals: [],
    unless: { columns: { route: route.label } },
  };
};

/** Plain numbers under "Time" that rise and fall within each order are durations, and no log. */
export const timesAreDurations: Check = ({ table, shape, options }) => {
  const { order, time } = table.roles;
  if (
    shape !== "log" ||
    !order ||
    !time ||
    options.columns?.time ||
    /start|stamp|date/.test(headerKey(time.header))
  )
    return undefined;
  const rows = table.rows.subarray(0, 2000);
  const figures = Array.from(rows, (row) => Number(time.values[time.codes[row]]));
  if (!figures.every((figure) => figure < 10_000)) return undefined;
  const changes = figures.flatMap((figure, place) =>
    place > 0 && order.codes[rows[place]] === order.codes[rows[place - 1]]
      ? figure - figures[place - 1]
      : [],
  );
  const [rises, falls] = [1, -1].map((sign) => changes.filter((one) => sign * one > 0).length);
  if (changes.length < rows.length / 2 || Math.min(rises, falls) < changes.length / 5)
    return undefined;
  return {
    sign: `the operations were sorted by ${quote(time.label)}, whose figures look like durations`,
    remedy: `If they are the moments at which operations start, pass ${table.flag("time", time.label)}.`,
    rivals: [{ columns: { time: "" }, isGuess: true }],
  };
};
