import { columnCount as countColumns } from "./column-count.js";
import { type Scales as Measured, measureScales as measure } from "./scales.js";

/**
 * The number of columns that the built-in networks give a problem.
 * @deprecated It only tunes those networks. Choose a count from `minCells` to `maxCells` yourself.
 */
export const columnCount: typeof countColumns = countColumns;

/**
 * Measures a plant for the parameters of the built-in networks.
 * @deprecated It only tunes those networks. Derive a term's weight from `problem.flows`.
 */
export const measureScales: typeof measure = measure;

/**
 * What {@link measureScales} gives.
 * @deprecated It only tunes the built-in networks.
 */
export type Scales = Measured;
