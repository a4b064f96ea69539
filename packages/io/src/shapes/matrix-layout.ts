import { textAt } from "../bytes/grid.js";
import type { ReadOptions } from "../options.js";
import { candidatesFor } from "../table/choose-columns.js";
import { matchHeader } from "../table/match-header.js";
import { type Field, mostly, sampleOf, type Table } from "../table/table.js";
import { holdsFigures } from "./cross-table.js";
import { regularShare, type Visit, visitsBy } from "./matrix-visits.js";

/** What the rows of a matrix are. */
export type MatrixRows = NonNullable<ReadOptions["matrixRows"]>;

/** What a header calls the rows: "Part", or the first word of "Machine \ Part". */
export function cornerMeaning(header: string): MatrixRows | undefined {
  const [first] = header.split(/\s*(?:[\\/|×]| x | vs\.? | by )\s*/i);
  const roles = [first, first.replace(/s$/i, "")].flatMap(matchHeader).map(({ role }) => role);
  return roles.includes("part") ? "parts" : roles.includes("machine") ? "machines" : undefined;
}

/** The column that names the rows. */
export function matrixLabels(table: Table): Field {
  const { roles, fields } = table;
  const given = roles.part ?? roles.machine;
  if (given) return given;
  const named = [...candidatesFor(table, "part"), ...candidatesFor(table, "machine")]
    .filter(
      ({ field, loose }) =>
        field === fields[0] ||
        !holdsFigures(table, field) ||
        (!loose && table.rows.every((row) => field.codes[row] !== 0)),
    )
    .sort((one, other) => one.rank - other.rank);
  return named[0]?.field ?? fields.find((field) => !holdsFigures(table, field)) ?? fields[0];
}

/** The row that gives the parts' demand or batch, where the parts are the columns. */
export function amountRow(
  table: Table,
  labels: Field,
  role: "demand" | "batch",
): number | undefined {
  const given = table.origin.options.columns?.[role];
  const means = (text: string): boolean =>
    matchHeader(text).some(
      (match) => match.role === role && (!match.loose || /^(batch|volume|units)$/i.test(text)),
    );
  if (given === "") return undefined;
  const { rows } = table;
  return [...rows.subarray(0, 3), ...rows.subarray(-3)].find((row) => means(textAt(labels, row)));
}

/** Which way round a matrix is: by its numbering where that is clear, else by its corner or its names. */
export function matrixRows(
  table: Table,
  labels: Field,
  body: readonly Field[],
  visits: readonly Visit[],
): MatrixRows {
  const corner = cornerMeaning(labels.header);
  const [byRow, byColumn] = [
    regularShare(visitsBy(visits, "row")),
    regularShare(visitsBy(visits, "column")),
  ];
  const isSequenced = visits.some(({ step }) => step !== 1);
  // A corner such as "Part" may just as well head the row of parts beside it.
  const needed = corner ? 0.5 : 0.2;
  if (isSequenced && Math.abs(byRow - byColumn) > needed)
    return byRow > byColumn ? "parts" : "machines";
  if (corner) return corner;

  const [rows, columns] = [sampleOf(labels, table.rows), body.map(({ header }) => header)];
  const areParts = (names: readonly string[]): boolean =>
    mostly(names, (name) => /^(p|part|item)[ -]?\d/i.test(name));
  const areMachines = (names: readonly string[]): boolean =>
    mostly(names, (name) => /^(m|mc|wc|machine)[ -]?\d/i.test(name));
  const partsDown = areParts(rows) || areMachines(columns);
  if (partsDown !== (areParts(columns) || areMachines(rows)))
    return partsDown ? "parts" : "machines";
  if (isSequenced && byRow !== byColumn && Math.max(byRow, byColumn) === 1)
    return byRow === 1 ? "parts" : "machines";
  const further = isSequenced
    ? " If its figures are machines, and each column an operation, pass --shape route-columns."
    : " Since it has no sequence, it also needs --unordered.";
  return table.fail(
    `it is not clear which way round the matrix is. Pass --matrix-rows parts or --matrix-rows machines.${further}`,
  );
}
