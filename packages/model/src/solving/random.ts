import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { InputError } from "../support/errors.js";

/** A seeded source of randomness: the only one that a solver may use. */
export interface Random {
  /** A number from 0 up to, but not including, 1. */
  float(): number;
  /** A whole number from 0 to `count` − 1. */
  int(count: number): number;
  /** The numbers 0 to `count` − 1 in random order. */
  permutation(count: number): Int32Array;
}

const SEEDS = 2 ** 32;

class SeededRandom implements Random {
  private readonly source: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.source = xoroshiro128plus(seed | 0);
    // Without the jump, small seeds all begin alike.
    this.source.jump();
  }

  float(): number {
    return (this.source.next() >>> 0) / SEEDS;
  }

  int(count: number): number {
    return Math.floor(this.float() * count);
  }

  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let item = 0; item < count; item++) {
      const place = this.int(item + 1);
      order[item] = order[place];
      order[place] = item;
    }
    return order;
  }
}

/** A generator that gives the same numbers for one seed (0 to 2³² − 1) on every platform. */
export function createRandom(seed: number): Random {
  if (!Number.isInteger(seed) || seed < 0 || seed >= SEEDS) {
    throw new InputError(`The seed must be a whole number from 0 to ${SEEDS - 1}, not ${seed}.`);
  }
  return new SeededRandom(seed);
}
