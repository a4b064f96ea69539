import { plural } from "@cell/model";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { marksPrimary } from "../table/guess-columns.js";
import type { Table } from "../table/table.js";
import { keyOf } from "../values/names.js";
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

/** Keeps one routing of each group: the unmarked one, else the lowest; of revisions, the highest. */
export function dropAlternates(table: Table, groups: readonly Group[]): readonly Group[] {
  const field = table.roles.alternate;
  if (!field) return groups;
  const isRevision = /rev|vers/i.test(field.header) && !/produc/i.test(field.header);
  const isInverse = marksPrimary(field);
  const rankOfText = (text: string): string =>
    isInverse ? (/^(y|yes|x|true|1)$/i.test(text) ? "" : "1") : rankOf(text);
  const known = new Map<number, string>();
  const rankAt = (row: number): string => {
    const rank = known.get(field.codes[row]) ?? rankOfText(textAt(field, row));
    known.set(field.codes[row], rank);
    return rank;
  };
  const left = new Set<number>();
  let affected = 0;
  const kept = groups.map((group): Group => {
    let above = "";
    const ranks = group.rows.map((row) => {
      if (field.codes[row] !== 0 || namesOwner(table, row)) above = rankAt(row);
      return above;
    });
    const chosen = ranks.reduce((best, rank) => (rank > best === isRevision ? rank : best));
    if (ranks.every((rank) => rank === chosen)) return group;
    affected++;
    for (const [place, row] of group.rows.entries()) if (ranks[place] !== chosen) left.add(row);
    return { ...group, rows: group.rows.filter((row) => !left.has(row)) };
  });
  if (affected === 0) return groups;
  const mark = isRevision ? "highest" : isInverse ? "mark" : "blank or lowest";
  table.drop((row) => left.has(row) && "alternate routing");
  table.warnings.push(
    `Alternate routings of ${plural(affected, table.roles.order ? "order" : "part")} were left out (${plural(left.size, "row")}): the one kept has the ${mark} ${quote(field.label)}.`,
  );
  return kept;
}
