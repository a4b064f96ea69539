import { listNames, nearestName } from "@cell/model/internal";
import { distance } from "fastest-levenshtein";
import { quote } from "./origin.js";
import { keyOf } from "./values/names.js";

/** A name without its markup, punctuation, accents and leading zeros. 1-1 stays apart from 11. */
export function looseKey(name: string): string {
  return keyOf(name)
    .normalize("NFD")
    .replace(/<[^<>]*>|&\w+;|[\u0300-\u036f]|[.,]0+$/g, "")
    .replace(/\d+/g, (digits) => `${digits.replace(/^0+(?=\d)/, "")} `)
    .replace(/[!-/:-@[-`{-~–—]/g, "");
}

/** A warning about machines, cells or types whose names are so alike that they may be one, if there are any. */
export function warnOfSimilarNames(names: Iterable<string>, noun: string): string[] {
  const firsts = new Map<string, string>();
  const pairs: string[] = [];
  for (const name of names) {
    const key = looseKey(name);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, name);
    else pairs.push(`${quote(first)} / ${quote(name)}`);
  }
  if (pairs.length === 0) return [];
  return [
    `These were kept as different ${noun}, though their names are much alike: ${listNames(pairs, 4)}. If they are one, spell them the same.`,
  ];
}

/** The candidate that `name` may be a slip for. Lathe 3 is no slip for Lathe 2. */
export function likelyMeant(name: string, candidates: readonly string[]): string | undefined {
  const key = looseKey(name);
  const numbers = (text: string): string => text.replace(/[^\d ]/g, "");
  const alike = candidates.filter((other) => numbers(looseKey(other)) === numbers(key));
  const nearest = alike.find((other) => looseKey(other) === key) ?? nearestName(name, alike);
  if (nearest === undefined) return undefined;
  const edits = distance(key, looseKey(nearest));
  // Two letters swapped are two edits, and one slip.
  const isSwap = edits === 2 && [...key].sort().join() === [...looseKey(nearest)].sort().join();
  return edits <= (key.length > 6 ? 2 : key.length > 2 ? 1 : 0) || (isSwap && key.length > 2)
    ? nearest
    : undefined;
}
