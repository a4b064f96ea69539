import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { checkWidths } from "../table/check-widths.js";
import { chooseColumns, requireColumn } from "../table/choose-columns.js";
import { firstRows } from "../table/table.js";
import { areLists, splitAt, unwrapList } from "../values/lists.js";
import { checkName } from "../values/names.js";
import { isDash } from "../values/read-amounts.js";
import { dropRouteless, routesByRow } from "./route-rows.js";
import { chooseRouteSeparator, findJoinedName } from "./route-separator.js";
import type { ShapeReader } from "./shape-reader.js";

/** Reads a table with each part's whole route in one cell. */
export const readRoutes: ShapeReader = (table, machines, options) => {
  chooseColumns(table, ["route", "order", "part", "demand", "batch", "alternate"]);
  const field = requireColumn(table, "route");
  checkWidths(table);
  dropRouteless(table, (row) => field.codes[row] !== 0 && !isDash(textAt(field, row)));
  // A route that a spreadsheet has turned into a date, as it does with 1-2-3, cannot be got back.
  const dated = firstRows(field, table.rows).find((row) =>
    /^(19|20)\d\d-[01]\d-[0-3]\d$|^\d\d?\/\d\d?\/\d{4}$/.test(textAt(field, row)),
  );
  if (dated !== undefined && !options.routeSeparator) {
    table.fail(
      `the route ${quote(textAt(field, dated))} has been turned into a date. Format the column as text, and type it again.`,
      dated,
      field,
    );
  }

  // A line break counts as a separator only where most routes have one: elsewhere it is wrapping.
  const byLines = field.lines.size > (field.values.length - 2) / 2;
  const inBrackets = areLists(firstRows(field, table.rows).map((row) => textAt(field, row)));
  const routeAt = (row: number): string =>
    inBrackets
      ? unwrapList(textAt(field, row))
      : (byLines && field.lines.get(field.codes[row])?.join("\n")) || textAt(field, row);
  const separator = chooseRouteSeparator(
    table,
    Array.from(table.rows, routeAt),
    options.routeSeparator,
  );
  let lone = 0;
  const routes = routesByRow(table, options.split, (row) => {
    const names = splitAt(routeAt(row), separator.pattern);
    if (names.length < 2) lone++;
    return names.map((name) => machines.add(checkName(table, field, row, name)));
  });

  const joined = findJoinedName(machines.list, separator);
  if (joined !== undefined) {
    table.warnings.push(
      `${quote(joined)} was read as one machine, since the routes are split at ${separator.name}. If it is several, write its route like the others.`,
    );
  } else if (
    lone > table.rows.length / 2 &&
    routes.length >= table.rows.length &&
    machines.list.some((name) => /[^\w-]/.test(name))
  ) {
    table.warnings.push(
      `Most routes have only one machine when split at ${separator.name}. If something else separates the machines, pass --route-separator TEXT.`,
    );
  }
  return { routes };
};
