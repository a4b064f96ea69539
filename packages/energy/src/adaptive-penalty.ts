import { leastLoads } from "./column-count.js";
import type { SizePenalty } from "./size-penalty.js";
import type { State } from "./state.js";

/** A cell counts as full once there is less room than this share of a mean node. */
const ROOM = 0.75;

/**
 * The size limits as an augmented Lagrangian. The paper's penalty draws all cells to one size,
 * although the best cells are mostly full, with one left over. This one keeps only a share of that
 * penalty. The rest acts on a cell at a limit, with a price p_k that rises while the limit is broken.
 * Price and penalty make one square, ½ γ_k (load − (limit − p_k / γ_k))², which is the size term.
 */
export class AdaptivePenalty implements SizePenalty {
  readonly weights: Float64Array;
  readonly targets: Float64Array;
  /** p_k, per unit of size: positive for a cell that is too large, negative for one too small. */
  private readonly prices: Float64Array;
  private readonly leastLoads: Float64Array;
  private readonly meanLoad: number;

  /** @param balance The share of γ that draws every cell to the mean load. */
  constructor(
    private readonly state: State,
    private readonly gamma: number,
    private readonly meanSize: number,
    private readonly balance: number,
  ) {
    const { problem, cellCount } = state;
    this.weights = new Float64Array(cellCount);
    this.targets = new Float64Array(cellCount);
    this.prices = new Float64Array(cellCount);
    this.leastLoads = leastLoads(problem, cellCount);
    this.meanLoad = (meanSize * problem.nodeCount) / cellCount;
    for (let cell = 0; cell < cellCount; cell++) this.loadChanged(cell);
  }

  /** Turns the penalty on for a cell at a limit, and off for any other. */
  loadChanged(cell: number): void {
    const { weights, targets, prices, leastLoads, gamma, meanSize, meanLoad } = this;
    const { loads, problem } = this.state;
    const evenWeight = this.balance * gamma;
    const fullLoad = problem.maxSize - ROOM * meanSize;
    // γ_k rises with the price, so that the penalty eases as soon as one node has left. A price
    // alone would make a tight group leave together, and overfill the next cell instead.
    const weight = gamma + Math.abs(prices[cell]) / meanSize;
    const shift = prices[cell] / weight;
    const full = loads[cell] + shift > fullLoad;
    if (full || loads[cell] + shift < leastLoads[cell]) {
      // A node's field counts half of its own size, so this target gives no penalty at `fullLoad`.
      const target = (full ? fullLoad + meanSize / 2 : leastLoads[cell]) - shift;
      weights[cell] = evenWeight + weight;
      targets[cell] = (evenWeight * meanLoad + weight * target) / weights[cell];
    } else {
      weights[cell] = evenWeight;
      targets[cell] = meanLoad;
    }
  }

  /** Moves each price by its cell's distance from the limit, and to zero between the limits. */
  afterSweep(step: number): number {
    const { prices, leastLoads, meanSize } = this;
    const { loads, problem } = this.state;
    const rate = step / (Math.max(problem.maxSize, meanSize) * meanSize);
    let broken = 0;
    for (let cell = 0; cell < loads.length; cell++) {
      const over = loads[cell] - problem.maxSize;
      const under = leastLoads[cell] - loads[cell];
      prices[cell] =
        Math.max(0, prices[cell] + rate * over) + Math.min(0, prices[cell] - rate * under);
      if (Math.max(over, under) >= meanSize / 2) broken++;
      this.loadChanged(cell);
    }
    return broken;
  }
}
