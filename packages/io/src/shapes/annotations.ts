import type { ReadOptions } from "../options.js";
import { quote } from "../origin.js";
import type { Table } from "../table/table.js";
import { isDuration, PER_HOUR, unitNamed } from "../values/durations.js";
import { Names } from "../values/names.js";
import type { Draft, Routes } from "./group-amounts.js";
import { withWork } from "./hours.js";

/** A time after a machine, as in "Saw (2.5)". A colon between figures makes a time of day instead. */
export const TIME_AFTER: RegExp =
  /^(?!\d+:\d\d$)'?(?<machine>.+?)'? ?[([:] ?(?<figure>\d+(?:[.,]\d+)?) ?(?<unit>[a-z]{0,7})[)\]]?$/i;
const STEP_BEFORE = /^(?<figure>\d+)[ .:)]+(?<machine>\D.*)$/;

/** A name such as "Saw (2.5)" or "10 Saw", taken apart. */
export interface Annotated {
  readonly machine: string;
  readonly figure: number;
  readonly unit: string;
}

/** The names taken apart, where all of them have the pattern. */
export function takeApart(names: readonly string[], pattern: RegExp): Annotated[] | undefined {
  if (!names.every((name) => pattern.test(name))) return undefined;
  return names.map((name): Annotated => {
    const { machine = "", figure = "", unit = "" } = pattern.exec(name)?.groups ?? {};
    return { machine, figure: Number(figure.replace(",", ".")), unit };
  });
}

/** Under `split`, gives each operation the mean of the times in its name, as the time for one piece. */
export function withNamedTimes(
  table: Table,
  { names, routes }: Routes,
  times: readonly (readonly Annotated[])[],
  { split, timeUnit }: ReadOptions,
): readonly Draft[] {
  if (!split || table.times !== "none") return routes;
  const isKnown = times.flat().every(({ unit }) => unitNamed(unit) ?? timeUnit);
  table.times = isKnown ? "hours" : { unknownUnit: names[0] };
  const hoursOf = ({ figure, unit }: Annotated): number =>
    figure / PER_HOUR[unitNamed(unit) ?? timeUnit ?? "hours"];
  const work = times.map((own) => {
    const run = own.reduce((sum, one) => sum + hoursOf(one), 0) / own.length;
    return { whole: 0, run, setup: 0, lot: Infinity };
  });
  return routes.map((route) =>
    withWork(
      route,
      route.machines.map((id) => work[id]),
      false,
    ),
  );
}

/** Takes the times or the steps out of routes such as "Saw (2.5) > Mill (12)" and "10 Saw > 20 Mill". */
export function dropAnnotations(table: Table, read: Routes, options: ReadOptions): Routes {
  const timed = takeApart(read.names, TIME_AFTER);
  const parts = timed ?? takeApart(read.names, STEP_BEFORE);
  if (!parts || options.routeSeparator || read.names.every(isDuration)) return read;
  const bare = new Names();
  const ids = parts.map(({ machine }) => bare.add(machine));
  const twin = ids.findIndex((id, place) => id < place);
  if (twin < 0) return read;
  const pair = `${quote(read.names[ids[twin]])} and ${quote(read.names[twin])}`;
  const rises = ({ machines }: Draft): boolean =>
    machines.every((id, step) => step === 0 || parts[id].figure > parts[machines[step - 1]].figure);
  // "Lathe (1)" and "Lathe (2)" may be two lathes.
  const isTime = ({ machine, figure, unit }: Annotated): boolean =>
    unit !== "" || figure > 9 || figure % 1 !== 0 || /\d$/.test(machine);
  if (timed ? !timed.some(isTime) : !read.routes.every(rises)) {
    table.doubts.push(
      `${pair} were read as different machines. If their numbers are steps or times, take them out of the routes.`,
    );
    return read;
  }
  table.warnings.push(
    `${pair} were read as one machine with different ${timed ? "times" : "steps"}, and so were all such names. If they are different machines, name what separates a route's machines with --route-separator TEXT.`,
  );
  const routes = timed
    ? withNamedTimes(
        table,
        read,
        timed.map((one) => [one]),
        options,
      )
    : read.routes;
  return {
    names: bare.list,
    routes: routes.map((route) => ({ ...route, machines: route.machines.map((id) => ids[id]) })),
  };
}
