import { buildSparse, forEachEntry, type SparseMatrix } from "@cell/model";
import { exactOrder } from "./exact-order.js";
import { insertionOrder } from "./insertion-order.js";

/** The largest cell whose order is exact. Each further machine doubles the time. */
const MOST_ORDERED_EXACTLY = 15;

/** A cell's machines in line. */
export interface MachineOrder {
  readonly machines: number[];
  readonly backward: number;
  readonly exact: boolean;
}

/** The moves among `machines`, which are numbered by their place in that list. */
function flowsAmong(
  { start, neighbour, weight }: SparseMatrix,
  machines: readonly number[],
): SparseMatrix {
  const places = new Map(machines.map((machine, place) => [machine, place]));
  return buildSparse(machines.length, (add) => {
    for (const [from, machine] of machines.entries()) {
      for (let entry = start[machine]; entry < start[machine + 1]; entry++) {
        const to = places.get(neighbour[entry]);
        if (to !== undefined) add(from, to, weight[entry]);
      }
    }
  });
}

/** Lines up a cell's machines so that the fewest of the plant's directed `moves` run backward. */
export function orderMachines(moves: SparseMatrix, members: readonly number[]): MachineOrder {
  const surplus = new Float64Array(members.length);
  forEachEntry(flowsAmong(moves, members), (from, to, count) => {
    surplus[from] += count;
    surplus[to] -= count;
  });
  // Machines that send more than they receive go first. The heuristic starts so, and ties end so.
  const sorted = [...members.keys()]
    .sort((one, other) => surplus[other] - surplus[one])
    .map((place) => members[place]);

  const flows = flowsAmong(moves, sorted);
  const exact = members.length <= MOST_ORDERED_EXACTLY;
  const order = exact ? exactOrder(flows) : insertionOrder(flows);
  const rank = new Int32Array(order.length);
  for (const [place, machine] of order.entries()) rank[machine] = place;
  let backward = 0;
  forEachEntry(flows, (from, to, count) => {
    if (rank[to] < rank[from]) backward += count;
  });
  return { machines: order.map((machine) => sorted[machine]), backward, exact };
}
