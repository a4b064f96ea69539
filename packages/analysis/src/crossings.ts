import { buildSparse, forEachEntry, type SparseMatrix } from "@cell/model";
import { cellName, crosses, type Placed } from "./placed.js";

/** The intercell moves from one machine to another. A cell of null is outside all cells. */
export interface Crossing {
  /** The machine that the moves leave. */
  readonly from: string;
  /** The machine that they reach. */
  readonly to: string;
  /** The cell of `from`. */
  readonly fromCell: string | null;
  /** The cell of `to`. */
  readonly toCell: string | null;
  /** The moves in this direction. */
  readonly moves: number;
}

/** The intercell moves from one cell to another. Null stands for the machines outside all cells. */
export interface CellFlow {
  /** The cell that the moves leave. */
  readonly from: string | null;
  /** The cell that they reach. */
  readonly to: string | null;
  /** The moves in this direction. */
  readonly moves: number;
}

/** Every crossing, heaviest first. */
export function findCrossings(
  { plant, cells, placement }: Placed,
  moves: SparseMatrix,
): Crossing[] {
  const crossings: Crossing[] = [];
  forEachEntry(moves, (from, to, count) => {
    if (!crosses(placement, from, to)) return;
    crossings.push({
      from: plant.machines[from].name,
      to: plant.machines[to].name,
      fromCell: cellName(cells, placement[from]),
      toCell: cellName(cells, placement[to]),
      moves: count,
    });
  });
  return crossings.sort((one, other) => other.moves - one.moves);
}

/** The crossings summed by their cells, heaviest first. */
export function sumCellFlows({ cells, placement }: Placed, moves: SparseMatrix): CellFlow[] {
  // Shifted by one, so that row 0 is the place outside all cells.
  const sums = buildSparse(cells.length + 1, (add) =>
    forEachEntry(moves, (from, to, count) => {
      if (crosses(placement, from, to)) add(placement[from] + 1, placement[to] + 1, count);
    }),
  );
  const flows: CellFlow[] = [];
  forEachEntry(sums, (from, to, count) => {
    flows.push({ from: cellName(cells, from - 1), to: cellName(cells, to - 1), moves: count });
  });
  return flows.sort((one, other) => other.moves - one.moves);
}
