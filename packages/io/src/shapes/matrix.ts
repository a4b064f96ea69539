import type { Route } from "@cell/model";
import { listNames } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { checkWidths } from "../table/check-widths.js";
import { chooseColumns } from "../table/choose-columns.js";
import type { Field, Table } from "../table/table.js";
import { decimalMark } from "../values/decimal-mark.js";
import { checkName, keyOf } from "../values/names.js";
import { checkAmount, isDash, numberIn, readAmounts } from "../values/read-amounts.js";
import { bodyColumns, requireLabels } from "./cross-table.js";
import { amountRow, matrixLabels, matrixRows } from "./matrix-layout.js";
import { isSequence, readVisits, type Visit, visitsBy } from "./matrix-visits.js";
import type { ShapeReader } from "./shape-reader.js";

/** A part of a matrix. Its amounts are NaN where they are blank. */
interface Line {
  readonly part: string;
  readonly visits: readonly Visit[];
  readonly demand: number;
  readonly batch: number;
  /** Where a message about it points. */
  readonly row: number;
  readonly field: Field;
}

/** Takes a row of amounts out of the table, and gives them by column. */
function takeAmountRow(
  table: Table,
  labels: Field,
  body: readonly Field[],
  role: "demand" | "batch",
): number[] | undefined {
  const row = amountRow(table, labels, role);
  if (row === undefined) return undefined;
  const rest = table.rows.filter((other) => other !== row);
  table.rows = Int32Array.of(row);
  const mark = decimalMark(table, body, true);
  table.rows = rest;
  table.notes.push(`The ${role} was read from row ${table.number(row)}.`);
  return body.map((field) => {
    const text = textAt(field, row);
    if (role === "batch" && (text === "" || isDash(text))) return Number.NaN;
    return checkAmount(table, field, row, role, isDash(text) ? 0 : numberIn(table, text, mark));
  });
}

function checkSequences(table: Table, lines: readonly Line[], forced: boolean): void {
  const routed = lines.filter(({ visits }) => visits.length > 1);
  const odd = routed.filter(({ visits }) => !isSequence(visits));
  if (odd.length === 0) return;
  if (odd.length > routed.length / 2 && !forced) {
    table.fail(
      `the figures of ${quote(odd[0].part)} (${odd[0].visits
        .slice(0, 8)
        .map(({ step }) => step)
        .join(
          ", ",
        )}) do not look like operation numbers. If they are, pass --shape matrix; if they are flows between machines, --shape from-to-chart; if they are times or loads, --unordered.`,
    );
  }
  table.warnings.push(
    `The operation numbers of ${listNames(odd.map(({ part }) => quote(part)))} repeat or jump. Check them, and that each column and row is a machine or a part.`,
  );
}

function checkParts(table: Table, lines: readonly Line[]): void {
  const seen = new Map<string, Line>();
  for (const line of lines) {
    const { part, demand, row, field } = line;
    if (Number.isNaN(demand))
      table.fail(
        `the part ${quote(part)} has no demand. Give a number, or 0 if it is not made.`,
        row,
        table.roles.demand,
      );
    const first = seen.get(keyOf(part));
    if (first) {
      const other =
        first.row === row ? `column ${quote(first.field.label)}` : `row ${table.number(first.row)}`;
      table.fail(
        `the part ${quote(part)} is also in ${other}. Keep one, or give them different names. If its rows are its operations, name their machines in one column.`,
        row,
        field,
      );
    }
    seen.set(keyOf(part), line);
  }
}

/** Reads parts by machines, either way round, holding operation numbers or ticks. */
export const readMatrix: ShapeReader = (table, machines, options) => {
  const { roles } = table;
  const labels = matrixLabels(table);
  const given = options.matrixRows ?? (roles.part ? "parts" : roles.machine && "machines");
  roles.part = labels;
  if (given !== "machines") chooseColumns(table, ["demand", "batch"]);
  checkWidths(table);
  requireLabels(table, labels);
  const body = bodyColumns(table, labels);
  const [demands, batches] = (["demand", "batch"] as const).map((role) =>
    given === "parts" || roles.demand ? undefined : takeAmountRow(table, labels, body, role),
  );
  const visits = readVisits(table, body, options.unordered === true);
  if (visits.length === 0)
    table.fail("the matrix is empty: no part visits a machine. Fill in the operation numbers.");
  const rows =
    given ??
    (roles.demand ? "parts" : demands ? "machines" : matrixRows(table, labels, body, visits));
  if (!options.unordered && visits.every(({ step }) => step === 1)) {
    table.fail(
      "the matrix says which machines each part visits, but not in what order. Give operation numbers, or pass --unordered to estimate the moves.",
    );
  }
  table.notes.push(`The rows of the matrix are ${rows}.`);

  const labelAt = (row: number): string => checkName(table, labels, row, textAt(labels, row));
  let lines: Line[];
  let machineOf: (visit: Visit) => number;
  if (rows === "parts") {
    const ids = body.map(({ header }) => machines.add(header));
    const byRow = visitsBy(visits, "row");
    const demandAt = roles.demand ? readAmounts(table, roles.demand, "demand") : (): number => 1;
    const batchAt = readAmounts(table, roles.batch, "batch");
    machineOf = ({ column }) => ids[column];
    lines = Array.from(table.rows, (row) => ({
      part: labelAt(row),
      visits: byRow.get(row) ?? [],
      demand: demandAt(row),
      batch: batchAt(row),
      row,
      field: labels,
    }));
  } else {
    delete roles.part;
    roles.machine = labels;
    const ids = new Map(Array.from(table.rows, (row) => [row, machines.add(labelAt(row))]));
    const byColumn = visitsBy(visits, "column");
    machineOf = ({ row }) => ids.get(row) ?? -1;
    lines = body.map((field, column) => ({
      part: field.header,
      visits: byColumn.get(column) ?? [],
      demand: demands?.[column] ?? 1,
      batch: batches?.[column] ?? Number.NaN,
      row: table.header,
      field,
    }));
  }
  checkParts(table, lines);
  if (!options.unordered) checkSequences(table, lines, options.shape === "matrix");
  const routes = lines
    .filter((line) => line.visits.length > 0)
    .map(
      ({ part, demand, batch, visits: own }): Route => ({
        part,
        demand,
        machines: own.map(machineOf),
        ...(Number.isNaN(batch) ? {} : { batch }),
      }),
    );
  return { routes, hasDemand: demands !== undefined };
};
