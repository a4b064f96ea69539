import type { Grid } from "./grid.js";

/** The one grid of a text file, or one of a workbook's, with how it was got. */
export interface Sheet extends Grid {
  /** Null in a text file. */
  readonly name: string | null;
  readonly hidden: boolean;
  /** Null in a workbook, as is `separator`. */
  readonly encoding: string | null;
  readonly separator: string | null;
  /** The fractions that a workbook stores as numbers, whose decimal mark is beyond doubt. */
  readonly fractions: ReadonlySet<string>;
  readonly warnings: readonly string[];
  /** Set where the file had no header and the first row was supplied: it says why. */
  readonly note?: string;
}
