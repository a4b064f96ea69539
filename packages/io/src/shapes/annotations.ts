import type { ReadOptions } from "../options.js";
import { quote } from "../origin.js";
import type { Table } from "../table/table.js";
import { PER_HOUR, unitNamed } from "../values/durations.js";
import { Names } from "../values/names.js";
import type { Routes } from "./group-amounts.js";
import { withWork } from "./hours.js";

const TIME_AFTER =
  /^(?<machine>.+?) ?[([:] ?(?<figure>\d+(?:[.,]\d+)?) ?(?<unit>[a-z]{0,7})[)\]]?$/i;
const STEP_BEFORE = /^(?<figure>\d+)[ .:)]+(?<machine>\D.*)$/;

/** A name such as "Saw (2.5)" or "10 Saw", taken apart. */
interface Annotated {
  readonly machine: string;
  readonly figure: number;
  readonly unit?: string;
}

/** The names taken apart, where all have the pattern and some machine comes with two figures. */
function takeApart(names: readonly string[], pattern: RegExp): Annotated[] | undefined {
  if (!names.every((name) => pattern.test(name))) return undefined;
  const all = names.map((name): Annotated => {
    const { machine = "", figure = "", unit } = pattern.exec(name)?.groups ?? {};
    return { machine, figure: Number(figure.replace(",", ".")), unit };
  });
  return new Set(all.map(({ machine }) => machine)).size < all.length ? all : undefined;
}

/**
 * Takes the times or the steps out of routes such as "Saw (2.5) > Mill (12)" and "10 Saw > 20 Mill".
 * Under `split`, the times are those for one piece.
 */
export function dropAnnotations(table: Table, read: Routes, options: ReadOptions): Routes {
  const { names, routes } = read;
  const [timed, stepped] = [takeApart(names, TIME_AFTER), takeApart(names, STEP_BEFORE)];
  const parts = timed ?? stepped;
  if (!parts || options.routeSeparator) return read;
  const twin = parts.findIndex(
    ({ machine }, id) => parts.findIndex((one) => one.machine === machine) < id,
  );
  const pair = [parts.findIndex(({ machine }) => machine === parts[twin].machine), twin];
  const [one, other] = pair.map((id) => quote(names[id]));
  // "Lathe (1)" and "Lathe (2)" may be two lathes.
  const isSure = timed
    ? timed.some(
        ({ machine, figure, unit }) => unit || figure > 9 || figure % 1 || /\d$/.test(machine),
      )
    : routes.every(({ machines }) =>
        machines.every(
          (id, step) => step === 0 || parts[id].figure > parts[machines[step - 1]].figure,
        ),
      );
  if (!isSure) {
    table.doubts.push(
      `${one} and ${other} were read as different machines. If their numbers are steps or times, take them out of the routes.`,
    );
    return read;
  }
  table.warnings.push(
    `${one} and ${other} were read as one machine with different ${timed ? "times" : "steps"}, and so were all such names. If they are different machines, name what separates a route's machines with --route-separator TEXT.`,
  );
  const bare = new Names();
  const ids = parts.map(({ machine }) => bare.add(machine));
  const units = parts.map(({ unit = "" }) => unitNamed(unit) ?? options.timeUnit);
  const isTimed = timed && options.split;
  if (isTimed) table.times = units.every(Boolean) ? "hours" : { unknownUnit: names[0] };
  return {
    names: bare.list,
    routes: routes.map((route) => {
      const plain = { ...route, machines: route.machines.map((id) => ids[id]) };
      if (!isTimed) return plain;
      const runs = route.machines.map((id) => parts[id].figure / PER_HOUR[units[id] ?? "hours"]);
      return withWork(
        plain,
        runs.map((run) => ({ whole: 0, run, setup: 0, lot: Infinity })),
        false,
      );
    }),
  };
}
