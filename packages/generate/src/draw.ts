import type { Random } from "@cell/model";

/** A whole number from `least` to `most`, both included. */
export function between(random: Random, least: number, most: number): number {
  return least + random.int(most - least + 1);
}

/** One of the items. */
export function oneOf<T>(random: Random, items: ArrayLike<T>): T {
  return items[random.int(items.length)];
}

/** A log-normal demand, rounded up: a few parts make most of the volume. */
export function skewedDemand(random: Random, median: number, spread: number): number {
  // The Box–Muller transform.
  const radius = Math.sqrt(-2 * Math.log(1 - random.float()));
  return Math.ceil(median * Math.exp(spread * radius * Math.cos(2 * Math.PI * random.float())));
}

/** A rank from 0 to `count` − 1, with a chance near 1 / (rank + 1), as in Zipf's law. */
export function skewedRank(random: Random, count: number): number {
  return Math.floor((count + 1) ** random.float()) - 1;
}
