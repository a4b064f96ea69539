import { createState, type State, setRow, type Term } from "@cell/energy";
import type { Problem, Random } from "@cell/model";

/** The most that u / T may change in one step: further on, the gradient no longer holds. */
const LONGEST_STEP = 2;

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
   * it back. It widens with C, so that a node's idle units add up to under 0.003.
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

  /** Σ_k x_ik (1 − x_ik): how fast the sum of a node's activations follows its inputs. */
  responsiveness(node: number): number {
    const { cellCount, activations } = this.state;
    let sum = 0;
    for (let at = node * cellCount; at < (node + 1) * cellCount; at++) {
      sum += activations[at] * (1 - activations[at]);
    }
    return sum;
  }

  /** One Euler step of du_ik/dt = −∂E/∂x_ik for one node, where `duration` is Δt / T at most. */
  move(node: number, energy: Term, duration: number): void {
    const { state, inputs, bound, row } = this;
    const { cellCount, activations } = state;
    const first = node * cellCount;
    for (let cell = 0; cell < cellCount; cell++) row[cell] = 0;
    energy.addGradient(state, node, 1, row);

    let steepest = 0;
    for (let cell = 0; cell < cellCount; cell++) {
      const held = inputs[first + cell] === (row[cell] > 0 ? -bound : bound);
      if (held) row[cell] = 0;
      else if (Math.abs(row[cell]) > steepest) steepest = Math.abs(row[cell]);
    }
    if (steepest === 0) return;

    const elapsed = Math.min(duration, LONGEST_STEP / steepest);
    for (let cell = 0; cell < cellCount; cell++) {
      const at = first + cell;
      if (row[cell] === 0) row[cell] = activations[at];
      else {
        inputs[at] = Math.max(-bound, Math.min(bound, inputs[at] - elapsed * row[cell]));
        row[cell] = logistic(inputs[at]);
      }
    }
    setRow(state, node, row);
  }
}
