import { quote } from "../origin.js";
import type { Table } from "../table/table.js";

/** What stands between the machines of a route. */
export interface RouteSeparator {
  readonly name: string;
  readonly pattern: RegExp | string;
}

/** Arrows are one family, since people mix them. The end of a tag, as in <b>, is none. */
export const ARROWS: RegExp = /[-–—=]{1,3}>+|>(?<!<\/?\w{1,20}>)>*|[→⇒⟶➔➜➝➞➡»›]\ufe0f?/;
const SPACES: RouteSeparator = { name: "spaces", pattern: " " };
const HYPHENS: RouteSeparator = { name: "hyphens", pattern: /[-–—]/ };

/** In order of precedence. A hyphen between spaces comes before the spaces themselves. */
const SEPARATORS: readonly RouteSeparator[] = [
  { name: "arrows", pattern: ARROWS },
  { name: "semicolons", pattern: ";" },
  { name: "bars", pattern: "|" },
  { name: "commas", pattern: "," },
  { name: "line breaks", pattern: "\n" },
  { name: "spaced hyphens", pattern: / [-–—] / },
  { name: "spaced slashes", pattern: " / " },
  SPACES,
  HYPHENS,
];

function holds(text: string, { pattern }: RouteSeparator): boolean {
  return typeof pattern === "string" ? text.includes(pattern) : pattern.test(text);
}

/** The names in a route. */
export function splitRoute(text: string, { pattern }: RouteSeparator): string[] {
  const names: string[] = [];
  for (const piece of text.split(pattern)) {
    const name = piece.trim().replaceAll("\n", " ");
    if (name !== "") names.push(name);
  }
  return names;
}

/** Chooses the separator once for the whole column. */
export function chooseRouteSeparator(
  table: Table,
  routes: readonly string[],
  given: string | undefined,
): RouteSeparator {
  if (given) return /^space$/i.test(given) ? SPACES : { name: quote(given), pattern: given };
  const all = routes.join("\0");
  const separator = SEPARATORS.find((one) => holds(all, one)) ?? SPACES;
  const countNames = (one: RouteSeparator): number =>
    new Set(routes.flatMap((text) => splitRoute(text, one))).size;
  if (separator === HYPHENS) {
    table.warnings.push(
      "The routes were split at their hyphens. If those belong to the names, pass --route-separator space.",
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
      const pieces = other !== used && holds(name, other) ? splitRoute(name, other) : [];
      return pieces.length > 1 && pieces.every((piece) => known.has(piece));
    }),
  );
}
