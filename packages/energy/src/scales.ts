import type { Problem, SparseMatrix } from "@cell/model";

/**
 * The measures of a plant that the networks' parameters are multiples of. Each flow among them is
 * proportional to demand, so multiplying every demand by a constant changes no layout.
 */
export interface Scales {
  /** The mean of S_ii' over all pairs of nodes, those without flow included. */
  readonly meanFlow: number;
  /** The smallest flow between two nodes. */
  readonly leastFlow: number;
  /** The flow to and from the busiest node: no node can gain more by changing its cell. */
  readonly busiestFlow: number;
  /** λ, about the largest eigenvalue of S across vectors that sum to zero: the pull to cluster. */
  readonly clustering: number;
  readonly meanSize: number;
}

// These floors stand in for a plant with no flows or no sizes, and keep every quotient finite.
const SMALLEST_FLOW = 2 ** -300;
const SMALLEST_SIZE = 2 ** -100;
const POWER_STEPS = 12;
const GOLDEN_RATIO = 0.6180339887498949;

/** Measures a plant. One without flow is given a flow of 1, so that every scale is positive. */
export function measureScales({ nodeCount, flows, sizes }: Problem): Scales {
  let total = 0;
  let least = Infinity;
  let busiest = 0;
  let size = 0;
  for (let node = 0; node < nodeCount; node++) {
    let own = 0;
    for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
      own += flows.weight[entry];
      least = Math.min(least, flows.weight[entry]);
    }
    total += own;
    busiest = Math.max(busiest, own);
    size += sizes[node];
  }
  const meanSize = Math.max(size / nodeCount, SMALLEST_SIZE);
  if (total === 0) return { meanFlow: 1, leastFlow: 1, busiestFlow: 1, clustering: 1, meanSize };

  const meanFlow = Math.max(total / (nodeCount * (nodeCount - 1)), SMALLEST_FLOW);
  return {
    meanFlow,
    leastFlow: Math.max(least, SMALLEST_FLOW),
    busiestFlow: Math.max(busiest, SMALLEST_FLOW),
    clustering: meanFlow * Math.max(1, leadingEigenvalue(flows, meanFlow)),
    meanSize,
  };
}

/** Power iteration on S / unit, with the mean taken out, from a fixed and irregular start. */
function leadingEigenvalue({ start, neighbour, weight }: SparseMatrix, unit: number): number {
  const order = start.length - 1;
  const vector = new Float64Array(order);
  const image = new Float64Array(order);
  for (let node = 0; node < order; node++) vector[node] = (node * node * GOLDEN_RATIO) % 1;
  let length = 0;
  for (let step = 0; step < POWER_STEPS; step++) {
    centreAndNormalise(vector);
    for (let node = 0; node < order; node++) {
      let sum = 0;
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        sum += weight[entry] * vector[neighbour[entry]];
      }
      image[node] = sum / unit;
    }
    length = centreAndNormalise(image);
    // Keeping some of the old vector favours the largest eigenvalue over the most negative.
    for (let node = 0; node < order; node++) vector[node] = image[node] + vector[node] / 2;
  }
  return length;
}

/** Gives the length that the vector had once centred. */
function centreAndNormalise(vector: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < vector.length; at++) sum += vector[at];
  let squares = 0;
  for (let at = 0; at < vector.length; at++) {
    vector[at] -= sum / vector.length;
    squares += vector[at] ** 2;
  }
  const length = Math.sqrt(squares);
  if (length > 0) for (let at = 0; at < vector.length; at++) vector[at] /= length;
  return length;
}
