import type { Route } from "@cell/model";
import { listNames } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { likelyMeant, looseKey } from "../similar-names.js";
import type { Field, Table } from "../table/table.js";
import { splitAt } from "../values/lists.js";
import { keyOf } from "../values/names.js";
import { type Check, hasOperationRows } from "./doubt.js";

const MOST_PAIRS = 20;

/** A row for a carrier or a furnace load names all the parts in it. */
export const partsAreLists: Check = ({ plant, table, shape }) => {
  const { order, part } = table.roles;
  if (order || !part) return undefined;
  const names = plant.routes.slice(0, 500).map((route) => route.part);
  const piecesOf = (name: string): string[] =>
    splitAt(name.replace(/^[[{]|[\]}]$|'/g, ""), /[;|,+]/);
  const several = names.filter((name) => piecesOf(name).length > 1);
  const places = new Map<string, Set<number>>();
  for (const name of several)
    for (const [place, piece] of piecesOf(name).entries())
      places.set(piece, (places.get(piece) ?? new Set<number>()).add(place));
  // A description such as "Bolt; M8; zinc" keeps each word in its place.
  const isShuffled = [...places.values()].some(({ size }) => size > 1);
  const isUneven = new Set(several.map((name) => piecesOf(name).length)).size > 1;
  const isPart = (piece: string): boolean =>
    /^[A-Z]+[-_]?\d\w*$|^\d{4,}$/.test(piece) || names.includes(piece);
  const lists = several.filter(
    (name) => piecesOf(name).every(isPart) || (/[;|]|^\[/.test(name) && (isShuffled || isUneven)),
  );
  // Slashes and spaces are common within names, so each piece must be the number of a part.
  for (const name of names) {
    const pieces = splitAt(name, /[/& ]/);
    if (pieces.length > 1 && pieces.every((piece) => /\d/.test(piece) && names.includes(piece)))
      lists.push(name);
  }
  if (lists.length < names.length / 4 || lists.length === 0) return undefined;
  return {
    sign: `the parts (${listNames(lists.map(quote), 2)}) look like lists of several parts, and each list was taken for one part`,
    remedy: "Give each part a row of its own.",
    rivals: [],
    ...(hasOperationRows(shape) && { unless: { columns: { part: part.label } } }),
  };
};

/** Whether two names have no step in common, as the two halves of one route have not. */
function haveOtherSteps(
  { rows }: Table,
  owner: Field,
  step: Field,
  names: readonly string[],
): boolean {
  const keys = owner.values.map(keyOf);
  const [one, other] = names.map(keyOf).map((key) => {
    const own = rows.filter((row) => keys[owner.codes[row]] === key);
    return new Set(Array.from(own, (row) => textAt(step, row)));
  });
  return ![...one].some((text) => other.has(text));
}

function ownerOf({ order, part }: Route): string {
  return order ?? part;
}

/** Pairs of names that differ only in punctuation, accents or leading zeros. */
function findTwins(routes: readonly Route[]): string[][] {
  const names = routes.map(ownerOf);
  // Numbers that are all of one form, as an ERP's are, differ in more than that.
  const form = new RegExp(
    `^${names[0].replace(/./gs, (sign) => (/\d/.test(sign) ? "\\d" : /[a-z]/i.test(sign) ? "[a-z]" : "-"))}$`,
    "i",
  );
  if (names.every((name) => form.test(name))) return [];
  const firsts = new Map<string, string>();
  const pairs: string[][] = [];
  for (const name of names) {
    const key = looseKey(name);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, name);
    else if (first !== name && pairs.length < MOST_PAIRS) pairs.push([first, name]);
  }
  return pairs;
}

/** A name in which 0 is the letter O, and 1 is I or l. */
function asItLooks(name: string): string {
  return keyOf(name).replaceAll("0", "o").replace(/[1i]/g, "l");
}

/** Routes of one operation whose name is a slip of the hand for that of the route beside them. */
function findMistyped(routes: readonly Route[]): string[][] {
  const lone = [...routes.keys()].filter((place) => routes[place].machines.length === 1);
  return lone.slice(0, 10 * MOST_PAIRS).flatMap((place) => {
    const name = ownerOf(routes[place]);
    const beside = [routes[place - 1], routes[place + 1]].filter(Boolean).map(ownerOf);
    const meant =
      likelyMeant(name, beside) ?? beside.find((other) => asItLooks(other) === asItLooks(name));
    return meant && looseKey(meant) !== looseKey(name) ? [[meant, name]] : [];
  });
}

/** A slip in a part's name cuts its route in two. */
export const namesDifferBySlip: Check = ({ plant: { routes }, table, shape }) => {
  const { order, part, step } = table.roles;
  const [owner, noun] = order ? [order, "orders"] : [part, "parts"];
  if (!owner || routes.length === 0) return undefined;
  const bare = (name: string): string => name.replace(/^['"`]+|[.,;:*'"`]+$/g, "");
  const slips = [...findTwins(routes), ...(step ? findMistyped(routes) : [])]
    .slice(0, MOST_PAIRS)
    .filter(
      (pair) =>
        bare(pair[0]) === bare(pair[1]) ||
        (hasOperationRows(shape) && (!step || haveOtherSteps(table, owner, step, pair))),
    );
  if (slips.length === 0) return undefined;
  const listed = slips.map((pair) => pair.map(quote).join(" / "));
  return {
    sign: `these were kept as different ${noun}, each with its own route, though their names are much alike: ${listNames(listed, 4)}`,
    remedy: "If they are one, spell them the same.",
  };
};
