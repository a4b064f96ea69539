import { textWidth } from "./fit-text.js";
import type { Markup } from "./markup.js";
import { join, type Picture, text } from "./picture.js";
import type { Palette } from "./theme.js";

/** A symbol, drawn in 26 by 16 pixels, and its meaning. */
export type Key = readonly [symbol: Markup, meaning: string];

const GAP = 22;

/** Keys in a row, wrapped to a width. */
export function legend(keys: readonly Key[], width: number, palette: Palette): Picture {
  const style = { size: 12, fill: palette.muted };
  const rows: Picture[][] = [];
  let used = Infinity;
  for (const [symbol, meaning] of keys) {
    const body = [symbol, text(32, 8, meaning, style)];
    const key = { width: 32 + textWidth(meaning, style), height: 16, body };
    if (used + key.width > width) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(key);
    used += key.width + GAP;
  }
  return join(
    "down",
    6,
    rows.map((row) => join("across", GAP, row)),
  );
}
