import type { SparseMatrix } from "./sparse.js";

/**
 * The matching of rows to columns with the greatest total weight: each row's column, or −1.
 *
 * The Hungarian method by shortest augmenting paths, on the entries alone. Row r may also take the
 * spare column `order + r` for nothing, which stands for staying unmatched and keeps paths short.
 */
export function heaviestMatching({ start, neighbour, weight }: SparseMatrix): Int32Array {
  const order = start.length - 1;
  const columnOf = new Int32Array(order).fill(-1);
  const rowOf = new Int32Array(2 * order).fill(-1);
  const rowPrice = new Float64Array(order);
  const columnPrice = new Float64Array(2 * order);
  const distance = new Float64Array(2 * order).fill(Infinity);
  const reachedFrom = new Int32Array(2 * order);
  // The columns reached so far: first the `settled` ones, whose distance is final.
  const reached = new Int32Array(2 * order);
  const isSettled = new Uint8Array(2 * order);
  let settled = 0;
  let count = 0;

  const reach = (row: number, column: number, length: number): void => {
    const through = length - rowPrice[row] - columnPrice[column];
    // With fractional weights, rounding could shorten a settled path and so close a loop.
    if (isSettled[column] || through >= distance[column]) return;
    if (distance[column] === Infinity) reached[count++] = column;
    distance[column] = through;
    reachedFrom[column] = row;
  };
  const settleNearest = (): number => {
    let nearest = settled;
    for (let place = settled + 1; place < count; place++) {
      const further = distance[reached[place]] - distance[reached[nearest]];
      // A free column on a tie ends the search at once.
      if (further < 0 || (further === 0 && rowOf[reached[place]] < 0)) nearest = place;
    }
    const column = reached[nearest];
    reached[nearest] = reached[settled];
    reached[settled++] = column;
    isSettled[column] = 1;
    return column;
  };

  for (let source = 0; source < order; source++) {
    let [column, length] = [-1, 0];
    for (let row = source; row >= 0; row = rowOf[column]) {
      reach(row, order + row, length);
      for (let entry = start[row]; entry < start[row + 1]; entry++) {
        reach(row, neighbour[entry], length - weight[entry]);
      }
      column = settleNearest();
      length = distance[column];
    }

    rowPrice[source] += length;
    for (const passed of reached.subarray(0, settled - 1)) {
      rowPrice[rowOf[passed]] += length - distance[passed];
      columnPrice[passed] -= length - distance[passed];
    }
    while (column >= 0) {
      const row = reachedFrom[column];
      rowOf[column] = row;
      [columnOf[row], column] = [column, columnOf[row]];
    }
    for (const passed of reached.subarray(0, count)) {
      distance[passed] = Infinity;
      isSettled[passed] = 0;
    }
    settled = count = 0;
  }
  return columnOf.map((column) => (column < order ? column : -1));
}
