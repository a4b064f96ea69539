import type { Flow } from "@cell/model";
import type { ReadOptions } from "../options.js";
import type { Table } from "../table/table.js";
import type { Names } from "../values/names.js";
import type { Draft } from "./group-amounts.js";

/** Reads a table of one shape, numbering its machines in `machines`. */
export type ShapeReader = (
  table: Table,
  machines: Names,
  options: ReadOptions,
) => {
  readonly routes?: readonly Draft[];
  readonly flows?: readonly Flow[];
  /** The demand was found elsewhere than in a column. */
  readonly hasDemand?: boolean;
};
