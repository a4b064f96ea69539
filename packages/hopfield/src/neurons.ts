import { createState, type State, setRow, type Term } from "@cell/energy";
import type { Problem, Random } from "@cell/model";

/** The most that u / T may change in one step. Over a longer step the gradient changes too much. */
const LONGEST_STEP = 1;

/** What sets the length of a step: the option, and the curvatures of the energy's terms. */
export interface Pace {
  /** The option `step`, divided by T. */
  readonly step: number;
  readonly clustering: number;
  readonly beta: number;
  readonly gamma: number;
}

/** g_T(u) = 1 / (1 + e^(−u/T)), as a function of u / T. */
function logistic(input: number): number {
  return 1 / (1 + Math.exp(-input));
}

/** The logistic units, one for each node and cell, and their equation of motion. */
export class Neurons {
  readonly state: State;
  /** u_ik / T */
  private readonly inputs: Float64Array;
  /**
   * The bound on |u / T|. Unbounded, an input would drift so far that no later penalty could bring
   * it back. It widens with C, so that a node's inactive units add up to under 0.003.
   */
  private readonly bound: number;
  private readonly row: Float64Array;

  /** Starts each activation within `noise` of 0.5, the centre of the hypercube. */
  constructor(problem: Problem, cellCount: number, noise: number, random: Random) {
    this.state = createState(problem, cellCount, () => 0.5 + noise * (2 * random.float() - 1));
    this.inputs = this.state.activations.map((level) => Math.log(level / (1 - level)));
    this.bound = 6 + Math.log(cellCount);
    this.row = new Float64Array(cellCount);
  }

  /** x_ik */
  activation(node: number, cell: number): number {
    return this.state.activations[node * this.state.cellCount + cell];
  }

  /** One Euler step of du_ik/dt = −∂E/∂x_ik, for one node i. */
  move(node: number, energy: Term, pace: Pace): void {
    const steepest = this.findGradient(node, energy);
    if (steepest === 0) return;
    const size = this.state.problem.sizes[node];
    const duration = pace.step / ((pace.clustering + pace.gamma * size * size) * steepest);
    const fastest = this.anticipate(node, duration * pace.beta);
    this.advance(node, Math.min(duration, LONGEST_STEP / fastest));
  }

  /**
   * Fills the row with ∂E/∂x_ik, or with 0 for a unit that is at the bound and is pushed against
   * it. Gives the steepest slope dx/d(u/T) = x (1 − x) among the units that can move.
   */
  private findGradient(node: number, energy: Term): number {
    const { state, inputs, bound, row } = this;
    const { cellCount, activations } = state;
    for (let cell = 0; cell < cellCount; cell++) row[cell] = 0;
    energy.addGradient(state, node, 1, row);
    let steepest = 0;
    for (let cell = 0, at = node * cellCount; cell < cellCount; cell++, at++) {
      if (inputs[at] === (row[cell] > 0 ? -bound : bound)) row[cell] = 0;
      const slope = activations[at] * (1 - activations[at]);
      if (row[cell] !== 0 && slope > steepest) steepest = slope;
    }
    return steepest;
  }

  /**
   * Takes β's gradient at the end of the step instead of its start. That term is so stiff that it
   * would otherwise need steps C times shorter. Gives the largest gradient that results.
   */
  private anticipate(node: number, stiffness: number): number {
    const { row } = this;
    const { cellCount, activations } = this.state;
    let slopes = 0;
    let drift = 0;
    for (let cell = 0, at = node * cellCount; cell < cellCount; cell++, at++) {
      const slope = row[cell] === 0 ? 0 : activations[at] * (1 - activations[at]);
      slopes += slope;
      drift += slope * row[cell];
    }
    const relief = (stiffness * drift) / (1 + stiffness * slopes);
    let fastest = 0;
    for (let cell = 0; cell < cellCount; cell++) {
      if (row[cell] !== 0) row[cell] -= relief;
      if (Math.abs(row[cell]) > fastest) fastest = Math.abs(row[cell]);
    }
    return fastest;
  }

  /** u_ik ← u_ik − Δt ∂E/∂x_ik, and x_ik = g_T(u_ik), where `duration` is Δt / T. */
  private advance(node: number, duration: number): void {
    const { state, inputs, bound, row } = this;
    const { cellCount, activations } = state;
    for (let cell = 0, at = node * cellCount; cell < cellCount; cell++, at++) {
      if (row[cell] === 0) row[cell] = activations[at];
      else {
        inputs[at] = Math.max(-bound, Math.min(bound, inputs[at] - duration * row[cell]));
        row[cell] = logistic(inputs[at]);
      }
    }
    setRow(state, node, row);
  }
}
