import { type Grid, textAt } from "../bytes/grid.js";
import { matchHeader } from "./match-header.js";

/** Each column's header. One that is unknown takes in the row above, as "Work" over "Center" does. */
export function headerTexts({ columns, rowNumbers }: Grid, header: number): string[] {
  const own = columns.map((column) => (header < 0 ? "" : textAt(column, header)));
  if (header < 1 || rowNumbers[header - 1] + 1 !== rowNumbers[header]) return own;
  const above = columns.map((column) => textAt(column, header - 1));
  const isTitle = above.filter(Boolean).length < 2 || above.some((text) => /^\d|:$/.test(text));
  if (isTitle) return own;
  return own.map((text, place) => {
    const joined = `${above[place]} ${text}`.trim();
    const isBetter =
      matchHeader(text).length === 0 &&
      matchHeader(joined).some(({ loose }) => !loose || text === "");
    return isBetter ? joined : text;
  });
}
