import { plural } from "@cell/model/internal";
import { quote } from "../origin.js";
import { headerKey } from "../table/match-header.js";
import type { Table } from "../table/table.js";
import { namesOwner } from "./group-rows.js";

const DELETED =
  /^(plpo|plas|afvc)?loekz$|^(is)?deleted$|^deletion(flag|indicator)$|^losch(kennzeichen|vormerkung)$/;

/** Leaves out the operations that an ERP keeps in its tables after they were deleted. */
export function dropDeleted(table: Table): void {
  const field = table.fields.find(({ header }) => DELETED.test(headerKey(header)));
  if (!field) return;
  const isDeleted = field.values.map((text) => /^(x|y|yes|true|1|ja)$/i.test(text));
  // Rows that continue the one above would lose their part with it.
  if (!table.rows.every((row) => namesOwner(table, row))) return;
  const dropped = table.drop((row) => isDeleted[field.codes[row]] && "deleted");
  if (dropped.length === 0) return;
  table.warnings.push(
    `Left out ${plural(dropped.length, "row")} that ${quote(field.label)} marks as deleted (${table.listRows(dropped)}).`,
  );
}
