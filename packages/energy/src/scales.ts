import { entryAt, forEachEntry, type Problem, type SparseMatrix } from "@cell/model";
import { sum } from "@cell/model/internal";

/**
 * The measures of a plant that the networks' parameters are multiples of. Each flow among them is
 * proportional to demand, so multiplying every demand by a constant changes no layout.
 */
export interface Scales {
  /** The mean of S_ii' over all pairs of nodes, those without flow included. */
  readonly meanFlow: number;
  /** The smallest flow between two nodes. */
  readonly leastFlow: number;
  /**
   * An estimate of the penalty that separates any two nodes that must be apart: the heaviest flow of a pair that must be apart, plus a fifth
   * of the busiest node's flow. It is 0 where there is no such pair.
   */
  readonly separation: number;
  /** λ, roughly the largest eigenvalue of S across vectors that sum to zero. It measures how strongly the flows form groups. */
  readonly clustering: number;
  /**
   * About what a node gains from one more node in its cell, which a size penalty must match: the
   * mean flow, plus λ shared among the nodes of a cell. The mean alone vanishes on a sparse plant.
   */
  readonly attraction: number;
  /** The mean size of a node; 1 where all are 0. */
  readonly meanSize: number;
}

// No measure is smaller than these, so that dividing by it gives a finite number.
const SMALLEST_FLOW = 2 ** -300;
const SMALLEST_SIZE = 2 ** -100;
const POWER_STEPS = 12;
const GOLDEN_RATIO = 0.6180339887498949;

/** Measures a plant for a network of `cellCount` columns. */
export function measureScales(problem: Problem, cellCount: number): Scales {
  const { nodeCount, flows, sizes, apart } = problem;
  let total = 0;
  let least = Infinity;
  let busiest = 0;
  for (let node = 0; node < nodeCount; node++) {
    let own = 0;
    for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
      own += flows.weight[entry];
      least = Math.min(least, flows.weight[entry]);
    }
    total += own;
    busiest = Math.max(busiest, own);
  }
  let heaviestApart = 0;
  forEachEntry(apart, (one, other) => {
    heaviestApart = Math.max(heaviestApart, entryAt(flows, one, other));
  });

  const size = sum(sizes);
  // Without flow, any unit will do.
  const flow = (measured: number): number => (total > 0 ? Math.max(measured, SMALLEST_FLOW) : 1);
  const meanFlow = flow(total / (nodeCount * (nodeCount - 1)));
  const clustering = meanFlow * Math.max(1, leadingEigenvalue(flows, meanFlow));
  return {
    meanFlow,
    leastFlow: flow(least),
    separation: apart.weight.length > 0 ? flow(heaviestApart + busiest / 5) : 0,
    clustering,
    attraction: meanFlow + (clustering * cellCount) / nodeCount,
    meanSize: size === 0 ? 1 : Math.max(size / nodeCount, SMALLEST_SIZE),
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
      let product = 0;
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        product += weight[entry] * vector[neighbour[entry]];
      }
      image[node] = product / unit;
    }
    length = centreAndNormalise(image);
    // Keeping some of the old vector favours the largest eigenvalue over the most negative.
    for (let node = 0; node < order; node++) vector[node] = image[node] + vector[node] / 2;
  }
  return length;
}

/** Subtracts the mean and scales the vector to length 1. Gives its length before the scaling. */
function centreAndNormalise(vector: Float64Array): number {
  const mean = sum(vector) / vector.length;
  let squares = 0;
  for (let at = 0; at < vector.length; at++) {
    vector[at] -= mean;
    squares += vector[at] ** 2;
  }
  const length = Math.sqrt(squares);
  if (length > 0) for (let at = 0; at < vector.length; at++) vector[at] /= length;
  return length;
}
