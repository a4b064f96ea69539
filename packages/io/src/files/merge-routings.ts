import type { Machine, Route } from "@cell/model";
import { listNames, plural } from "@cell/model/internal";
import { type Origin, quote, refuse } from "../origin.js";
import { renumber } from "../renumber.js";
import { keyOf, Names } from "../values/names.js";
import { type Routings, titleOf } from "./routings.js";

/** One file's routings, with where they came from. */
export interface RoutingsFile extends Routings {
  readonly origin: Origin;
}

const title = ({ files }: Routings): string => titleOf(files[0]);

/** Only saved plants say anything of their machines. Two of them must not disagree. */
function mergeMachine(earlier: Machine, { name: _, ...facts }: Machine, origin: Origin): Machine {
  const isStated = ([key, value]: [string, unknown]): boolean =>
    key === "size" ? value !== 1 : value !== false;
  const known = new Map(Object.entries(earlier).filter(isStated));
  const stated = Object.entries(facts).filter(isStated);
  const clash = stated.find(([key, value]) => known.has(key) && known.get(key) !== value);
  if (clash) {
    refuse(
      origin,
      `the ${clash[0]} of ${quote(earlier.name)} is ${clash[1]}, but ${known.get(clash[0])} in an earlier file. Make them agree.`,
    );
  }
  return { ...earlier, ...Object.fromEntries(stated) };
}

/** All the machines, and each file's places among them. The first spelling of a name is kept. */
function mergeMachines(files: readonly RoutingsFile[], spellings: Names): [Machine[], number[][]] {
  const machines: Machine[] = [];
  const [exact, byKey] = [new Map<string, number>(), new Map<string, number>()];
  const places = files.map(({ plant, origin }) => {
    const own = plant.machines.map((machine) => {
      const place = exact.get(machine.name) ?? byKey.get(keyOf(machine.name));
      if (place === undefined) return machines.push(machine) - 1;
      for (const name of [machines[place].name, machine.name]) spellings.add(name, 0);
      machines[place] = mergeMachine(machines[place], machine, origin);
      return place;
    });
    // Only now, since a saved plant may have two machines whose names differ in case alone.
    for (const place of own) {
      exact.set(machines[place].name, place);
      byKey.set(keyOf(machines[place].name), place);
    }
    return own;
  });
  return [machines, places];
}

/** Hours cannot be added to pieces, nor to times of an unknown unit. */
function commonTimes(files: readonly RoutingsFile[]): Routings["times"] {
  const routed = files.filter(({ plant }) => plant.routes.length > 0);
  const timed =
    routed.find(({ times }) => times === "hours") ?? routed.find(({ times }) => times !== "none");
  if (!timed) return "none";
  for (const {
    times,
    origin,
    files: [{ sheet }],
  } of routed) {
    if (times === "none") {
      refuse(
        origin,
        `it has no times, but ${title(timed)} has, so their loads cannot be added. Name its column with --column hours=HEADER or --column run=HEADER. Or count pieces in all files, with --column hours= --column run= --column setup= --column end=.`,
        { sheet },
      );
    }
    if (times !== "hours" && timed.times === "hours") {
      refuse(
        origin,
        `the unit of ${quote(times.unknownUnit)} is not known, so its times cannot be added to those of ${title(timed)}. Pass --time-unit seconds, minutes or hours.`,
        { sheet },
      );
    }
  }
  return timed.times;
}

/**
 * Makes one plant of several files. Where two have the same part and order, a route that is the same
 * in both counts once, and routes that differ are all kept, with a doubt.
 */
export function mergeRoutings(files: readonly RoutingsFile[]): Routings {
  if (files.length === 1) return files[0];
  const [spellings, parts] = [new Names(), new Names()];
  const [machines, places] = mergeMachines(files, spellings);
  const names = machines.map(({ name }) => name);
  const plants = files.map(({ plant }, file) => renumber(plant, places[file], names));
  const [routes, uncounted]: [Route[], boolean[]] = [[], []];
  const firsts = new Map<string, { file: number; routes: Route[] }>();
  const [repeated, differing] = [new Map<string, string>(), new Map<string, string>()];
  const contentOf = ({ demand, batch, machines, quantities }: Route): string =>
    JSON.stringify([demand, batch, machines, quantities]);
  for (const [file, plant] of plants.entries()) {
    for (const [place, route] of plant.routes.entries()) {
      const part = parts.add(route.part, 0);
      const key = `${part} ${keyOf(route.order ?? "")}`;
      const first = firsts.get(key) ?? { file, routes: [] };
      firsts.set(key, first);
      if (first.file !== file) {
        const isSame = first.routes.some((other) => contentOf(other) === contentOf(route));
        const where = `${quote(route.order ?? route.part)} in ${title(files[first.file])} and ${title(files[file])}`;
        (isSame ? repeated : differing).set(key, where);
        if (isSame) continue;
      }
      first.routes.push(route);
      routes.push({ ...route, part: parts.list[part] });
      uncounted.push(files[file].uncounted[place]);
    }
  }

  const gather = (list: "warnings" | "doubts" | "notes"): string[] =>
    files.flatMap((file) =>
      file[list].map((text) =>
        text.includes(file.origin.name) && file.files[0].sheets.length < 2
          ? text
          : `${title(file)}: ${text}`,
      ),
    );
  const [warnings, doubts] = [gather("warnings"), gather("doubts")];
  warnings.push(...spellings.warnings("machine"), ...parts.warnings("part"));
  const noun = routes.some(({ order }) => order !== undefined) ? "order" : "part";
  const some = (found: Map<string, string>): string =>
    `${plural(found.size, noun)}${found.size > 1 ? ", such as" : ":"} ${found.values().next().value}`;
  if (repeated.size > 0) {
    warnings.push(
      `Two files have the same route and demand for ${some(repeated)}. Each was counted once.`,
    );
  }
  if (differing.size > 0) {
    doubts.push(
      `Two files differ in the route or the demand of ${some(differing)}. Both were kept, each with its own demand. If one continues the other, put their rows in one file; if one replaces the other, delete it.`,
    );
  }
  const charts = files.filter(({ plant }) => plant.routes.length === 0).map(title);
  if (charts.length > 0 && routes.length > 0) {
    warnings.push(
      `The flows of ${listNames(charts)} were added to the moves along the routes. If they sum up those routes, leave them out.`,
    );
  }
  return {
    plant: { machines, routes, flows: plants.flatMap(({ flows }) => flows) },
    files: files.flatMap((file) => file.files),
    uncounted,
    hasAlternatives: files.some((file) => file.hasAlternatives),
    times: commonTimes(files),
    warnings,
    doubts,
    notes: gather("notes"),
  };
}
