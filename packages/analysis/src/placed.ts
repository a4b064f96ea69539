import type { Cell, Plant } from "@cell/model";

/** A plant with a layout, and each machine's index in `cells` (−1 outside all of them). */
export interface Placed {
  readonly plant: Plant;
  readonly cells: readonly Cell[];
  readonly placement: Int32Array;
}

/** Whether a move between two machines is intercell. */
export function crosses(placement: Int32Array, from: number, to: number): boolean {
  return placement[from] < 0 || placement[from] !== placement[to];
}

/** A cell's name; null for −1, the place outside all cells. */
export function cellName(cells: readonly Cell[], cell: number): string | null {
  return cell < 0 ? null : cells[cell].name;
}
