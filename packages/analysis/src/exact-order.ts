import { forEachEntry, type SparseMatrix } from "@cell/model";

/**
 * The order with the least backward flow, by dynamic programming over the sets of machines that
 * come first. It takes n · 2ⁿ steps. Ties keep the given order.
 */
export function exactOrder(flows: SparseMatrix): number[] {
  const count = flows.start.length - 1;
  // The flow from a machine into any set is the sum of two lookups, one for each half of the set.
  const half = (count + 1) >> 1;
  const lowMask = (1 << half) - 1;
  const intoLow = new Float64Array(count << half);
  const intoHigh = new Float64Array(count << half);
  forEachEntry(flows, (from, to, moves) => {
    const [table, bit] = to < half ? [intoLow, 1 << to] : [intoHigh, 1 << (to - half)];
    for (let set = bit; set <= lowMask; set = (set + 1) | bit) table[(from << half) | set] += moves;
  });

  const backward = new Float64Array(1 << count);
  const last = new Uint8Array(1 << count);
  for (let set = 1; set < backward.length; set++) {
    const low = set & lowMask;
    const high = set >> half;
    let least = Infinity;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const machine = 31 - Math.clz32(bit);
      const row = machine << half;
      const flow = backward[set ^ bit] + intoLow[row | low] + intoHigh[row | high];
      if (flow > least) continue;
      least = flow;
      last[set] = machine;
    }
    backward[set] = least;
  }

  const order: number[] = [];
  for (let set = backward.length - 1; set !== 0; set ^= 1 << last[set]) order.push(last[set]);
  return order.reverse();
}
