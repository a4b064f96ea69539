/** Values that change, with the index of the greatest always at hand: a tournament tree. */
export class Ranking {
  readonly values: Float64Array;
  /** Node n holds the winner of nodes 2n and 2n + 1. The second half are the leaves. */
  private readonly winners: Int32Array;

  constructor(count: number) {
    this.values = new Float64Array(count).fill(-Infinity);
    this.winners = Int32Array.from({ length: 2 * count }, (_, node) => Math.max(0, node - count));
    for (let node = count - 1; node > 0; node--) this.play(node);
  }

  /** The index of the greatest value, the first on a tie; −1 once all are −∞. */
  get best(): number {
    return this.values[this.winners[1]] > -Infinity ? this.winners[1] : -1;
  }

  set(index: number, value: number): void {
    this.values[index] = value;
    for (let node = (this.values.length + index) >> 1; node > 0; node >>= 1) this.play(node);
  }

  private play(node: number): void {
    const one = this.winners[2 * node];
    const other = this.winners[2 * node + 1];
    const lead = this.values[one] - this.values[other] || other - one;
    this.winners[node] = lead > 0 ? one : other;
  }
}
