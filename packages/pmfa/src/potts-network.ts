import {
  apartTerm,
  columnCount,
  createState,
  flowTerm,
  measureScales,
  type Network,
  type State,
  saturation,
  type Term,
  type WeightedTerm,
  weightedSum,
} from "@cell/energy";
import type { Problem, Random } from "@cell/model";
import { AdaptivePenalty } from "./adaptive-penalty.js";
import type { PmfaOptions } from "./options.js";
import { fixedPenalty, type SizePenalty } from "./size-penalty.js";
import { disturb, updateNode } from "./update.js";

/** Below this share of the first temperature, a field is lost in the rounding of its sums. */
const COLDEST = 1e-14;

// Prices can hold a few nodes between two full cells for ever. So a network that is nearly
// saturated gets only this many temperatures that end with a limit broken; repair does the rest.
const PATIENCE = 5;
const NEARLY = 0.95;

/** Lozano et al., "Potts mean field annealing approach". */
export class PottsNetwork implements Network {
  readonly state: State;
  /** ⟨E⟩ */
  readonly energy: Term;
  temperature: number;
  private readonly lastTemperature: number;
  private readonly penalty: SizePenalty;
  private readonly order: Int32Array;
  private readonly row: Float64Array;

  constructor(
    problem: Problem,
    private readonly options: PmfaOptions,
    private readonly random: Random,
    ownTerms: readonly WeightedTerm[],
  ) {
    const cellCount = columnCount(problem, options.spareCells);
    this.state = createState(problem, cellCount, () => 1 / cellCount);
    this.order = random.permutation(problem.nodeCount);
    this.row = new Float64Array(cellCount);

    const scales = measureScales(problem, cellCount);
    const { attraction, leastFlow, separation, clustering, meanSize } = scales;
    const fixed = options.sizePenalty === "fixed";
    const gamma = (options.gamma ?? (fixed ? 0.8 : 0.5)) * attraction;
    this.penalty = fixed
      ? fixedPenalty(this.state, gamma / meanSize ** 2)
      : new AdaptivePenalty(this.state, gamma / meanSize ** 2, meanSize, options);
    this.energy = weightedSum([
      { term: flowTerm, weight: 1 },
      { term: this.penalty.term, weight: 1 },
      { term: apartTerm, weight: options.apartPenalty * separation },
      ...ownTerms,
    ]).mean;

    // Near 1/C, an update multiplies a deviation by up to (λ + γ) / (C T).
    const critical = (clustering + gamma) / cellCount;
    this.temperature = options.startTemperature * critical;
    this.lastTemperature = Math.max(
      (options.endTemperature * Math.min(leastFlow, gamma)) / cellCount,
      COLDEST * this.temperature,
    );
  }

  /** Converges at each temperature, and cools until the activations saturate. */
  *sweeps(): Generator<boolean> {
    const { options, state } = this;
    let patience = PATIENCE;
    for (; ; this.temperature *= options.cooling) {
      disturb(state, options.noise, this.random, this.row);
      let fits = false;
      for (let sweep = 1, done = false; !done; sweep++) {
        const change = this.sweep();
        fits = this.penalty.afterSweep(this.temperature);
        done = (fits && change <= options.tolerance) || sweep === options.sweeps;
        yield done;
      }
      const decided = saturation(state);
      if (fits && decided >= options.saturation) return;
      if (!fits && decided >= NEARLY * options.saturation && --patience === 0) return;
      if (this.temperature <= this.lastTemperature) return;
    }
  }

  /** Updates one node at a time, since all at once can oscillate. Gives the largest move. */
  private sweep(): number {
    const { state, energy, temperature, penalty, order, row } = this;
    let largest = 0;
    for (let place = 0; place < order.length; place++) {
      penalty.beforeUpdate();
      largest = Math.max(largest, updateNode(state, energy, order[place], temperature, row));
    }
    return largest;
  }
}
