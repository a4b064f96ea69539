/** The background that a picture is drawn for. */
export type ThemeName = "light" | "dark";

/** The colours of the pictures. */
export interface Palette {
  /** The background. */
  readonly paper: string;
  /** Text. */
  readonly ink: string;
  /** Secondary text. */
  readonly muted: string;
  /** Thin lines and borders. */
  readonly rule: string;
  /** Moves that stay in a cell, where no one cell is meant. */
  readonly inside: string;
  /** Intercell moves. No cell has a colour near it. */
  readonly crossing: string;
  /** One for each cell, by its index in the result, and then around again. */
  readonly cells: readonly string[];
}

/**
 * Hues from the colour-blind-safe sets of Okabe and Ito and of Paul Tol. The main contrast, inside
 * against crossing, is blue against vermilion.
 */
export const PALETTES: Readonly<Record<ThemeName, Palette>> = {
  light: {
    paper: "#ffffff",
    ink: "#17212b",
    muted: "#566370",
    rule: "#d5dbe1",
    inside: "#0072b2",
    crossing: "#d55e00",
    cells: ["#0072b2", "#009e73", "#aa4499", "#332288", "#56b4e9", "#882255", "#44aa99", "#566370"],
  },
  dark: {
    paper: "#151b22",
    ink: "#e8edf2",
    muted: "#a3afbb",
    rule: "#39444f",
    inside: "#56b4e9",
    crossing: "#ff8f40",
    cells: ["#56b4e9", "#2fc79b", "#d98ccb", "#9d92f0", "#a8dcf5", "#e07ba6", "#7fd3c4", "#a3afbb"],
  },
};

/** The colour of the cell at `index` in a result. */
export function cellColour(index: number, theme: ThemeName = "light"): string {
  const { cells } = PALETTES[theme];
  return cells[index % cells.length];
}
