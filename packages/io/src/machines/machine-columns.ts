import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { withSynonyms } from "../own-headers.js";
import { candidatesFor, chooseColumns, requireColumn } from "../table/choose-columns.js";
import { matchHeader } from "../table/match-header.js";
import { type Field, firstRows, mostly, sampleOf, type Table } from "../table/table.js";
import { parseNumber } from "../values/parse-number.js";
import { FACTS } from "./machine-facts.js";
import { MACHINE_SYNONYMS } from "./machine-headers.js";

type IsKnown = (text: string) => boolean;

const NAME_HEADER = /^(name|id|code|no|nr)\.?$/i;

function holdsKnown({ rows }: Table, field: Field, isKnown: IsKnown): boolean {
  return firstRows(field, rows).some((row) => isKnown(textAt(field, row)));
}

function repeats({ rows }: Table, field: Field): boolean {
  return firstRows(field, rows).length < rows.filter((row) => field.codes[row] !== 0).length;
}

/** The columns that could name the machines although no known header says so. */
function unnamedColumns({ fields }: Table, isKnown: IsKnown): Field[] {
  return fields.filter(
    ({ header }, place) =>
      (place === 0 && matchHeader(header).length === 0 && !isKnown(header)) ||
      NAME_HEADER.test(header),
  );
}

/** An asset list has a row for each machine, beside the work centre that the routings name. */
function chooseAssetColumns(table: Table, isKnown: IsKnown): void {
  const fieldsFor = (role: "machine" | "type"): Field[] =>
    candidatesFor(table, role).map(({ field }) => field);
  const [machines, types] = [fieldsFor("machine"), fieldsFor("type")];
  const names = [...machines, ...unnamedColumns(table, isKnown)].filter(
    (field) => !repeats(table, field),
  );
  const type = [...types, ...machines].find(
    (field) => holdsKnown(table, field, isKnown) && !names.includes(field),
  );
  const machine = names.find((field) => holdsKnown(table, field, isKnown)) ?? names[0];
  if (!type || !machine || table.origin.options.columns?.type === "") return;
  table.roles.machine = machine;
  table.roles.type ??= type;
}

/** Gives the usual columns their roles. One that holds the plant's own machines needs no known header. */
export function chooseMachineColumn(table: Table, isKnown: IsKnown, split: boolean): Field {
  const { roles, rows } = table;
  if (split) chooseAssetColumns(table, isKnown);
  const [first, ...others] = candidatesFor(table, "machine").map(({ field }) => field);
  const better =
    first &&
    !holdsKnown(table, first, isKnown) &&
    others.find(
      (field) => holdsKnown(table, field, isKnown) && mostly(sampleOf(field, rows), isKnown),
    );
  if (better) {
    roles.machine = better;
    table.notes.push(
      `The machines were read from ${quote(better.label)}, since ${quote(first.label)} names none of the plant's.`,
    );
  }
  chooseColumns(table, ["machine", ...FACTS]);
  const byContent = unnamedColumns(table, isKnown).find((field) =>
    holdsKnown(table, field, isKnown),
  );
  if (byContent) roles.machine ??= byContent;
  return requireColumn(table, "machine");
}

/** Whether a column that was not read counts several machines, or gives two of them one type. */
export function holdsLikeMachines(table: Table): boolean {
  const { count, type } = MACHINE_SYNONYMS;
  const match = withSynonyms({ count: { sure: count.sure }, type: { sure: type.sure } });
  const taken = Object.values(table.roles);
  return table.fields.some((field) => {
    const role = taken.includes(field) ? undefined : match(field.header)[0]?.role;
    if (role === "type") return repeats(table, field);
    return role === "count" && field.values.some((text) => parseNumber(text, "point") > 1);
  });
}
