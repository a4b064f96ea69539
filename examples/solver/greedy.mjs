// A whole solver, with no imports: cell solve routes.csv --solver ./greedy.mjs --set tries=500

/** Puts each node, in random order, in the cell with room that it has the most flow to. */
function build({ nodeCount, flows, apart, sizes, minSize, maxSize, minCells, maxCells }, random) {
  const cellOf = new Int32Array(nodeCount).fill(-1);
  const loads = [];
  for (const node of random.permutation(nodeCount)) {
    const pull = loads.map((load) => (load + sizes[node] <= maxSize ? 0 : -Infinity));
    const add = ({ start, neighbour, weight }, factor) => {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        const cell = cellOf[neighbour[entry]];
        if (cell >= 0) pull[cell] += factor * weight[entry];
      }
    };
    add(flows, 1);
    add(apart, -Infinity);
    const most = Math.max(...pull);
    const opens = loads.length < minCells || (most <= 0 && random.float() < 0.5);
    if (loads.length < maxCells && (opens || most < 0)) cellOf[node] = loads.push(0) - 1;
    else if (most >= 0) cellOf[node] = pull.indexOf(most);
    else return undefined;
    loads[cellOf[node]] += sizes[node];
  }
  return loads.every((load) => load >= minSize) ? cellOf : undefined;
}

export default {
  name: "greedy",
  description: "Builds many greedy layouts",
  options: {
    tries: {
      description: "Layouts to build without a time limit",
      default: 200,
      min: 1,
      integer: true,
    },
  },
  *search(problem, { options, random, secondsLeft }) {
    const tries = secondsLeft() < Infinity ? Infinity : options.tries;
    const work = problem.nodeCount * problem.minCells + problem.flows.weight.length;
    // The runner scores each layout, keeps the best, and stops the loop when time is up.
    for (let done = 1; done <= tries; done++) {
      yield { work: done * work, assignment: build(problem, random) };
    }
  },
};
