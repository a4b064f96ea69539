import type { Rules } from "@cell/model";
import { decode, Tokens } from "./text.js";

/** A problem of MDGPLIB or CCPLIB, whose items are numbered from 0. */
export interface Instance {
  readonly format: "mdgp" | "ccp" | "handover";
  readonly sizes: readonly number[];
  readonly rules: Rules;
  /** The pairs with a weight above 0, each once. */
  readonly pairs: readonly Pair[];
}

type Pair = readonly [one: number, other: number, weight: number];

/** The largest in MDGPLIB. */
const MOST_ITEMS = 3000;

/**
 * Reads a file of either library. Each begins with its numbers of items and cells, and goes on:
 * - mdgp: `ss` or `ds`, a `min max` for each cell, then `i j weight` for each pair;
 * - ccp: the same, with `W` and the sizes before the pairs;
 * - handover: the capacity, the sizes, then a symmetric matrix.
 * @throws `InputError` naming the line, for a file that is none of these.
 */
export function readInstance(name: string, bytes: Uint8Array): Instance {
  const tokens = new Tokens(name, decode(bytes));
  const count = tokens.whole("the number of items", 2, MOST_ITEMS);
  const cells = tokens.whole("the number of cells", 1, MOST_ITEMS);
  const instance = (tokens.skip("ss", "ds") ? readGrouping : readHandover)(tokens, count, cells);
  tokens.end();
  return instance;
}

function numbers(tokens: Tokens, length: number): number[] {
  return Array.from({ length }, () => tokens.number());
}

function readGrouping(tokens: Tokens, count: number, cells: number): Instance {
  const limits = numbers(tokens, 2 * cells);
  if (limits.some((limit, at) => limit !== limits[at % 2])) {
    tokens.fail("its cells have different limits, and cell gives them all the same.");
  }
  const sized = tokens.skip("w");
  const sizes = sized ? numbers(tokens, count) : new Array<number>(count).fill(1);
  const pairs: Pair[] = [];
  const seen = new Uint8Array(count * count);
  for (let left = (count * (count - 1)) / 2; left > 0; left--) {
    const one = tokens.whole("an item", 0, count - 1);
    const other = tokens.whole("an item", 0, count - 1);
    if (one === other || seen[Math.min(one, other) * count + Math.max(one, other)]++) {
      tokens.fail(`${one} ${other} is no new pair. List each pair of different items once.`);
    }
    const weight = tokens.number();
    if (weight > 0) pairs.push([one, other, weight]);
  }
  const [min, max] = limits;
  return { format: sized ? "ccp" : "mdgp", sizes, rules: { min, max, cells }, pairs };
}

function readHandover(tokens: Tokens, count: number, cells: number): Instance {
  const max = tokens.number();
  const sizes = numbers(tokens, count);
  const matrix = numbers(tokens, count * count);
  const pairs: Pair[] = [];
  for (let one = 0; one < count; one++) {
    for (let other = one + 1; other < count; other++) {
      const weight = matrix[one * count + other];
      if (weight !== matrix[other * count + one]) {
        tokens.fail(`the matrix is not symmetric at items ${one} and ${other}.`);
      }
      if (weight > 0) pairs.push([one, other, weight]);
    }
  }
  return { format: "handover", sizes, rules: { max, cells: { min: 1, max: cells } }, pairs };
}
