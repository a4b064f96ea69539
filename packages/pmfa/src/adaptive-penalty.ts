import { type State, sizeTerm, type Term } from "@cell/energy";
import type { PmfaOptions } from "./options.js";
import type { SizePenalty } from "./size-penalty.js";

/** A cell counts as full once there is less room than this share of a mean node. */
const ROOM = 0.75;

/**
 * The size limits as an augmented Lagrangian. The paper's penalty draws all cells to one size,
 * though the best cells are mostly full, with one left over. This one keeps only a little of that
 * pull. It acts once a cell reaches a limit, with a price p_k that rises while the limit is broken.
 * Price and penalty make one square, ½ γ_k (load − (limit − p_k / γ_k))², which is the size term.
 */
export class AdaptivePenalty implements SizePenalty {
  readonly term: Term;
  private readonly weights: Float64Array;
  private readonly targets: Float64Array;
  /** p_k, per unit of size: positive for a cell that is too large, negative for one too small. */
  private readonly prices: Float64Array;
  /** The least load of each cell. Beyond the fewest cells it is 0, so those may stay empty. */
  private readonly floors: Float64Array;
  private readonly meanLoad: number;

  constructor(
    private readonly state: State,
    private readonly gamma: number,
    private readonly meanSize: number,
    private readonly options: Pick<PmfaOptions, "balance" | "priceRate">,
  ) {
    const { problem, cellCount } = state;
    const smallest = problem.sizes.reduce((least, size) => Math.min(least, size));
    this.weights = new Float64Array(cellCount);
    this.targets = new Float64Array(cellCount);
    this.prices = new Float64Array(cellCount);
    this.floors = new Float64Array(cellCount);
    this.floors.fill(Math.max(problem.minSize, smallest), 0, problem.minCells);
    this.meanLoad = (meanSize * problem.nodeCount) / cellCount;
    this.term = sizeTerm(this.targets, this.weights);
  }

  /** Turns the penalty on for the cells at a limit, and off for the others. */
  beforeUpdate(): void {
    const { weights, targets, prices, floors, gamma, meanSize, meanLoad } = this;
    const { loads, problem } = this.state;
    const evenWeight = this.options.balance * gamma;
    const ceiling = problem.maxSize - ROOM * meanSize;
    for (let cell = 0; cell < loads.length; cell++) {
      // Were γ_k not to rise with the price, a tight group would flee it whole, from cell to cell.
      const weight = gamma + Math.abs(prices[cell]) / meanSize;
      const shift = prices[cell] / weight;
      const full = loads[cell] + shift > ceiling;
      if (full || loads[cell] + shift < floors[cell]) {
        // A newcomer weighs its load at half its size, so the penalty starts from 0 at the ceiling.
        const target = (full ? ceiling + meanSize / 2 : floors[cell]) - shift;
        weights[cell] = evenWeight + weight;
        targets[cell] = (evenWeight * meanLoad + weight * target) / weights[cell];
      } else {
        weights[cell] = evenWeight;
        targets[cell] = meanLoad;
      }
    }
  }

  /** Moves each price by its cell's distance from the limit, and to zero between the limits. */
  afterSweep(temperature: number): boolean {
    const { prices, floors, meanSize } = this;
    const { loads, problem } = this.state;
    const rate =
      (this.options.priceRate * temperature) / (Math.max(problem.maxSize, meanSize) * meanSize);
    let fits = true;
    for (let cell = 0; cell < loads.length; cell++) {
      const over = loads[cell] - problem.maxSize;
      const under = floors[cell] - loads[cell];
      prices[cell] =
        Math.max(0, prices[cell] + rate * over) + Math.min(0, prices[cell] - rate * under);
      if (Math.max(over, under) >= meanSize / 2) fits = false;
    }
    return fits;
  }
}
