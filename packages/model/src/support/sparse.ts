/**
 * A square matrix in compressed rows. Row `i` holds the entries `start[i]` to `start[i + 1] − 1`
 * of `neighbour` and `weight`, in ascending order of neighbour, and no zeros.
 */
export interface SparseMatrix {
  /** Where each row begins, and at the end the number of entries. */
  readonly start: Int32Array;
  /** Each entry's column. */
  readonly neighbour: Int32Array;
  /** Each entry's value. */
  readonly weight: Float64Array;
}

/** Receives one entry of a matrix. */
export type EntryVisitor = (row: number, column: number, weight: number) => void;

/** Sums the entries that `emit` reports into a matrix. `emit` is called twice. */
export function buildSparse(order: number, emit: (add: EntryVisitor) => void): SparseMatrix {
  const rawStart = new Int32Array(order + 1);
  emit((row, _column, weight) => {
    if (weight !== 0) rawStart[row + 1]++;
  });
  for (let row = 0; row < order; row++) rawStart[row + 1] += rawStart[row];

  const neighbour = new Int32Array(rawStart[order]);
  const weight = new Float64Array(rawStart[order]);
  const next = rawStart.slice();
  emit((row, column, value) => {
    if (value === 0) return;
    neighbour[next[row]] = column;
    weight[next[row]++] = value;
  });
  return mergeRepeats({ start: rawStart, neighbour, weight });
}

/** Sorts each row and adds up its repeated columns, reusing the arrays. */
function mergeRepeats({ start: rawStart, neighbour, weight }: SparseMatrix): SparseMatrix {
  const order = rawStart.length - 1;
  const start = new Int32Array(order + 1);
  const sums = new Float64Array(order);
  let kept = 0;
  for (let row = 0; row < order; row++) {
    for (let entry = rawStart[row]; entry < rawStart[row + 1]; entry++) {
      const column = neighbour[entry];
      if (sums[column] === 0) neighbour[kept++] = column;
      sums[column] += weight[entry];
    }
    neighbour.subarray(start[row], kept).sort();
    for (let entry = start[row]; entry < kept; entry++) {
      weight[entry] = sums[neighbour[entry]];
      sums[neighbour[entry]] = 0;
    }
    start[row + 1] = kept;
  }
  return { start, neighbour: neighbour.slice(0, kept), weight: weight.slice(0, kept) };
}

/** Visits every entry, row by row. */
export function forEachEntry(
  { start, neighbour, weight }: SparseMatrix,
  visit: EntryVisitor,
): void {
  for (let row = 0; row + 1 < start.length; row++) {
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      visit(row, neighbour[entry], weight[entry]);
    }
  }
}

/** One entry, found by bisection; 0 where there is none. */
export function entryAt(matrix: SparseMatrix, row: number, column: number): number {
  let low = matrix.start[row];
  let high = matrix.start[row + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const found = matrix.neighbour[middle];
    if (found === column) return matrix.weight[middle];
    if (found < column) low = middle + 1;
    else high = middle - 1;
  }
  return 0;
}
