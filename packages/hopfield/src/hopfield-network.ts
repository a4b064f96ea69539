import {
  apartTerm,
  flowTerm,
  integralityTerm,
  measureScales,
  type Network,
  oneCellTerm,
  type State,
  sizeTerm,
  type Term,
  type WeightedTerm,
  weightedSum,
} from "@cell/energy";
import type { Problem, Random } from "@cell/model";
import { hasOneCellEach, isBinary } from "./constraints.js";
import { Neurons } from "./neurons.js";
import type { HopfieldOptions } from "./options.js";

/** α and β rise no higher: far above any flow, and far below an overflow. */
const HIGHEST_PENALTY = 2 ** 600;

/** Lozano et al., "Hopfield model approach". */
export class HopfieldNetwork implements Network {
  readonly state: State;
  readonly energy: Term;
  readonly temperature: number;
  readonly alpha: WeightedTerm;
  readonly beta: WeightedTerm;
  readonly gamma: WeightedTerm;
  private readonly neurons: Neurons;
  private readonly order: Int32Array;

  constructor(
    problem: Problem,
    private readonly options: HopfieldOptions,
    random: Random,
    ownTerms: readonly WeightedTerm[],
  ) {
    const cellCount = Math.min(problem.maxCells, problem.minCells + options.spareCells);
    this.neurons = new Neurons(problem, cellCount, options.noise, random);
    this.state = this.neurons.state;
    this.temperature = options.temperature;
    this.order = random.permutation(problem.nodeCount);

    const { meanFlow, busiestFlow, clustering, meanSize } = measureScales(problem);
    const target = options.targetSize ?? (problem.minSize + problem.maxSize) / 2;
    this.alpha = { term: integralityTerm, weight: options.alpha * meanFlow };
    this.beta = { term: oneCellTerm, weight: options.beta * clustering };
    this.gamma = {
      term: sizeTerm(new Float64Array(cellCount).fill(target)),
      weight: (options.gamma * meanFlow) / meanSize ** 2,
    };
    this.energy = weightedSum([
      { term: flowTerm, weight: 1 },
      this.alpha,
      this.beta,
      this.gamma,
      {
        term: apartTerm,
        weight: problem.apart.weight.length && options.apartPenalty * busiestFlow,
      },
      ...ownTerms,
    ]);
  }

  /** Follows the equation of motion, raising α and β until both of their constraints hold. */
  *sweeps(): Generator<boolean> {
    const { sweeps, rounds, tolerance } = this.options;
    for (let round = 1; round <= rounds; round++) {
      for (let sweep = 1; sweep <= sweeps; sweep++) {
        this.sweep();
        yield sweep === sweeps;
      }
      const binary = isBinary(this.state, tolerance);
      const assigned = hasOneCellEach(this.state, tolerance);
      if (binary && assigned) return;
      if (!binary) this.raise(this.alpha);
      if (!assigned) this.raise(this.beta);
    }
  }

  /** Moves one node at a time, each by a step that suits the curvature of the energy in its row. */
  sweep(): void {
    const { neurons, energy, order, beta, gamma } = this;
    const { sizes } = this.state.problem;
    const step = this.options.step / this.temperature;
    for (let place = 0; place < order.length; place++) {
      const node = order[place];
      // Only β's and γ's terms curve upwards, and the logistic function's slope is at most ¼.
      const curvature =
        beta.weight * neurons.responsiveness(node) + (gamma.weight * sizes[node] ** 2) / 4;
      neurons.move(node, energy, step / curvature);
    }
  }

  private raise(penalty: WeightedTerm): void {
    penalty.weight = Math.min(penalty.weight * this.options.growth, HIGHEST_PENALTY);
  }
}
