import {
  apartTerm,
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

/** The number of columns: the paper's C_min, plus spare ones that the network may leave empty. */
function columnCount({ minCells, maxCells }: Problem, options: PmfaOptions): number {
  const spare = options.sizePenalty === "fixed" ? 0 : Math.ceil(minCells / 4);
  return Math.min(maxCells, minCells + (options.spareCells ?? spare));
}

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
    const cellCount = columnCount(problem, options);
    this.state = createState(problem, cellCount, () => 1 / cellCount);
    this.order = random.permutation(problem.nodeCount);
    this.row = new Float64Array(cellCount);

    const { meanFlow, leastFlow, busiestFlow, clustering, meanSize } = measureScales(problem);
    const gamma = options.gamma * meanFlow;
    this.penalty =
      options.sizePenalty === "fixed"
        ? fixedPenalty(this.state, gamma / meanSize ** 2)
        : new AdaptivePenalty(this.state, gamma / meanSize ** 2, options.priceRate, meanSize);
    this.energy = weightedSum([
      { term: flowTerm, weight: 1 },
      { term: this.penalty.term, weight: 1 },
      {
        term: apartTerm,
        weight: problem.apart.weight.length && options.apartPenalty * busiestFlow,
      },
      ...ownTerms,
    ]).mean;

    // Near 1/C, an update multiplies a deviation by up to (λ + γ) / (C T). Spare cells soon empty.
    const critical = (clustering + gamma) / problem.minCells;
    this.temperature = options.startTemperature * critical;
    this.lastTemperature = Math.max(
      options.endTemperature * Math.min(leastFlow, gamma),
      COLDEST * this.temperature,
    );
  }

  /** Converges at each temperature, and cools until the activations saturate. */
  *sweeps(): Generator<boolean> {
    const { options, state } = this;
    for (; ; this.temperature *= options.cooling) {
      disturb(state, options.noise, this.random, this.row);
      let fits = false;
      for (let sweep = 1, done = false; !done; sweep++) {
        const change = this.sweep();
        fits = this.penalty.afterSweep(this.temperature);
        done = (fits && change <= options.tolerance) || sweep === options.sweeps;
        yield done;
      }
      if (fits && saturation(state) >= options.saturation) return;
      if (this.temperature <= this.lastTemperature) return;
    }
  }

  /** Updates one node at a time, since all at once can oscillate. Gives the largest change. */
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
