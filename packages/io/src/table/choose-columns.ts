import { listNames, nearestName } from "@cell/model/internal";
import type { Role } from "../options.js";
import { quote } from "../origin.js";
import { fitsRole, handicap } from "./column-fit.js";
import { suggestsRole } from "./guess-columns.js";
import { headerKey, type Match, PENALTY } from "./match-header.js";
import { type Field, firstRows, type Table } from "./table.js";

/** A column that could fill a role. */
export interface Candidate extends Omit<Match, "role"> {
  readonly field: Field;
}

/** The headers, to list in a message. */
export function listHeaders({ fields }: Table): string {
  return listNames(
    fields.map(({ header, label }) => quote(header || label)),
    20,
  );
}

function fieldsCalled({ fields }: Table, name: string): Field[] {
  const key = headerKey(name);
  const tests = [
    ({ header }: Field): boolean => header === name.trim(),
    ({ index }: Field): boolean => name === `#${index + 1}`,
    ({ header }: Field): boolean => key !== "" && headerKey(header) === key,
  ];
  return tests.map((test) => fields.filter(test)).find(({ length }) => length > 0) ?? [];
}

/** Gives the roles that the user named their columns. */
export function applyOverrides(table: Table): void {
  for (const [role, name] of Object.entries(table.origin.options.columns ?? {}) as [
    Role,
    string,
  ][]) {
    if (!name) continue;
    const found = fieldsCalled(table, name);
    if (found.length === 0) {
      const nearest =
        nearestName(
          name,
          table.fields.map(({ label }) => label),
        ) ?? "";
      table.fail(
        `it has no column ${quote(name)} for the ${role}. Its columns are ${listHeaders(table)}. Did you mean ${table.flag(role, nearest)}?`,
      );
    }
    if (found.length > 1) {
      table.fail(
        `several columns are called ${quote(name)}. Name one by its number, as in ${table.flag(role, `#${found[0].index + 1}`)}.`,
      );
    }
    table.roles[role] = found[0];
  }
}

/** The columns whose headers could mean a role, and that have no other, best first. */
function namedFor(table: Table, role: Role): Candidate[] {
  const given = table.roles[role];
  if (given) return [{ field: given, rank: 0, loose: false }];
  const { options, hints } = table.origin;
  if (options.columns?.[role] === "") return [];
  const taken = new Set(Object.values(table.roles));
  const hint = hints.columns?.[role];
  const hinted = hint && !hint.startsWith("#") ? fieldsCalled(table, hint) : [];
  const candidates = table.fields.flatMap((field): Candidate[] => {
    if (taken.has(field)) return [];
    if (hinted.includes(field)) return [{ field, rank: -1, loose: false }];
    const match = field.matches.find((one) => one.role === role && fitsRole(table, field, one));
    return match ? [{ ...match, field }] : [];
  });
  if (candidates.length < 2) return candidates;
  return candidates
    .map((candidate) => ({
      ...candidate,
      rank: candidate.rank + handicap(table, role, candidate.field, candidate.periodic),
    }))
    .sort((one, other) => one.rank - other.rank);
}

/** The columns that could fill a role, best first: by their headers, or else by a guess. */
export function candidatesFor(table: Table, role: Role): Candidate[] {
  const candidates = namedFor(table, role);
  if (candidates.length > 0 || table.origin.options.columns?.[role] === "") return candidates;
  const known = new Map<Role, Field | undefined>();
  const named = (other: Role): Field | undefined => {
    if (!known.has(other)) known.set(other, namedFor(table, other)[0]?.field);
    return known.get(other);
  };
  const taken = new Set(Object.values(table.roles));
  return (
    table.fields
      .filter((field) => !taken.has(field) && suggestsRole(table, field, role, named))
      // Of two times, the start comes first. Other guesses tie, and so are refused.
      .map((field, place) => ({
        field,
        rank: PENALTY.guess + (role === "time" ? place : 0),
        loose: true,
      }))
  );
}

function sameValues({ rows }: Table, one: Field, other: Field): boolean {
  return rows.every((row) => one.values[one.codes[row]] === other.values[other.codes[row]]);
}

/** Whether each value of one column goes with one value of another. */
function determines({ rows }: Table, one: Field, other: Field): boolean {
  const seen = new Int32Array(one.values.length).fill(-1);
  return rows.every((row) => {
    if (seen[one.codes[row]] < 0) seen[one.codes[row]] = other.codes[row];
    return seen[one.codes[row]] === other.codes[row];
  });
}

/** Of "machine" and "machine_num", the one from which the other follows names the machine in full. */
function breakTie(table: Table, role: Role, candidates: Candidate[]): Candidate[] {
  const [one, other, ...rest] = candidates;
  if (!other || one.rank !== other.rank || !/^(machine|part|order)$/.test(role)) return candidates;
  if (one.field.header === other.field.header || one.rank >= PENALTY.guess) return candidates;
  const [best, second] = determines(table, one.field, other.field) ? [one, other] : [other, one];
  if (!determines(table, best.field, second.field)) return candidates;
  return [best, { ...second, rank: second.rank + PENALTY.description }, ...rest];
}

/** Gives each role, in turn, its best column. It says so where another fitted, and refuses a tie. */
export function chooseColumns(table: Table, roles: readonly Role[]): void {
  for (const role of roles) {
    const [best, ...others] = breakTie(table, role, candidatesFor(table, role));
    if (!best) continue;
    table.roles[role] = best.field;
    const rivals = others.filter(({ field }) => !sameValues(table, best.field, field));
    const chosen = quote(best.field.label);
    if (rivals.length === 0) {
      if (
        best.rank >= PENALTY.guess ||
        (best.loose &&
          /machine|demand|batch|cell/.test(role) &&
          headerKey(best.field.header) !== role)
      ) {
        table.warnings.push(
          `The column ${chosen} of ${table.origin.name} was taken for the ${role}. If it is not, pass ${table.flag(role)}, or ${table.flag(role, "")} for none.`,
        );
      }
      continue;
    }
    const [rival] = rivals;
    const flag = table.flag(role, rival.field.label);
    if (rival.rank === best.rank) {
      table.fail(
        `the columns ${chosen} and ${quote(rival.field.label)} both fit the ${role}. Choose one: ${table.flag(role, best.field.label)} or ${flag}.`,
      );
    }
    const names = listNames(rivals.map(({ field }) => quote(field.label)));
    const isClose =
      rival.rank - best.rank < PENALTY.description - 100 || (role === "demand" && !rival.loose);
    (isClose ? table.warnings : table.notes).push(
      `The ${role} was read from ${chosen}, which ranks above ${names}. To change that, pass ${flag}.`,
    );
  }
}

/** The column of a role that the table cannot do without. */
export function requireColumn(table: Table, role: Role): Field {
  const field = table.roles[role];
  if (field) return field;
  const empty = table.fields.find(({ matches }) =>
    matches.some((match) => match.role === role && !match.loose),
  );
  if (empty && firstRows(empty, table.rows).length === 0) {
    table.fail(
      `the ${role} column has no values. Fill it, or name another with ${table.flag(role)}.`,
      undefined,
      empty,
    );
  }
  return table.fail(
    `it has no ${role} column. Its columns are ${listHeaders(table)}. Add or rename one, or name it with ${table.flag(role)}.`,
  );
}
