import { buildSparse, forEachEntry, type SparseMatrix } from "@cell/model";

/** Bounds the time on a huge cell. Usual ones settle in a few passes. */
const MOST_PASSES = 30;

/**
 * An order with little backward flow: from the given order, each machine in turn goes to its best
 * place, until none gains by moving.
 */
export function insertionOrder(flows: SparseMatrix): number[] {
  const count = flows.start.length - 1;
  const { start, neighbour, weight } = buildSparse(count, (add) =>
    forEachEntry(flows, (from, to, moves) => {
      add(from, to, moves);
      add(to, from, -moves);
    }),
  );
  const order = Int32Array.from({ length: count }, (_, machine) => machine);
  // The net flow from the machine being placed to each other one.
  const net = new Float64Array(count);

  const place = (machine: number): boolean => {
    let traffic = 0;
    for (let entry = start[machine]; entry < start[machine + 1]; entry++) {
      net[neighbour[entry]] = weight[entry];
      traffic += Math.abs(weight[entry]);
    }
    const from = order.indexOf(machine);
    let best = from;
    // Gains within rounding would move a machine to and fro.
    let bestGain = traffic * 1e-12;
    for (let way = -1; way <= 1; way += 2) {
      let gain = 0;
      for (let to = from + way; to >= 0 && to < count; to += way) {
        gain -= way * net[order[to]];
        if (gain <= bestGain) continue;
        best = to;
        bestGain = gain;
      }
    }
    for (let entry = start[machine]; entry < start[machine + 1]; entry++) net[neighbour[entry]] = 0;
    if (best < from) order.copyWithin(best + 1, best, from);
    else order.copyWithin(from, from + 1, best + 1);
    order[best] = machine;
    return best !== from;
  };

  for (let pass = 0, moved = true; moved && pass < MOST_PASSES; pass++) {
    moved = false;
    for (let machine = 0; machine < count; machine++) moved = place(machine) || moved;
  }
  return [...order];
}
