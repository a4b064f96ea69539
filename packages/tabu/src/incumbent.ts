import type { Ledger } from "./ledger.js";

/** The best assignment of some stretch of the search: nearest to valid, least cut, fewest cells. */
export class Incumbent {
  readonly assignment: Int32Array;
  breach: number = Infinity;
  cut: number = Infinity;
  cellCount: number = 0;
  private readonly tie: number;

  /** Cuts that differ by no more than `tie` count as equal. */
  constructor(nodeCount: number, tie: number) {
    this.assignment = new Int32Array(nodeCount);
    this.tie = tie;
  }

  clear(): void {
    this.breach = Infinity;
    this.cut = Infinity;
  }

  /** Keeps the ledger's assignment if it is better, and says whether it was. */
  consider(ledger: Ledger): boolean {
    let breach = 0;
    if (ledger.broken > 0) {
      if (this.breach === 0) return false;
      for (let place = 0; place < ledger.cellCount; place++) {
        breach += ledger.breach[ledger.cells[place]];
      }
    }
    if (!this.losesTo(breach, ledger.cut, ledger.cellCount)) return false;
    this.keep(ledger.cellOf, breach, ledger.cut, ledger.cellCount);
    return true;
  }

  /** Takes over another's assignment if it is better, and says whether it was. */
  adopt(other: Incumbent): boolean {
    if (!this.losesTo(other.breach, other.cut, other.cellCount)) return false;
    this.keep(other.assignment, other.breach, other.cut, other.cellCount);
    return true;
  }

  private losesTo(breach: number, cut: number, cellCount: number): boolean {
    if (breach !== this.breach) return breach < this.breach;
    if (cut > this.cut + this.tie) return false;
    return cellCount < this.cellCount || cut < this.cut - this.tie;
  }

  private keep(assignment: Int32Array, breach: number, cut: number, cellCount: number): void {
    this.assignment.set(assignment);
    this.breach = breach;
    this.cut = cut;
    this.cellCount = cellCount;
  }
}
