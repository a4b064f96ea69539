import { visible } from "./markup.js";

/** These three fonts share their widths, so text can be measured without a browser. */
export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";

/** Characters by their width in ems, rounded up. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ijl'|]/, 0.23],
  [/[ !,./:;I[\\\]ft·]/, 0.28],
  [/[-()r"*`{}]/, 0.37],
  [/[cksvxyzJ]/, 0.5],
  [/[mM%]/, 0.89],
  [/[W@…ÆŒæœ]/, 1.02],
  [/[w&A-Z]/, 0.74],
  [/[\d#$?_a-z]/, 0.56],
  [/[ -~]/, 0.6],
  [/[жмшщыюфЖМШЩЫЮФ]/, 0.95],
  [/\p{Lu}/u, 0.8],
  [/[\p{Ll}\p{sc=Hebrew}]/u, 0.62],
  [/\p{sc=Arabic}/u, 0.75],
  [/\p{Extended_Pictographic}/u, 1.35],
];
const WIDEST_SCRIPT = 1.05;
const BOLD = 1.09;

/** A font's size in pixels, and its weight. */
export interface Type {
  readonly size: number;
  readonly bold?: boolean;
}

/** The width of a text in pixels, erring on the wide side. */
export function textWidth(text: string, { size, bold }: Type): number {
  let ems = 0;
  for (const character of visible(text)) {
    ems += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? WIDEST_SCRIPT;
  }
  return ems * size * (bold ? BOLD : 1);
}

/** The longest run from the start of `pieces` that fits, as their count. */
function countFitting(pieces: readonly string[], width: number, type: Type): number {
  let used = 0;
  const over = pieces.findIndex((piece) => {
    used += textWidth(piece, type);
    return used > width + 1e-6;
  });
  return over < 0 ? pieces.length : over;
}

/** Characters with their accents, which must not be parted. */
function lettersOf(text: string): string[] {
  return text.match(/.\p{M}*/gsu) ?? [];
}

/** Cuts the middle out of a text that is too wide: names often differ only at their end. */
export function shorten(text: string, width: number, type: Type): string {
  const letters = lettersOf(text);
  if (countFitting(letters, width, type) === letters.length) return text;
  const room = width - textWidth("…", type);
  const head = letters.slice(0, countFitting(letters, room * 0.6, type)).join("");
  const tail = countFitting(letters.toReversed(), room - textWidth(head, type), type);
  return `${head.trimEnd()}…${letters
    .slice(letters.length - tail)
    .join("")
    .trimStart()}`;
}

/** Breaks a text into at most `most` lines, at spaces where it can. The last line is shortened. */
export function wrap(text: string, width: number, type: Type, most: number): string[] {
  const letters = lettersOf(text);
  const fitting = Math.max(1, countFitting(letters, width, type));
  if (fitting >= letters.length || most === 1) return [shorten(text, width, type)];
  const space = letters.lastIndexOf(" ", fitting);
  const end = space > fitting / 3 ? space : fitting;
  const rest = letters.slice(end).join("").trimStart();
  return [letters.slice(0, end).join(""), ...wrap(rest, width, type, most - 1)];
}
