import type { PairTable } from "./pair-table.js";

/** Some of a table's pairs, listed under each of their two nodes, in compressed rows. */
export class PairRows {
  readonly start: Int32Array;
  readonly pair: Int32Array;
  readonly other: Int32Array;

  constructor(private readonly table: PairTable) {
    this.start = new Int32Array(table.first.length + 1);
    this.pair = new Int32Array(2 * table.low.length);
    this.other = new Int32Array(2 * table.low.length);
  }

  /** Lists the pairs whose value is above `least`. */
  select(values: Float64Array | Uint8Array, least: number): void {
    const { start, pair: pairs, other } = this;
    const { low, high, count } = this.table;
    start.fill(0);
    for (let pair = 0; pair < count; pair++) {
      if (values[pair] <= least) continue;
      start[low[pair]]++;
      start[high[pair]]++;
    }
    for (let node = 1; node < start.length; node++) start[node] += start[node - 1];
    for (let pair = 0; pair < count; pair++) {
      if (values[pair] <= least) continue;
      pairs[--start[low[pair]]] = pair;
      other[start[low[pair]]] = high[pair];
      pairs[--start[high[pair]]] = pair;
      other[start[high[pair]]] = low[pair];
    }
  }
}
