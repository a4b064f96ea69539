import { keyOf } from "./names.js";

const BRACKETS = /^\[([^[\]]*)\]$|^\{([^{}]*)\}$|^\(([^()]*)\)$/;
/** Hardly any name holds one of these. */
const SURE: readonly RegExp[] = [/(?<!&\w{2,8});/, /\|/, / (?:or|oder|ou) /i];
/** These also occur within names, as in "Lathe, large", "Cut/Deburr" and "Pack & Ship". */
const LIKELY: readonly RegExp[] = [/,/, /\//, /\+/, / (?:&|and|und|et) /, / /];

/** Whether texts are lists in brackets, and not the names of single machines. */
export function areLists(texts: readonly string[], separator = /,/): boolean {
  return texts.every((text) => BRACKETS.test(text)) && texts.some((text) => separator.test(text));
}

/** A list without its brackets, and without the quotes around its names. */
export function unwrapList(text: string): string {
  return text.slice(1, -1).replace(/(^|,) ?(['"])(.*?)\2(?=,|$)/g, "$1$3");
}

/** The names in a text. */
export function splitAt(text: string, separator: RegExp | string): string[] {
  const names: string[] = [];
  for (const piece of text.split(separator)) {
    const name = piece.trim().replaceAll("\n", " ");
    if (name !== "") names.push(name);
  }
  return names;
}

/** Whether names are of one series, as M1 and M2 are, or "Saw East" and "Saw West". */
export function areSiblings(names: readonly string[]): boolean {
  const stems = names.map((name) => /^(\p{L}+)[ _-]?\d|^(\p{L}{3,})[ _-]/u.exec(name));
  const [first, ...rest] = stems.map((stem) => (stem?.[1] ?? stem?.[2])?.toLowerCase());
  return first !== undefined && rest.every((stem) => stem === first);
}

/** Whether most texts that hold a separator are made of names: ones that also stand alone, or in other places. */
function separatesNames(texts: readonly string[], separator: RegExp): boolean {
  const lists = texts
    .filter((text) => separator.test(text))
    .map((text) => splitAt(text, separator));
  if (lists.length === 0) return false;
  const alone = new Set(texts.map(keyOf));
  const places = new Map<string, Set<number>>();
  for (const list of lists)
    for (const [place, name] of list.entries())
      places.set(name, (places.get(name) ?? new Set<number>()).add(place));
  // The words of ordinary names change places too: "Mill Turn", "CNC Mill".
  const isSpace = separator.source === " ";
  const isName = (name: string): boolean =>
    alone.has(keyOf(name)) || (!isSpace && (places.get(name)?.size ?? 0) > 1);
  const named = lists.filter((list) => {
    if (list.length < 2) return false;
    if (isSpace)
      return list.every((name) => /\d/.test(name)) && (areSiblings(list) || list.every(isName));
    return areSiblings(list) || list.filter(isName).length > list.length / 2;
  });
  return named.length >= lists.length / 2;
}

/** How to split texts that are lists of names; undefined where they are single names. */
export function listSplitter(
  texts: readonly string[],
  /** How readily a text is taken for a list. */
  expectation: "announced" | "possible" | "unlikely",
  allowed: (separator: RegExp) => boolean = () => true,
): ((text: string) => string[]) | undefined {
  const inBrackets = texts.filter((text) => BRACKETS.test(text));
  const inner = [/[,;|]/, / /].find((one) => areLists(inBrackets, one));
  if (inner && (inner.source !== " " || inBrackets.length > texts.length / 2)) {
    return (text) =>
      BRACKETS.test(text)
        ? splitAt(unwrapList(text), inner).map((name) => name.replace(/^'(.*)'$/, "$1"))
        : [text];
  }
  const separators = [...SURE, ...LIKELY].filter(allowed).filter((separator) => {
    if (!texts.some((text) => separator.test(text))) return false;
    if (expectation === "announced" && (SURE.includes(separator) || separator.source[0] !== " "))
      return true;
    const lists = texts.map((text) => splitAt(text, separator));
    const isUneven = new Set(lists.map(({ length }) => length)).size > 1;
    // "Mill | Hall 2" and "Saw | Hall 2" are names in two parts.
    const isSure = SURE.includes(separator)
      ? isUneven || new Set(lists.flat()).size === lists.flat().length
      : isUneven &&
        /^[ ,]$/.test(separator.source) &&
        lists.flat().every((name) => /^\d{1,3}$/.test(name));
    return (expectation !== "unlikely" && isSure) || separatesNames(texts, separator);
  });
  const used =
    separators.length > 1 ? separators.filter(({ source }) => source !== " ") : separators;
  const pattern = new RegExp(used.map(({ source }) => source).join("|"), "i");
  return used.length > 0 ? (text): string[] => splitAt(text, pattern) : undefined;
}
