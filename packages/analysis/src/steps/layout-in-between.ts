import type { SparseMatrix } from "@cell/model";
import type { Shift, Transition } from "./transition.js";

/** A layout on the way from today's to the new one. */
export class LayoutInBetween {
  readonly placement: Int32Array;
  readonly sizes: Float64Array;

  /** `flows` are the moves between two machines, either way. */
  constructor(
    readonly flows: SparseMatrix,
    { start, sizes }: Transition,
  ) {
    this.placement = start.slice();
    this.sizes = sizes.slice();
  }

  /** The intercell moves that the shifts would save, if they were made now. */
  saving(shifts: readonly Shift[]): number {
    const { placement } = this;
    const { start, neighbour, weight } = this.flows;
    let saved = 0;
    for (const { machine, from, to } of shifts) {
      for (let entry = start[machine]; entry < start[machine + 1]; entry++) {
        saved += weight[entry] * joins(from, to, placement[neighbour[entry]]);
      }
      placement[machine] = to;
    }
    for (const { machine, from } of shifts) placement[machine] = from;
    return saved;
  }

  /** Makes the shifts, and returns the intercell moves that they save. */
  apply(shifts: readonly Shift[]): number {
    const saved = this.saving(shifts);
    for (const { machine, from, to, size } of shifts) {
      this.placement[machine] = to;
      if (from >= 0) this.sizes[from] -= size;
      if (to >= 0) this.sizes[to] += size;
    }
    return saved;
  }
}

/** 1 if going from one cell to another joins a machine in `cell`, −1 if it leaves it, and else 0. */
export function joins(from: number, to: number, cell: number): number {
  return cell < 0 ? 0 : Number(cell === to) - Number(cell === from);
}
