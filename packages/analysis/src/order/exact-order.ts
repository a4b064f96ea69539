import { forEachEntry, type SparseMatrix } from "@cell/model";

/** For each set of machines, the moves between it and the rest. With the set first in line, they pass its end. */
function flowsPassing(flows: SparseMatrix): Float64Array {
  const count = flows.start.length - 1;
  const between = new Float64Array(count * count);
  forEachEntry(flows, (from, to, moves) => {
    between[from * count + to] += moves;
    between[to * count + from] += moves;
  });
  const passing = new Float64Array(1 << count);
  for (let set = 1; set < passing.length; set++) {
    const row = (31 - Math.clz32(set & -set)) * count;
    let moves = passing[set & (set - 1)];
    for (let other = 0; other < count; other++) {
      moves += (1 - 2 * ((set >> other) & 1)) * between[row + other];
    }
    passing[set] = moves;
  }
  return passing;
}

/**
 * The order with the least backward flow, by dynamic programming over the sets of machines that
 * come first. It takes n · 2ⁿ steps. Of equal orders it picks the one with the shortest travel,
 * counted in places along the line, and then the nearest to the given one.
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
  const travel = new Float64Array(1 << count);
  const last = new Uint8Array(1 << count);
  const passing = flowsPassing(flows);
  for (let set = 1; set < backward.length; set++) {
    const low = set & lowMask;
    const high = set >> half;
    let least = Infinity;
    let shortest = Infinity;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const machine = 31 - Math.clz32(bit);
      const row = machine << half;
      const flow = backward[set ^ bit] + intoLow[row | low] + intoHigh[row | high];
      if (flow > least || (flow === least && travel[set ^ bit] > shortest)) continue;
      least = flow;
      shortest = travel[set ^ bit];
      last[set] = machine;
    }
    backward[set] = least;
    travel[set] = shortest + passing[set];
  }

  const order: number[] = [];
  for (let set = backward.length - 1; set !== 0; set ^= 1 << last[set]) order.push(last[set]);
  return order.reverse();
}
