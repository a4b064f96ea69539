import { openFile } from "../bytes/open-file.js";
import { BOM_SYNONYMS } from "../demand/bom-headers.js";
import { MACHINE_SYNONYMS } from "../machines/machine-headers.js";
import { ROLES, type Role, type TableKind } from "../options.js";
import type { Origin } from "../origin.js";
import { withSynonyms } from "../own-headers.js";
import { ReadError } from "../read-error.js";
import { recognise } from "../shapes/recognise.js";
import { candidatesFor } from "../table/choose-columns.js";
import { openTable } from "../table/open-table.js";
import type { Table } from "../table/table.js";

/** The start of a text file tells what it is, so a large one is not parsed twice. */
const JUDGED_CHARACTERS = 50_000;

/** Any table of figures can pass for a matrix, so that is the least sure kind of routings. */
export type Kind = TableKind | "matrix" | null;

function kindOfTable(table: Table): Kind {
  const mayHave = (role: Role): boolean => candidatesFor(table, role).length > 0;
  const has = (...roles: Role[]): boolean =>
    roles.some((role) => candidatesFor(table, role).some(({ loose }) => !loose));
  const match = withSynonyms({ ...MACHINE_SYNONYMS, ...BOM_SYNONYMS });
  const matches = table.fields.map(({ header }) => match(header));
  const named = new Set(matches.flat().flatMap(({ role, loose }) => (loose ? [] : role)));
  const shape = recognise(table);
  const namesMachines = has("machine", "route", "from");

  if (!namesMachines && (named.has("parent") || named.has("component"))) {
    const sides = matches.filter((some) =>
      some.some(({ role }) => role === "parent" || role === "component"),
    );
    const isClear = named.has("parent") && named.has("component");
    // A matrix may have a machine that is called Assembly.
    const mayBeMatrix = shape !== null && !named.has("component");
    if (isClear || (sides.length > 1 && named.has("quantity") && !mayBeMatrix)) return "bom";
  }
  // A matrix may have machines called X and Y, and an operation a type and a quantity.
  const vague = { matrix: ["x", "y"], operations: ["count", "type"] }[shape as string] ?? [];
  const hasFacts = ROLES.machines.some(
    (role) => role !== "machine" && named.has(role) && !vague.includes(role),
  );
  const hasWays = has("part", "order", "route", "from", "time") || mayHave("step");
  if (has("machine") && (hasFacts || (shape === null && mayHave("size"))) && !hasWays)
    return "machines";
  if (shape !== null) return shape === "matrix" ? shape : "plant";
  const isDemand = !namesMachines && !has("step") && has("part", "order") && mayHave("demand");
  return isDemand ? "demand" : null;
}

/**
 * What a file or a sheet plainly is, by its headers; null where that is not plain. A workbook with
 * any sheet of routings is a file of routings.
 */
export async function kindOf(origin: Origin): Promise<Kind> {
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
      return kind === "plant" ? 3 : kind === "matrix" ? 2 : kind ? 1 : 0;
    };
    return kindOfTable(await openTable(origin, start, { suitability }));
  } catch (error) {
    if (error instanceof ReadError) return null;
    throw error;
  }
}
