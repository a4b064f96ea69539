import type { Cell, Plant, SparseMatrix } from "@cell/model";
import * as profiles from "./cell-profiles.js";
import * as format from "./words/format.js";

/**
 * Each cell's size, traffic and order of machines.
 * @deprecated Use the `cells` of `analyse`.
 */
export const profileCells: (
  plant: Plant,
  cells: readonly Cell[],
  moves?: SparseMatrix,
) => profiles.CellProfile[] = profiles.profileCells;

/**
 * A share as a percentage, such as "62%".
 * @deprecated It serves this project's own sentences. Use `Intl.NumberFormat`.
 */
export const formatShare: (share: number) => string = format.formatShare;

/**
 * How far the intercell moves lie above a lower bound, as a percentage that is rounded up.
 * @deprecated Use `describeProof`, or the result's `bound`.
 */
export const formatGap: (intercell: number, bound: number | null) => string | null =
  format.formatGap;
