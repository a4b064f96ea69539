import { distance } from "fastest-levenshtein";
import { nameKey } from "./text.js";

/** The candidate that is fewest edits from `name`, to suggest after a typing mistake. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const key = nameKey(name);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const other = nameKey(candidate);
    // A name cut short is a likelier slip than its many missing letters suggest.
    const edits = key.length > 2 && other.includes(key) ? 1.5 : distance(key, other);
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}
