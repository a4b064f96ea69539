import {
  apartTerm,
  flowTerm,
  integralityTerm,
  type Network,
  oneCellTerm,
  type State,
  sizeTerm,
  type Term,
  type WeightedTerm,
  weightedSum,
} from "@cell/energy";
import {
  AdaptivePenalty,
  columnCount,
  fixedPenalty,
  measureScales,
  type RelocationLimit,
  relocationLimits,
  type Scales,
  type SizePenalty,
} from "@cell/energy/internal";
import type { Problem, Random } from "@cell/model";
import { hasOneCellEach, isBinary } from "./constraints.js";
import { evenness } from "./evenness.js";
import { Neurons } from "./neurons.js";
import type { HopfieldOptions } from "./options.js";

/** α and β rise no higher than this many λ: far above any flow, and far below an overflow. */
const HIGHEST_PENALTY = 1e12;

// Under a limit on relocation, prices keep the sizes, so this share of γ is enough. They may go
// on changing for `PATIENCE` rounds after the activations have become a layout.
const GAMMA_WITH_PRICES = 0.25;
const PATIENCE = 20;

/** Lozano et al., "Hopfield model approach". */
export class HopfieldNetwork implements Network {
  readonly state: State;
  readonly energy: Term;
  readonly temperature: number;
  readonly alpha: WeightedTerm;
  readonly beta: WeightedTerm;
  /** γ, for each cell. */
  readonly size: SizePenalty;
  private readonly limits: readonly RelocationLimit[];
  private readonly neurons: Neurons;
  private readonly scales: Scales;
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
    this.scales = measureScales(problem, cellCount);
    this.limits = relocationLimits(problem, this.scales);
    for (const limit of this.limits)
      for (const node of this.order) limit.record(node, this.neurons);

    // With uneven flows, α and β must start low enough for the quiet nodes to follow their flows, and
    // γ must be high enough to keep the busy ones from crowding into one cell.
    const { attraction, separation, clustering, meanSize } = this.scales;
    const even = evenness(problem);
    this.alpha = { term: integralityTerm, weight: options.alpha * attraction * even ** 4 };
    this.beta = { term: oneCellTerm, weight: options.beta * clustering * even };
    const gamma = (options.gamma * attraction) / meanSize ** 2;
    // The paper's penalty would spend the relocations on evening out today's cells.
    this.size =
      this.limits.length === 0
        ? fixedPenalty(this.state, gamma / even, options.targetSize)
        : new AdaptivePenalty(this.state, GAMMA_WITH_PRICES * gamma, meanSize, 0);
    this.energy = weightedSum([
      { term: flowTerm, weight: 1 },
      this.alpha,
      this.beta,
      { term: sizeTerm(this.size.targets, this.size.weights), weight: 1 },
      { term: apartTerm, weight: options.apartPenalty * separation },
      ...this.limits,
      ...ownTerms,
    ]);
  }

  /** Follows the equation of motion, raising α and β until both of their constraints hold. */
  *sweeps(): Generator<boolean> {
    const { sweeps, rounds, tolerance } = this.options;
    let patience = PATIENCE;
    for (let round = 1; round <= rounds; round++) {
      let fits = true;
      for (let sweep = 1; sweep <= sweeps; sweep++) {
        this.sweep();
        fits = this.size.afterSweep(this.scales.attraction / 3) === 0;
        for (const limit of this.limits) fits = limit.afterSweep(this.scales.attraction) && fits;
        yield sweep === sweeps;
      }
      const binary = isBinary(this.state, tolerance);
      const assigned = hasOneCellEach(this.state, tolerance);
      if (binary && assigned && (fits || patience-- === 0)) return;
      if (binary && assigned) for (const limit of this.limits) limit.tighten();
      if (!binary) this.raise(this.alpha);
      if (!assigned) this.raise(this.beta);
    }
  }

  /** Moves one node at a time: all at once, they would overshoot the target size together. */
  sweep(): void {
    const { neurons, energy, order, limits, size } = this;
    const pace = {
      step: this.options.step / this.temperature,
      clustering: this.scales.clustering,
      beta: this.beta.weight,
      gamma: size.weights.reduce((highest, weight) => Math.max(highest, weight)),
    };
    for (let place = 0; place < order.length; place++) {
      for (const limit of limits) limit.weighFor(order[place]);
      neurons.move(order[place], energy, pace);
      if (limits.length === 0) continue;
      for (const limit of limits) limit.record(order[place], neurons);
      for (let cell = 0; cell < size.weights.length; cell++) size.loadChanged(cell);
    }
  }

  private raise(penalty: WeightedTerm): void {
    const highest = HIGHEST_PENALTY * this.scales.clustering;
    penalty.weight = Math.min(penalty.weight * this.options.growth, highest);
  }
}
