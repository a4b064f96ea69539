import type { WeightedTerm } from "@cell/energy";
import {
  AdaptivePenalty,
  columnCount,
  fixedPenalty,
  measureScales,
  relocationLimits,
  type Sweeper,
  saturationOf,
} from "@cell/energy/internal";
import type { NetworkState, Problem, Random } from "@cell/model";
import { LiveState } from "./live-state.js";
import { MeanField, type Penalties } from "./mean-field.js";
import type { PmfaOptions } from "./options.js";
import { Updater } from "./update.js";

/** Below this share of the first temperature, a field is lost in the rounding of its sums. */
const COLDEST = 1e-14;

// A few nodes can move back and forth between full cells for ever. So once the saturation is
// within `NEARLY` of its goal, only `PATIENCE` temperatures may end with a limit broken.
const PATIENCE = 5;
const NEARLY = 0.95;

const LIVE_CELLS = 4;
/** If every cell of a large plant had to be full, many groups would be split just to fill them. */
const SPARE_SHARE = 1 / 20;

/**
 * Under a limit on relocation, most nodes are decided from the start. Saturation is therefore
 * tested as if the plant had only so many, lest cooling end before the moves are chosen.
 */
const COUNTED_UNDER_LIMIT = 10;

/**
 * In a large plant some node is always moving and some cell is always too full. So a temperature
 * has converged although one in twenty of them, beyond the first hundred, has not.
 */
const tolerated = (count: number): number => Math.floor(Math.max(0, count - 100) / 20);

/** Lozano et al., "Potts mean field annealing approach". */
export class PottsNetwork implements Sweeper {
  readonly state: LiveState;
  readonly penalties: Penalties;
  readonly field: MeanField;
  temperature: number;
  private readonly lastTemperature: number;
  private readonly updater: Updater;
  private readonly order: Int32Array;

  constructor(
    readonly problem: Problem,
    private readonly options: PmfaOptions,
    private readonly random: Random,
    own: readonly WeightedTerm[],
  ) {
    const fixed = options.sizePenalty === "fixed";
    const spare = options.spareCells ?? (fixed ? 0 : Math.floor(SPARE_SHARE * problem.minCells));
    const cellCount = Math.max(
      columnCount(problem, options.spareCells),
      columnCount(problem, spare),
    );
    const width = Math.min(cellCount, options.liveCells ?? (fixed ? cellCount : LIVE_CELLS));
    this.order = random.permutation(problem.nodeCount);
    this.state = new LiveState(problem, cellCount, width, random);

    const scales = measureScales(problem, cellCount);
    const { attraction, leastFlow, separation, clustering, meanSize } = scales;
    const limits = relocationLimits(problem, scales);
    const gamma = (options.gamma ?? (fixed ? 0.8 : 0.5)) * attraction;
    // Evening out today's cells would spend relocations on moves that save nothing.
    const balance = limits.length > 0 ? 0 : options.balance;
    const size = fixed
      ? fixedPenalty(this.state, gamma / meanSize ** 2)
      : new AdaptivePenalty(this.state, gamma / meanSize ** 2, meanSize, balance);
    this.penalties = { size, apart: options.apartPenalty * separation, limits, own };
    this.field = new MeanField(this.state, this.penalties);
    this.updater = new Updater(this.state, this.field, size);
    for (const limit of limits) for (const node of this.order) limit.record(node, this.state);

    // While every activation is near 1 / width, an update multiplies a deviation from that by up
    // to (λ + γ) / (width × T). Deviations grow below the temperature at which this is 1.
    const critical = (clustering + gamma) / width;
    this.temperature = options.startTemperature * critical;
    this.lastTemperature = Math.max(
      (options.endTemperature * Math.min(leastFlow, gamma)) / width,
      COLDEST * this.temperature,
    );
  }

  /** Converges at each temperature, and cools until the activations saturate. */
  *sweeps(): Generator<boolean> {
    const { options, state, problem } = this;
    const { size, limits } = this.penalties;
    const counted =
      limits.length > 0 ? Math.min(COUNTED_UNDER_LIMIT, problem.nodeCount) : problem.nodeCount;
    let patience = PATIENCE;
    for (; ; this.temperature *= options.cooling) {
      state.disturb(options.noise, this.random);
      let broken = 0;
      for (let sweep = 1, done = false; !done; sweep++) {
        const moving = this.sweep();
        const step = options.priceRate * this.temperature;
        broken = size.afterSweep(step);
        for (const limit of limits) if (!limit.afterSweep(step)) broken++;
        const settled = moving <= tolerated(counted) && broken <= tolerated(state.cellCount);
        done = settled || sweep === options.sweeps;
        yield done;
      }
      const decided = saturationOf(state.variance(), counted, state.cellCount);
      if (broken === 0 && decided >= options.saturation) return;
      if (broken > 0 && decided >= NEARLY * options.saturation) {
        if (--patience === 0) return;
        for (const limit of limits) limit.tighten();
      }
      if (this.temperature <= this.lastTemperature) return;
    }
  }

  /** Updates one node, and gives the share of it that moved. */
  update(node: number, temperature: number): number {
    const { limits } = this.penalties;
    for (const limit of limits) limit.weighFor(node);
    const moved = this.updater.update(node, temperature);
    for (const limit of limits) limit.record(node, this.state);
    return moved;
  }

  sweepWork(): number {
    return (this.field.reads >> 1) + 4 * this.state.levels.length;
  }

  describe(): NetworkState {
    const { state } = this;
    return {
      temperature: this.temperature,
      energy: this.field.energy(),
      saturation: saturationOf(state.variance(), this.problem.nodeCount, state.cellCount),
      cellCount: state.cellCount,
      get activations(): Float64Array {
        return state.activations;
      },
    };
  }

  readOut(): Int32Array {
    return this.state.readOut();
  }

  /** Updates one node at a time, since all at once can oscillate. Counts those that still move. */
  private sweep(): number {
    const { order, temperature, options } = this;
    this.field.reads = 0;
    let moving = 0;
    for (let place = 0; place < order.length; place++) {
      if (this.update(order[place], temperature) > options.tolerance) moving++;
    }
    return moving;
  }
}
