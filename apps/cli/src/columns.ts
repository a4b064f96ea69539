import { printable } from "@cell/model/internal";
import { eastAsianWidth } from "get-east-asian-width";

/** What is printed fits this many columns. */
export const WIDTH = 80;

function widthOfCharacter(character: string): number {
  const code = character.codePointAt(0) as number;
  if (code < 0x300) return 1;
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(code);
}

/** The columns that text takes on a terminal. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += widthOfCharacter(character);
  return width;
}

function pad(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}

/** Fills lines with pieces, breaking inside one only if it is longer than a line. */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const piece of pieces.flatMap((text) => breakUp(printable(text), width))) {
    if (line !== "" && widthOf(line) + 1 + widthOf(piece) > width) {
      lines.push(line);
      line = "";
    }
    line += line === "" ? piece : ` ${piece}`;
  }
  return [...lines, line];
}

function breakUp(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const parts = [""];
  for (const character of text) {
    if (widthOf(parts[parts.length - 1] + character) > width) parts.push("");
    parts[parts.length - 1] += character;
  }
  return parts;
}

export function wrap(text: string, width: number = WIDTH): string[] {
  return fill(text.split(" "), width);
}

/** Names as pieces for {@link fill}, so that a line never breaks inside one. */
export function commaPieces(names: readonly string[]): string[] {
  return names.map((name, place) => (place < names.length - 1 ? `${name},` : name));
}

/** A label of a fixed width, with pieces filled in beside it. A long label gets its own line. */
export function labelled(label: string, width: number, pieces: readonly string[]): string[] {
  const safe = printable(label);
  const fits = widthOf(safe) < width;
  const lines = fill(pieces, WIDTH - width).map(
    (line, row) => pad(fits && row === 0 ? safe : "", width) + line,
  );
  return fits ? lines : [...wrap(label), ...lines];
}
