import { printable } from "@cell/model/internal";

/** HTML or SVG that is safe to insert as it stands. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What a template takes. Strings are text, whatever they hold; false and null are nothing. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** Text with control characters, and those that XML forbids, spelled out as `\u` escapes. */
export function visible(text: string): string {
  return printable(text).replace(
    /[\p{Cs}\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16)}`,
  );
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return visible(content).replace(/[&<>"]/g, (c) => ENTITIES[c]);
  // Bare numbers are coordinates, for which a hundredth is plenty.
  if (typeof content === "number") return String(Math.round(content * 100) / 100);
  return content ? content.map(sourceOf).join("") : "";
}

/** A template that escapes every string put into it, so that no name can become markup. */
export function markup(literals: TemplateStringsArray, ...contents: Content[]): Markup {
  let source = literals[0];
  for (const [place, content] of contents.entries()) {
    source += sourceOf(content) + literals[place + 1];
  }
  return new Markup(source);
}
