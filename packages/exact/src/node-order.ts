import type { Problem } from "@cell/model";

/** The nodes in the order that makes a bad choice show soonest: each bound most to those before. */
export function nodeOrder({ nodeCount, flows, sizes }: Problem): Int32Array {
  const { start, neighbour, weight } = flows;
  const pull = Float64Array.from(sizes, (_, node) =>
    weight.subarray(start[node], start[node + 1]).reduce((sum, flow) => sum + flow / 2, 0),
  );
  const order = new Int32Array(nodeCount);
  for (let place = 0; place < nodeCount; place++) {
    let next = 0;
    for (let node = 1; node < nodeCount; node++) {
      if (pull[node] > pull[next] || (pull[node] === pull[next] && sizes[node] > sizes[next])) {
        next = node;
      }
    }
    order[place] = next;
    pull[next] = -Infinity;
    for (let entry = start[next]; entry < start[next + 1]; entry++) {
      pull[neighbour[entry]] += weight[entry];
    }
  }
  return order;
}
