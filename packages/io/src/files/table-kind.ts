import { openFile } from "../bytes/open-file.js";
import { BOM_SYNONYMS, bomHeaders } from "../demand/bom-table.js";
import { FACTS } from "../machines/machine-facts.js";
import { MACHINE_SYNONYMS } from "../machines/machine-headers.js";
import { ROLES, type Role, type TableKind } from "../options.js";
import type { Origin } from "../origin.js";
import { withSynonyms } from "../own-headers.js";
import { ReadError } from "../read-error.js";
import { recognise } from "../shapes/recognise.js";
import { candidatesFor } from "../table/choose-columns.js";
import { openTable } from "../table/open-table.js";
import { Table } from "../table/table.js";

/** The start of a text file tells what it is, so a large one is not parsed twice. */
const JUDGED_CHARACTERS = 50_000;

function kindOfTable(table: Table): TableKind | null {
  const has = (...roles: Role[]): boolean =>
    roles.some((role) => candidatesFor(table, role).some(({ loose }) => !loose));
  const matchHeader = withSynonyms({ ...MACHINE_SYNONYMS, ...BOM_SYNONYMS });
  const wider = new Table(
    { ...table.origin, matchHeader },
    table.sheet,
    table.sheets,
    table.header,
  );
  const named = new Set(
    wider.fields.flatMap(({ matches }) =>
      matches.flatMap(({ role, loose }) => (loose ? [] : role)),
    ),
  );
  const shape = recognise(table);
  const hasWays = has("machine", "route", "from");
  // A matrix or a from-to chart may have machines that are called X, Y or Assembly.
  if (!hasWays && named.has("component") && (bomHeaders(wider) === 2 || named.has("quantity")))
    return "bom";
  if (
    !hasWays &&
    shape === null &&
    named.has("parent") &&
    named.has("quantity") &&
    wider.fields.filter(({ matches }) => matches.some(({ role }) => role === "part")).length > 1
  )
    return "bom";
  const facts = ROLES.machines.filter((role) => role !== "machine" && named.has(role));
  const hasFacts =
    shape === null
      ? facts.length > 0
      : facts.some((role) => role.length > 1) || FACTS.some((role) => has(role));
  if (
    has("machine") &&
    hasFacts &&
    !has("part", "order", "step", "route", "from", "time") &&
    shape !== "operations"
  )
    return "machines";
  if (shape !== null) return "plant";
  return !hasWays &&
    !has("step") &&
    has("part", "order") &&
    candidatesFor(table, "demand").length > 0
    ? "demand"
    : null;
}

/**
 * What a file or a sheet plainly is, by its headers; null where that is not plain. A workbook with
 * any sheet of routings is a file of routings.
 */
export async function kindOf(origin: Origin): Promise<TableKind | null> {
  try {
    const content = openFile(origin);
    if (content.container === "json") return "plant";
    const end = content.container === "text" ? content.text.indexOf("\n", JUDGED_CHARACTERS) : -1;
    const start =
      content.container === "text" && end > 0
        ? { ...content, text: content.text.slice(0, end) }
        : content;
    const suitability = (table: Table): number => {
      const kind = kindOfTable(table);
      return kind === "plant" ? 2 : kind ? 1 : 0;
    };
    return kindOfTable(await openTable(origin, start, { suitability }));
  } catch (error) {
    if (error instanceof ReadError) return null;
    throw error;
  }
}
