import type { State } from "./state.js";

/** The best assignment of some stretch of the search: nearest to valid, least cut, fewest cells. */
export class Incumbent {
  readonly assignment: Int32Array;
  violation: number = Infinity;
  cut: number = Infinity;
  cellCount: number = 0;
  private readonly tie: number;

  /** Cuts that differ by no more than `tie` count as equal. */
  constructor(nodeCount: number, tie: number) {
    this.assignment = new Int32Array(nodeCount);
    this.tie = tie;
  }

  clear(): void {
    this.violation = Infinity;
    this.cut = Infinity;
  }

  /** Keeps the state's assignment if it is better, and says whether it was. */
  consider(state: State): boolean {
    let violation = 0;
    if (state.invalidCells > 0) {
      if (this.violation === 0) return false;
      for (let place = 0; place < state.openCells; place++) {
        violation += state.violation[state.cells[place]];
      }
    }
    if (!this.losesTo(violation, state.cut, state.openCells)) return false;
    this.keep(state.cellOf, violation, state.cut, state.openCells);
    return true;
  }

  /** Takes over another's assignment if it is better, and says whether it was. */
  adopt(other: Incumbent): boolean {
    if (!this.losesTo(other.violation, other.cut, other.cellCount)) return false;
    this.keep(other.assignment, other.violation, other.cut, other.cellCount);
    return true;
  }

  private losesTo(violation: number, cut: number, cellCount: number): boolean {
    if (violation !== this.violation) return violation < this.violation;
    if (cut > this.cut + this.tie) return false;
    return cellCount < this.cellCount || cut < this.cut - this.tie;
  }

  private keep(assignment: Int32Array, violation: number, cut: number, cellCount: number): void {
    this.assignment.set(assignment);
    this.violation = violation;
    this.cut = cut;
    this.cellCount = cellCount;
  }
}
