import type { Plant } from "@cell/model";
import type { ReadOptions } from "../options.js";
import type { Table } from "../table/table.js";
import type { Names } from "../values/names.js";

/** What is known of the operations' times: that they are in hours, or the header that has no unit. */
export type Times = "hours" | "none" | { readonly unknownUnit: string };

/** Reads a table of one shape, numbering its machines in `machines`. */
export type ShapeReader = (
  table: Table,
  machines: Names,
  options: ReadOptions,
) => Partial<Pick<Plant, "routes" | "flows">> & {
  /** The demand was found elsewhere than in a column. */
  readonly hasDemand?: boolean;
  readonly hasAlternatives?: boolean;
  readonly times?: Times;
};
