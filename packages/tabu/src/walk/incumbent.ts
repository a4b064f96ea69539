import { isLighter } from "@cell/model/internal";
import type { State } from "./state.js";

/**
 * The best assignment of some stretch of the search. In order, it is nearest to valid, cuts least,
 * changes least of today's layout, and has the fewest cells.
 */
export class Incumbent {
  readonly cellOf: Int32Array;
  violation: number = Infinity;
  cut: number = Infinity;
  openCells: number = 0;
  readonly relocations: { moved: number; spent: number } = { moved: 0, spent: 0 };
  private readonly tie: number;

  /** Cuts that differ by no more than `tie` count as equal. */
  constructor(nodeCount: number, tie: number) {
    this.cellOf = new Int32Array(nodeCount);
    this.tie = tie;
  }

  clear(): void {
    this.violation = Infinity;
    this.cut = Infinity;
  }

  /** Keeps the state's assignment if it is better, and says whether it was. */
  consider(state: State): boolean {
    let violation = state.relocations?.excess() ?? 0;
    if (state.invalidCells > 0) {
      if (this.violation === 0) return false;
      for (let place = 0; place < state.openCells; place++) {
        violation += state.violation[state.cells[place]];
      }
    }
    return this.adopt(state, violation);
  }

  /** Takes over another's assignment if it is better, and says whether it was. */
  adopt(other: State | Incumbent, violation: number): boolean {
    if (!this.losesTo(other, violation)) return false;
    this.cellOf.set(other.cellOf);
    this.violation = violation;
    this.cut = other.cut;
    this.openCells = other.openCells;
    this.relocations.moved = other.relocations?.moved ?? 0;
    this.relocations.spent = other.relocations?.spent ?? 0;
    return true;
  }

  private losesTo({ cut, relocations, openCells }: State | Incumbent, violation: number): boolean {
    if (violation !== this.violation) return violation < this.violation;
    if (Math.abs(cut - this.cut) > this.tie) return cut < this.cut;
    if (relocations && isLighter(relocations, this.relocations)) return true;
    return openCells < this.openCells && !(relocations && isLighter(this.relocations, relocations));
  }
}
