import type { Route, Routing } from "@cell/model";
import { listNames, plural } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { LIMITS } from "../limits.js";
import { quote } from "../origin.js";
import { marksPrimary } from "../table/guess-columns.js";
import type { Table } from "../table/table.js";
import { keyOf } from "../values/names.js";
import type { Draft } from "./group-amounts.js";
import { type Group, namesOwner } from "./group-rows.js";

const PRIMARY =
  /^(|-|0+|no?|false|nein|non|n[aã]o|primary|main|standard|std|default|base|principale?|haupt)$/;

/** A key under which 2 comes before 10, and 01 equals 1. The primary routing's is empty. */
function rankOf(text: string): string {
  const key = keyOf(text);
  return PRIMARY.test(key)
    ? ""
    : key.replace(/\d+(?:[.,]0+$)?/g, (digits) => digits.replace(/[.,].*/, "").padStart(20, "0"));
}

/** Refuses a part with too many routings. */
export function checkRoutings(table: Table, part: string, count: number, row: number): void {
  if (count <= LIMITS.routings) return;
  table.fail(
    `the part ${quote(part)} is past the limit of ${LIMITS.routings} routings. If they are orders, pass ${table.flag("order")}. If they differ only in their machines, give an operation a row for each machine.`,
    row,
  );
}

/**
 * Divides each group into its routings. Its own is the unmarked one, else the lowest, or of
 * revisions the highest. The others follow it under `split`, and are otherwise left out.
 */
export function chooseRoutings(
  table: Table,
  groups: readonly Group[],
  split = false,
): readonly Group[] {
  const field = table.roles.alternate;
  if (!field) return groups;
  const isRevision = /rev|vers/i.test(field.header) && !/produc/i.test(field.header);
  const isInverse = marksPrimary(field);
  const rankOfText = (text: string): string =>
    isInverse ? (/^(y|yes|x|true|1)$/i.test(text) ? "" : "1") : rankOf(text);
  const rankOfCode: string[] = [];
  const left = new Set<number>();
  let affected = 0;
  const kept = groups.flatMap((group): Group | Group[] => {
    const routings = new Map<string, { routing: string; rows: number[] }>();
    let rank = "";
    for (const row of group.rows) {
      const code = field.codes[row];
      rankOfCode[code] ??= rankOfText(textAt(field, row));
      if (code !== 0 || namesOwner(table, row)) rank = rankOfCode[code];
      if (!routings.get(rank)?.rows.push(row))
        routings.set(rank, { routing: textAt(field, row), rows: [row] });
    }
    if (routings.size === 1) return group;
    const sorted = [...routings]
      .sort(([one], [other]) => (one < other === isRevision ? 1 : -1))
      .map(([, one]) => one);
    // An old revision is no longer a way to make the part.
    table.hasAlternatives ||= !isRevision;
    if (split && !isRevision) {
      checkRoutings(table, group.part, sorted.length, group.rows[0]);
      return sorted.map((one, place) => ({ ...group, ...one, isAlternate: place > 0 }));
    }
    affected++;
    for (const { rows } of sorted.slice(1)) for (const row of rows) left.add(row);
    return { ...group, rows: sorted[0].rows };
  });
  if (affected === 0) return kept;
  const mark = isRevision ? "highest" : isInverse ? "mark" : "blank or lowest";
  table.drop((row) => left.has(row) && "alternate routing");
  table.warnings.push(
    `Alternate routings of ${plural(affected, table.roles.order ? "order" : "part")} were left out (${plural(left.size, "row")}): the one kept has the ${mark} ${quote(field.label)}.`,
  );
  return kept;
}

/** Makes each alternate routing a field of the route before it. */
export function foldAlternates(
  table: Table,
  drafts: readonly Draft[],
  names: readonly string[],
): readonly Route[] {
  if (!drafts.some(({ isAlternate }) => isAlternate)) return drafts;
  const routes: (Route & { alternates?: Routing<string>[] })[] = [];
  const unequal = new Set<string>();
  for (const { isAlternate, ...draft } of drafts) {
    const { part, order, demand, batch: _, quantities: __, machines, ...routing } = draft;
    const own = routes.at(-1);
    if (!isAlternate || own?.part !== part || own.order !== order) {
      routes.push({ ...draft, demand: demand || 0, alternates: undefined });
      continue;
    }
    if (demand > 0 && demand !== own.demand) unequal.add(quote(part));
    own.alternates ??= [];
    own.alternates.push({ ...routing, machines: machines.map((machine) => names[machine]) });
  }
  const count = routes.filter(({ alternates }) => alternates).length;
  table.notes.push(
    `There are alternate routings for ${plural(count, "route")}, any of which may take a share of its demand.`,
  );
  if (unequal.size > 0) {
    table.warnings.push(
      `The routings of ${listNames([...unequal])} give different demands. That of the first routing was taken as the whole part's.`,
    );
  }
  return routes.map(({ alternates, ...route }) => (alternates ? { ...route, alternates } : route));
}
