import type { Palette, ThemeName } from "./theme.js";
import * as theme from "./theme.js";

/**
 * The colours of the pictures.
 * @deprecated They serve this project's own playground. Choose a picture's colours by its `theme`.
 */
export const PALETTES: Readonly<Record<ThemeName, Palette>> = theme.PALETTES;

/**
 * The colour of the cell at `index` in a result.
 * @deprecated It serves this project's own playground.
 */
export const cellColour: (index: number, theme?: ThemeName) => string = theme.cellColour;
