import { isPlaceholder, listNames } from "@cell/model/internal";
import { SPACE } from "../bytes/choose-separator.js";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { checkWidths } from "../table/check-widths.js";
import { candidatesFor, chooseColumns } from "../table/choose-columns.js";
import { type Field, firstRows, mostly, sampleOf, type Table } from "../table/table.js";
import { readNames } from "../values/names.js";
import { looksNumeric } from "../values/parse-number.js";
import { numberedColumns, runOnColumns } from "./operation-columns.js";
import { readWorkBeside } from "./read-work.js";
import { dropRouteless, routesByRow } from "./route-rows.js";
import type { ShapeReader } from "./shape-reader.js";

function operationColumns(table: Table): Field[] {
  const numbered = numberedColumns(table);
  if (numbered.length > 0) return numbered;
  const [route] = candidatesFor(table, "route");
  const runOn = route ? runOnColumns(table, route.field) : [];
  if (runOn.length > 0) table.roles.route = route.field;
  return runOn;
}

/** A row longer than the header whose first machine is a lone number has had its demand cut at a comma. */
function checkSlips(table: Table, [first]: readonly Field[]): void {
  if (table.sheet.separator !== "," || table.roles.demand?.index !== first.index - 1) return;
  if (mostly(sampleOf(first, table.rows), looksNumeric)) return;
  const row = table.rows.find((one) => /^\d{3}(\.\d+)?$/.test(textAt(first, one)));
  if (
    row === undefined ||
    table.rows.some(
      (one) =>
        one !== row &&
        table.fields.some(
          (field) =>
            field !== first &&
            field.index > first.index &&
            textAt(field, one) === textAt(first, row),
        ),
    )
  )
    return;
  table.fail(
    `${quote(textAt(first, row))} looks like the end of a demand that was cut at its comma. Put the demand in quotes, or if this is a machine, pass --shape route-columns.`,
    row,
    first,
  );
}

/** The columns without the 0 or N/A that fills short routes up. A lone 0 may be a machine. */
function withoutPadding(table: Table, columns: readonly Field[]): readonly Field[] {
  const isPadding = (text: string, row: number): boolean => {
    if (text === "0") return columns.length > 1 && textAt(columns[columns.length - 2], row) === "0";
    return (
      isPlaceholder(text) &&
      table.rows.every((other) => {
        const texts = columns.map((field) => textAt(field, other));
        const start = texts.indexOf(text);
        return (
          !texts.includes("") && (start < 0 || texts.slice(start).every((one) => one === text))
        );
      })
    );
  };
  const last = columns[columns.length - 1];
  const rows = [
    ...firstRows(last, table.rows),
    ...table.rows.filter((row) => textAt(last, row) === "0"),
  ];
  const row = rows.find((one) => isPadding(textAt(last, one), one));
  if (row === undefined) return columns;
  const padding = textAt(last, row);
  (padding === "0" ? table.notes : table.warnings).push(
    `${quote(padding)} among the operations was read as none.`,
  );
  return columns.map((field) => ({
    ...field,
    values: field.values.map((text) => (text === padding ? "-" : text)),
  }));
}

/** Reads a table with a column for each operation. */
export const readRouteColumns: ShapeReader = (table, machines, options) => {
  let columns = operationColumns(table);
  chooseColumns(table, ["order", "part", "demand", "batch", "alternate"]);
  const [first] = table.fields;
  const isUnique = (): boolean => firstRows(first, table.rows).length === table.rows.length;
  if (first.header === "" && !columns.includes(first) && !table.roles.order && isUnique())
    table.roles.part ??= first;
  if (columns.length === 0) {
    if (!table.roles.part && !table.roles.order) table.roles.part = table.fields[0];
    const taken = Object.values(table.roles).filter((field) => field !== table.roles.route);
    columns = table.fields.filter((field) => !taken.includes(field));
  }
  if (columns.length === 0)
    table.fail("it has no columns of operations. Head them Op 1, Op 2 and so on.");
  // Routes are of any length, but rows that all fall short show a header with a space in it.
  const { separator, widths } = table.sheet;
  if (
    separator === SPACE &&
    columns[0].index > 1 &&
    table.rows.every((row) => widths[row] === widths[table.header] - 1)
  )
    checkWidths(table);
  if (!options.shape) checkSlips(table, columns);
  table.notes.push(
    `The operations were read from ${listNames(columns.map(({ label }) => quote(label)))}.`,
  );

  if (
    !options.shape &&
    /^(m|wc|mach|#|\d)/i.test(columns[0].header) &&
    mostly(sampleOf(columns[0], table.rows), looksNumeric)
  ) {
    table.warnings.push(
      "The numbers in the rows were read as machines. If they number the operations, pass --shape matrix.",
    );
  }
  const filled = withoutPadding(table, columns);
  dropRouteless(table, (row) => filled.some((field) => !/^[-–—]*$/.test(textAt(field, row))));
  // Names are read once the alternates have left, which is when the first route is asked for.
  let namesAt: ((row: number) => number)[] | undefined;
  const machinesAt = (row: number): number[] => {
    namesAt ??= filled.map((field) => readNames(table, field, machines));
    return namesAt.map((at) => at(row));
  };
  const work = options.split ? readWorkBeside(table, columns, options) : undefined;
  const routes = routesByRow(
    table,
    options.split,
    (row) => machinesAt(row).filter((machine) => machine >= 0),
    work &&
      ((row) => machinesAt(row).flatMap((machine, step) => (machine < 0 ? [] : work[step](row)))),
  );
  return { routes };
};
