import { createPlant, createProblem, createRandom, type Rules } from "@cell/model";

function problemOf(nodeCount: number, links: [number, number, number][], rules: Rules) {
  const machines = Array.from({ length: nodeCount }, (_, node) => ({ name: `M${node}` }));
  const flows = links.map(([from, to, flow]) => ({ from: `M${from}`, to: `M${to}`, flow }));
  return createProblem(createPlant({ machines, flows }), rules);
}

/** Machines in pairs, with no flow between the pairs. */
export function pairsProblem(pairs: number) {
  return problemOf(
    2 * pairs,
    Array.from({ length: pairs }, (_, pair) => [2 * pair, 2 * pair + 1, 1]),
    { max: 2 },
  );
}

/** A random flow between every two machines. */
export function denseProblem(nodeCount: number, rules: Rules, scale = 1) {
  const random = createRandom(7);
  const links: [number, number, number][] = [];
  for (let node = 0; node < nodeCount; node++) {
    for (let other = 0; other < node; other++)
      links.push([node, other, scale * (1 + random.int(100))]);
  }
  return problemOf(nodeCount, links, rules);
}

/** Hidden cells of 7 to 12 machines, each of which sends half of its flows anywhere. */
export function hiddenProblem(cellCount: number, rules: Rules) {
  const random = createRandom(7);
  const hidden = Array.from({ length: cellCount }, (_, cell) =>
    Array(7 + random.int(6)).fill(cell),
  ).flat();
  const links: [number, number, number][] = [];
  for (const [node, cell] of hidden.entries()) {
    const first = hidden.indexOf(cell);
    for (let count = 0; count < 12; count++) {
      links.push([
        node,
        first + random.int(hidden.lastIndexOf(cell) - first + 1),
        1 + random.int(9),
      ]);
      links.push([node, random.int(hidden.length), 1 + random.int(9)]);
    }
  }
  const problem = problemOf(
    hidden.length,
    links.filter(([from, to]) => from !== to),
    rules,
  );
  return { problem, hidden };
}
