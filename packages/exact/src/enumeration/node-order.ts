import type { Problem } from "@cell/model";
import { sum } from "@cell/model/internal";

/** Orders the nodes so that each has much flow to those before it, which shows a bad choice early. */
export function nodeOrder({ nodeCount, flows, sizes }: Problem): Int32Array {
  const { start, neighbour, weight } = flows;
  const attachment = sizes.map((_, node) => sum(weight.subarray(start[node], start[node + 1])) / 2);
  const order = new Int32Array(nodeCount);
  for (let place = 0; place < nodeCount; place++) {
    let next = 0;
    for (let node = 1; node < nodeCount; node++) {
      if (
        attachment[node] > attachment[next] ||
        (attachment[node] === attachment[next] && sizes[node] > sizes[next])
      ) {
        next = node;
      }
    }
    order[place] = next;
    attachment[next] = -Infinity;
    for (let entry = start[next]; entry < start[next + 1]; entry++) {
      attachment[neighbour[entry]] += weight[entry];
    }
  }
  return order;
}
