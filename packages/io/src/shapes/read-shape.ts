import { isPlaceholder } from "@cell/model/internal";
import type { Content } from "../bytes/open-file.js";
import type { Attempt, Rival } from "../doubts/doubt.js";
import { listsDistances } from "../doubts/other-columns.js";
import { weigh } from "../doubts/weigh.js";
import type { ReadOptions, Shape } from "../options.js";
import { checkLimit, type Origin, quote } from "../origin.js";
import { candidatesFor } from "../table/choose-columns.js";
import { isTotal } from "../table/drop-clutter.js";
import { openSheet, type Wanted } from "../table/open-sheet.js";
import { openTable } from "../table/open-table.js";
import type { Table, Times } from "../table/table.js";
import { Names } from "../values/names.js";
import { foldAlternates } from "./alternates.js";
import { dropAnnotations } from "./annotations.js";
import { splitMachineLists } from "./eligible.js";
import { readFromToChart } from "./from-to-chart.js";
import { readFromToList } from "./from-to-list.js";
import type { Routes } from "./group-amounts.js";
import { readLog } from "./log.js";
import { readMatrix } from "./matrix.js";
import { readOperations } from "./operations.js";
import { recognise, refuseShape } from "./recognise.js";
import { readRouteColumns } from "./route-columns.js";
import { readRoutes } from "./routes.js";
import type { ShapeReader } from "./shape-reader.js";

const READERS: Readonly<Record<Shape, ShapeReader>> = {
  routes: readRoutes,
  "route-columns": readRouteColumns,
  operations: readOperations,
  log: readLog,
  matrix: readMatrix,
  "from-to-list": readFromToList,
  "from-to-chart": readFromToChart,
};

/** A plant that was read from a table. */
export interface TablePlant extends Omit<Attempt, "options" | "rows"> {
  /** The file holds eligible machines or alternate routings, which only `split` reads. */
  readonly hasAlternatives: boolean;
  /** Times are read only under `split`. */
  readonly times: Times;
  /** Signs that the plant is not the one that the file means. They are not among the warnings. */
  readonly doubts: string[];
}

/** Any table of figures can pass for a matrix, so a sheet with known headers comes first. */
function suitability(table: Table, asked: Shape | undefined): number {
  const shape = recognise(table);
  if (shape === null) return 0;
  if (shape === asked) return 3;
  if (shape === "from-to-list" && listsDistances(table)) return 1;
  const lacksSequence = shape === "operations" && candidatesFor(table, "step").length === 0;
  // A sheet of times or distances has the same form as that of the machines or the flows.
  const isOther = /\b(times?|zeiten|costs?|distances?)\b/i.test(table.sheet.name ?? "");
  return (shape === "matrix" || lacksSequence ? 1 : 2) + (isOther ? 0 : 0.5);
}

function readTable(table: Table, options: ReadOptions): Attempt {
  const shape = options.shape ?? recognise(table) ?? refuseShape(table);
  const { rows } = table;
  const names = new Names();
  const read = READERS[shape](table, names, options);
  if (names.list.length === 0)
    table.fail("the plant is empty: no row names a machine. Fill in the routes.");
  checkLimit(table.origin, "machines", names.list.length);
  table.warnings.push(...names.warnings("machine"));
  const total = names.list.find(isTotal);
  if (total !== undefined) {
    table.warnings.push(
      `${quote(total)} was read as a machine. If it marks subtotals, delete those rows.`,
    );
  }
  const placeholder = names.list.find(isPlaceholder);
  if (placeholder !== undefined) {
    table.warnings.push(
      `${quote(placeholder)} was read as a machine. If it stands for none, clear it.`,
    );
  }
  const { routes = [], flows = [] } = read;
  let single: Routes = { names: names.list, routes };
  if (shape === "routes" || shape === "route-columns")
    single = dropAnnotations(table, single, options);
  if (routes.length > 0 && shape !== "matrix")
    single = splitMachineLists(table, shape, single, options);
  const machines = single.names.map((name) => ({ name, size: 1, shared: false }));
  const plant = { machines, routes: foldAlternates(table, single.routes, single.names), flows };
  const hasDemand = read.hasDemand || table.roles.demand !== undefined;
  return { plant, table, shape, options, rows, hasDemand };
}

/** Reads the main file's table, in whichever shape it has, and weighs the evidence against that reading. */
export async function readShape(
  origin: Origin,
  content: Content,
  options: ReadOptions,
): Promise<TablePlant> {
  const wanted: Wanted = { suitability: (one) => suitability(one, options.shape) };
  const first = await openTable(origin, content, wanted);
  const readRival = ({ isGuess: _, ...rival }: Rival): Attempt => {
    const other = { ...options, ...rival, columns: { ...options.columns, ...rival.columns } };
    return readTable(
      openSheet({ ...origin, options: other }, first.sheet, first.sheets, wanted),
      other,
    );
  };
  const { plant, table, shape, hasDemand } = weigh(readTable(first, options), readRival);
  const { hasAlternatives, times, doubts } = table;
  return { plant, table, shape, hasDemand, hasAlternatives, times, doubts };
}
