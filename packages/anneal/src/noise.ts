import type { Random } from "@cell/model";
import { log } from "./portable-math.js";

const TABLE_BITS = 12;
const TABLE_SIZE = 1 << TABLE_BITS;

/** Cheap randomness for the inner loops: a seeded xorshift that draws from tables of quantiles. */
export class Noise {
  private readonly state: Int32Array;
  private readonly exponentials = new Float64Array(TABLE_SIZE);
  private readonly gumbels = new Float64Array(TABLE_SIZE);

  constructor(random: Random) {
    this.state = Int32Array.of(1 + random.int(2 ** 31 - 1));
    for (let rank = 0; rank < TABLE_SIZE; rank++) {
      this.exponentials[rank] = -log((rank + 0.5) / TABLE_SIZE);
      this.gumbels[rank] = -log(this.exponentials[rank]);
    }
  }

  /** Metropolis's rule accepts a loss below the temperature times this. */
  exponential(): number {
    return this.exponentials[this.rank()];
  }

  /** The greatest of several gains, each plus the temperature times this, is a Boltzmann draw. */
  gumbel(): number {
    return this.gumbels[this.rank()];
  }

  private rank(): number {
    let bits = this.state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return Math.imul(bits, 0x9e3779b1) >>> (32 - TABLE_BITS);
  }
}
