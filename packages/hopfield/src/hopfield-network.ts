import {
  apartTerm,
  columnCount,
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

/** α and β rise no higher than this many λ: far above any flow, and far below an overflow. */
const HIGHEST_PENALTY = 1e12;

/** Lozano et al., "Hopfield model approach". */
export class HopfieldNetwork implements Network {
  readonly state: State;
  readonly energy: Term;
  readonly temperature: number;
  readonly alpha: WeightedTerm;
  readonly beta: WeightedTerm;
  readonly gamma: WeightedTerm;
  private readonly neurons: Neurons;
  private readonly clustering: number;
  private readonly order: Int32Array;

  constructor(
    problem: Problem,
    private readonly options: HopfieldOptions,
    random: Random,
    ownTerms: readonly WeightedTerm[],
  ) {
    const cellCount = columnCount(problem, options.spareCells);
    this.neurons = new Neurons(problem, cellCount, options.noise, random);
    this.state = this.neurons.state;
    this.temperature = options.temperature;
    this.order = random.permutation(problem.nodeCount);

    const scales = measureScales(problem, cellCount);
    const { attraction, separation, clustering, meanSize } = scales;
    this.clustering = clustering;
    const target = options.targetSize ?? (problem.minSize + problem.maxSize) / 2;
    this.alpha = { term: integralityTerm, weight: options.alpha * attraction };
    this.beta = { term: oneCellTerm, weight: options.beta * clustering };
    this.gamma = {
      term: sizeTerm(new Float64Array(cellCount).fill(target)),
      weight: (options.gamma * attraction) / meanSize ** 2,
    };
    this.energy = weightedSum([
      { term: flowTerm, weight: 1 },
      this.alpha,
      this.beta,
      this.gamma,
      { term: apartTerm, weight: options.apartPenalty * separation },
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

  /** Moves one node at a time: all at once, they would overshoot the target size together. */
  sweep(): void {
    const { neurons, energy, order, clustering } = this;
    const step = this.options.step / this.temperature;
    const pace = { step, clustering, beta: this.beta.weight, gamma: this.gamma.weight };
    for (let place = 0; place < order.length; place++) neurons.move(order[place], energy, pace);
  }

  private raise(penalty: WeightedTerm): void {
    const highest = HIGHEST_PENALTY * this.clustering;
    penalty.weight = Math.min(penalty.weight * this.options.growth, highest);
  }
}
