import type { Random } from "@cell/model";
import { log } from "./portable-math.js";

const TABLE_BITS = 12;
const TABLE_SIZE = 1 << TABLE_BITS;

/** Cheap randomness for the inner loops: a seeded xorshift that draws from tables of quantiles. */
export class Noise {
  private readonly state: Int32Array;
  private readonly exponentials = new Float64Array(TABLE_SIZE).map(
    (_, rank) => -log((rank + 0.5) / TABLE_SIZE),
  );
  /** Evenly spaced quantiles of what `gumbel` draws. */
  readonly gumbels: Float64Array = this.exponentials.map((value) => -log(value));

  constructor(random: Random) {
    this.state = Int32Array.of(1 + random.int(2 ** 31 - 1));
  }

  /** Metropolis's rule accepts a loss below the temperature times this. */
  exponential(): number {
    return this.exponentials[this.bits() >>> (32 - TABLE_BITS)];
  }

  /** The greatest of several gains, each plus the temperature times this, is a Boltzmann draw. */
  gumbel(): number {
    return this.gumbels[this.bits() >>> (32 - TABLE_BITS)];
  }

  /** 32 random bits, as a signed number. */
  bits(): number {
    let bits = this.state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return Math.imul(bits, 0x9e3779b1);
  }
}
