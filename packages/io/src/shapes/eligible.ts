import { listNames, plural } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { LIMITS } from "../limits.js";
import type { ReadOptions, Shape } from "../options.js";
import { quote } from "../origin.js";
import { matchHeader } from "../table/match-header.js";
import { type Field, sampleOf, type Table } from "../table/table.js";
import { spacedWords } from "../table/time-columns.js";
import { listSplitter, splitAt } from "../values/lists.js";
import { Names } from "../values/names.js";
import { TIME_AFTER, takeApart, withNamedTimes } from "./annotations.js";
import type { Draft, Routes } from "./group-amounts.js";

const ALTERNATIVE = /^(alternat\w+|alt|backup|secondary|substitute|ausweich) ?(.+?)s?( ?\d+)?$/;

/** Refuses an operation that too many machines may do. */
export function checkEligible(table: Table, count: number, row: number | undefined): void {
  if (count <= LIMITS.eligible) return;
  table.fail(
    `the operation is past the limit of ${LIMITS.eligible} eligible machines. Give like machines one type in the machines table, and name the type.`,
    row,
    table.roles.machine,
  );
}

/** The filled columns, such as "Alternate Work Center", that name further machines for an operation. */
export function alternativeColumns(table: Table): Field[] {
  return table.fields.filter(
    (field) =>
      field !== table.roles.machine &&
      matchHeader(ALTERNATIVE.exec(spacedWords(field.header))?.[2] ?? "").some(
        ({ role, loose }) => role === "machine" && !loose,
      ) &&
      sampleOf(field, table.rows).some((text) => !/^(y|n|yes|no|true|false|x|0|-)$/i.test(text)),
  );
}

function splitterFor(
  table: Table,
  shape: Shape,
  names: readonly string[],
  { routeSeparator }: ReadOptions,
): ((text: string) => string[]) | undefined {
  // In a route, a comma or a space more likely stands between two operations.
  if (shape === "routes")
    return routeSeparator
      ? undefined
      : listSplitter(names, "unlikely", (one) => one.test("|/ or ") && !one.test(" "));
  if (routeSeparator) return (text) => splitAt(text, routeSeparator.replace(/^space$/i, " "));
  const header = spacedWords(table.roles.machine?.header ?? "");
  const isAnnounced =
    /eligib|usable|capable|allowed|possible|candidate|option|alternat|list|(machine|resource|center|centre|station)s\b/.test(
      header,
    );
  return listSplitter(names, isAnnounced ? "announced" : "possible");
}

/**
 * Splits each name that is a list of machines. Under `split` all are eligible, and otherwise the
 * operation goes to the first. Machines that no operation is left with are dropped.
 */
export function splitMachineLists(
  table: Table,
  shape: Shape,
  read: Routes,
  options: ReadOptions,
): Routes {
  const { names } = read;
  const splitter = splitterFor(table, shape, names, options);
  const lists = names
    .map((name) => splitter?.(name) ?? [])
    .map((list, id) => (list.length > 0 ? list : [names[id]]));
  const several = names.filter((_, id) => lists[id].length > 1);
  if (several.length === 0 && (options.split || !table.hasAlternatives)) return read;
  const times = lists.map((list) => takeApart(list, TIME_AFTER) ?? []);
  const isTimed = several.length > 0 && times.every(({ length }) => length > 0);
  const routes = isTimed ? withNamedTimes(table, read, times, options) : read.routes;

  const { machine } = table.roles;
  const isUsed = new Uint8Array(names.length).fill(options.split ? 1 : 0);
  for (const { machines } of routes) for (const id of machines) isUsed[id] = 1;
  const single = new Names();
  const ids = lists.map((list, id) => {
    if (options.split && list.length > LIMITS.eligible)
      checkEligible(
        table,
        list.length,
        machine && table.rows.find((row) => textAt(machine, row) === names[id]),
      );
    return isUsed[id]
      ? list
          .slice(0, options.split ? undefined : 1)
          .map((name, place) => single.add(isTimed ? times[id][place].machine : name))
      : [];
  });
  if (several.length > 0) {
    const found = `${plural(several.length, "list")} of machines (${listNames(several.map(quote), 2)})`;
    const whole =
      shape === "routes" ? "" : " If each is one machine's name, pass --route-separator none.";
    table.hasAlternatives = true;
    if (options.split)
      table.notes.push(`Any machine in a list may do its operation: ${found}.${whole}`);
    else
      table.doubts.push(
        `The file has ${found}, and only the first machine of each was used. If any of them may do the operation, pass --split.${whole}`,
      );
  }
  const idOf = new Map(names.map((name, id) => [name, id]));
  const resolve = (route: Draft): Draft => {
    const machines = route.machines.map((id) => ids[id][0]);
    if (!options.split) return { ...route, machines };
    const eligible = route.machines.map((id, step) => {
      const others = (route.eligible?.[step] ?? []).flatMap((name) => ids[idOf.get(name) ?? id]);
      return [...new Set([...ids[id], ...others])].slice(1).map((other) => single.list[other]);
    });
    return { ...route, machines, ...(eligible.some(({ length }) => length > 0) && { eligible }) };
  };
  return { names: single.list, routes: routes.map(resolve) };
}
