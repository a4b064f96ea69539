import type { Role } from "./options.js";
import { forms, headerKey, type Match, matchHeader, PENALTY } from "./table/match-header.js";
import type { Synonyms } from "./table/synonyms.js";

/**
 * A `matchHeader` for a further table, which knows the synonyms of some roles besides those of the
 * main file. A loose synonym counts as a guess, so that its use is always reported.
 */
export function withSynonyms(
  synonyms: Readonly<Partial<Record<Role, Synonyms>>>,
): (header: string) => Match[] {
  const dictionary = new Map<string, Match[]>();
  for (const role of Object.keys(synonyms) as Role[]) {
    for (const loose of [false, true]) {
      const list = synonyms[role]?.[loose ? "loose" : "sure"]?.split(",") ?? [];
      for (const [place, key] of list.map(headerKey).entries()) {
        const match = { role, loose, rank: place + (loose ? PENALTY.guess : 0) };
        dictionary.set(key, [...(dictionary.get(key) ?? []), match]);
      }
    }
  }
  return (header) => {
    const keys = header.length > 80 ? [] : forms(header).map(headerKey);
    const stems = keys.map((key) =>
      key.replace(/(number|num|no|nr|nummer|code|id|name|eur|usd|gbp|chf|m|ft)$/, ""),
    );
    const known = [...keys, ...stems].find((key) => dictionary.has(key));
    return [...(dictionary.get(known ?? "") ?? []), ...matchHeader(header)];
  };
}
