import { textAt } from "../bytes/grid.js";
import type { Role, Shape } from "../options.js";
import { type Candidate, candidatesFor, listHeaders } from "../table/choose-columns.js";
import { headerKey } from "../table/match-header.js";
import { type Field, firstRows, mostly, sampleOf, type Table } from "../table/table.js";
import { isClock } from "../values/parse-date.js";
import { looksNumeric } from "../values/parse-number.js";
import { holdsFigures } from "./cross-table.js";
import { chartLabels } from "./from-to-chart.js";
import { cornerMeaning, matrixLabels } from "./matrix-layout.js";
import { numberedColumns, runOnColumns } from "./operation-columns.js";
import { ARROWS } from "./route-separator.js";

function best(table: Table, role: Role): Candidate | undefined {
  return candidatesFor(table, role)[0];
}

/** A column that is called a time but holds only times of day, or plain numbers. */
export function bareTimeColumn(table: Table): Field | undefined {
  if (table.origin.options.columns?.time === "") return undefined;
  // Beside a part, "Time" is more often a duration.
  const isLog = best(table, "order") !== undefined;
  return table.fields.find(
    (field) =>
      field.matches.some(({ role, loose }) => role === "time" && (isLog || !loose)) &&
      mostly(sampleOf(field, table.rows), (text) => isClock(text) || looksNumeric(text)),
  );
}

/** Steps are trusted over times, except where the orders are called cases, as in process mining. */
function operationsOrLog(table: Table): Shape {
  const { roles } = table;
  if (roles.time || roles.step) return roles.time ? "log" : "operations";
  const [step, time] = [best(table, "step"), best(table, "time")];
  if (!step) return time || bareTimeColumn(table) ? "log" : "operations";
  const isCase = /^(case|trace)/.test(headerKey(best(table, "order")?.field.header ?? ""));
  return time && (isCase || (step.loose && !time.loose && !best(table, "part")))
    ? "log"
    : "operations";
}

/** Machines numbered like the parts make a matrix look like a chart. A chart's diagonal is empty. */
function chartOrMatrix(table: Table, labels: Field): Shape | undefined {
  if (/^(from|to|von|nach|de|da|desde|origin|source)/.test(headerKey(labels.header)))
    return "from-to-chart";
  if (labels.header.split(/[\\/]/).some((word) => cornerMeaning(word.trim()) === "parts"))
    return undefined;
  if (!mostly(sampleOf(labels, table.rows), looksNumeric)) return "from-to-chart";
  if (best(table, "demand")?.loose === false) return undefined;
  const byHeader = new Map(table.fields.map((field) => [field.header, field]));
  const onDiagonal = table.rows.some((row) => {
    const field = byHeader.get(textAt(labels, row));
    return field !== undefined && /[1-9]/.test(textAt(field, row));
  });
  return onDiagonal ? undefined : "from-to-chart";
}

function isMatrix(table: Table): boolean {
  const labels = matrixLabels(table);
  const others = table.fields.filter((field) => field !== labels && field.header !== "");
  const body = others.filter(
    (field) =>
      holdsFigures(table, field) &&
      !field.matches.some(({ role, loose }) => !loose && role !== "machine"),
  );
  const lacksMachine = others.some(({ matches }) =>
    matches.some(({ role, loose }) => role === "step" && !loose),
  );
  const isFilled = body.some((field) => sampleOf(field, table.rows, 1).length > 0);
  const repeats = firstRows(labels, table.rows).length < table.rows.length / 2;
  return (
    !repeats && body.length >= 2 && body.length >= others.length / 2 && isFilled && !lacksMachine
  );
}

/** The shape of a table, from its headers and its values; null where it has none. */
export function recognise(table: Table): Shape | null {
  const { roles } = table;
  const [machine, route] = [best(table, "machine"), best(table, "route")];
  const owners = [...candidatesFor(table, "order"), ...candidatesFor(table, "part")];
  const [from, to] = [best(table, "from"), best(table, "to")];
  if (roles.from && roles.to) return "from-to-list";

  const labels = roles.route ? undefined : chartLabels(table);
  const isSquare =
    labels &&
    table.fields.filter((field) => !holdsFigures(table, field)).length <=
      Math.max(2, table.fields.length / 4);
  const isList = from && to && !to.loose;
  const chart = isSquare && !isList && chartOrMatrix(table, labels);
  if (chart) return chart;

  const holdsRoutes =
    machine &&
    !roles.machine &&
    mostly(sampleOf(machine.field, table.rows), (text) => ARROWS.test(text));
  if (holdsRoutes && !route)
    table.fail(
      `the machines hold arrows, as routes do. Pass ${table.flag("route", machine.field.label)} or ${table.flag("machine", machine.field.label)}.`,
    );
  // In a matrix, a machine may be called "Assembly" or "Station".
  const mayBeMatrix =
    !roles.machine &&
    !best(table, "step") &&
    !best(table, "time") &&
    table.fields.length > 3 &&
    isMatrix(table);
  const isAmongFigures = (field: Field): boolean =>
    mayBeMatrix &&
    field !== matrixLabels(table) &&
    table.rows.some((row) => field.codes[row] === 0) &&
    holdsFigures(table, field);
  const hasMachine =
    machine &&
    !isAmongFigures(machine.field) &&
    owners.some(({ field }) => field !== machine.field && !isAmongFigures(field));
  const hasWholeRoutes =
    roles.route ||
    (route && mostly(sampleOf(route.field, table.rows), (text) => ARROWS.test(text)));
  const numbered = roles.route || roles.machine ? [] : numberedColumns(table);
  if (hasMachine && !machine.loose && !hasWholeRoutes && !numbered.includes(machine.field))
    return operationsOrLog(table);
  if (from && to) return "from-to-list";
  if (numbered.length > 0 && !hasWholeRoutes) return "route-columns";
  const isSequenced = [best(table, "step"), best(table, "time")].some(
    (one) => one && one.field !== route?.field,
  );
  if (hasMachine && isSequenced && !hasWholeRoutes) return operationsOrLog(table);
  if (route && !(mayBeMatrix && isAmongFigures(route.field))) {
    return runOnColumns(table, route.field).length > 0 ? "route-columns" : "routes";
  }
  if (hasMachine) return operationsOrLog(table);
  if (machine && !machine.loose && isSequenced) return operationsOrLog(table);
  return isMatrix(table) ? "matrix" : null;
}

/** Refuses a table of no known shape, naming what it lacks. */
export function refuseShape(table: Table): never {
  const columns = `Its columns are ${listHeaders(table)}.`;
  const end = best(table, "from") ? "to" : best(table, "to")?.loose === false ? "from" : null;
  if (end) table.fail(`it has no "${end}" column. ${columns} Name it with ${table.flag(end)}.`);
  if (best(table, "machine")?.loose === false) {
    table.fail(
      `it has no part or order column. ${columns} Name one with ${table.flag("part")} or ${table.flag("order")}. A list of machines goes after --machines.`,
    );
  }
  const empty = table.fields.find(({ matches }) =>
    matches.some(({ role, loose }) => !loose && (role === "machine" || role === "route")),
  );
  if (empty)
    table.fail("the column has no values, so no machine is named. Fill it in.", undefined, empty);
  const headless = table.fields.some(({ matches }) => matches.some(({ loose }) => !loose))
    ? ""
    : " If the file has no header, pass --header-row 0 and name columns by number, as in --column part=#1.";
  return table.fail(
    `it has no machine or route column. ${columns} Name one with ${table.flag("machine")} or ${table.flag("route")}, or the layout with --shape.${headless}`,
  );
}
