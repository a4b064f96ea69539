import { quote } from "../origin.js";
import type { Table } from "../table/table.js";
import { splitAt } from "../values/lists.js";

/** What stands between the machines of a route. */
export interface RouteSeparator {
  readonly name: string;
  readonly pattern: RegExp | string;
}

/** Arrows are one family, since people mix them. The end of a tag, as in <b>, is none. */
export const ARROWS: RegExp = /[-–—=]{1,3}>+|>(?<!<\/?\w{1,20}>)>*|[→⇒⟶➔➜➝➞➡»›]\ufe0f?/;
const SPACES: RouteSeparator = { name: "spaces", pattern: " " };
const HYPHENS: RouteSeparator = { name: "hyphens", pattern: /[-–—]/ };
const SLASHES: RouteSeparator = { name: "slashes", pattern: "/" };

/** In order of precedence. A hyphen between spaces comes before the spaces themselves. */
const SEPARATORS: readonly RouteSeparator[] = [
  { name: "arrows", pattern: ARROWS },
  { name: "semicolons", pattern: ";" },
  { name: "bars", pattern: "|" },
  { name: "commas", pattern: "," },
  { name: "line breaks", pattern: "\n" },
  { name: "spaced hyphens", pattern: / [-–—] / },
  { name: "spaced slashes", pattern: " / " },
  { name: "spaced plus signs", pattern: " + " },
  { name: 'the word "to"', pattern: " to " },
  SPACES,
  HYPHENS,
];

function holds(text: string, { pattern }: RouteSeparator): boolean {
  return typeof pattern === "string" ? text.includes(pattern) : pattern.test(text);
}

/** Chooses the separator once for the whole column. */
export function chooseRouteSeparator(
  table: Table,
  routes: readonly string[],
  given: string | undefined,
): RouteSeparator {
  if (given) return /^space$/i.test(given) ? SPACES : { name: quote(given), pattern: given };
  const all = routes.join("\0");
  const separator =
    SEPARATORS.find((one) => holds(all, one)) ?? (all.includes("/") ? SLASHES : SPACES);
  const countNames = (one: RouteSeparator): number =>
    new Set(routes.flatMap((text) => splitAt(text, one.pattern))).size;
  if (separator === HYPHENS || separator === SLASHES) {
    table.warnings.push(
      `The routes were split at their ${separator.name}. If those belong to the names, pass --route-separator space.`,
    );
  } else if (
    separator === SPACES &&
    holds(all, HYPHENS) &&
    countNames(HYPHENS) < countNames(SPACES)
  ) {
    table.warnings.push(
      "The routes were split at their spaces. If the hyphens separate the machines, pass --route-separator=-.",
    );
  } else table.notes.push(`The routes were split at ${separator.name}.`);
  return separator;
}

/** A name that is really several known machines, as where one row uses another separator. */
export function findJoinedName(names: readonly string[], used: RouteSeparator): string | undefined {
  const known = new Set(names);
  return names.find((name) =>
    SEPARATORS.some((other) => {
      const pieces = other !== used && holds(name, other) ? splitAt(name, other.pattern) : [];
      return pieces.length > 1 && pieces.every((piece) => known.has(piece));
    }),
  );
}
