import { type State, setRow, type Term } from "@cell/energy";
import type { Random } from "@cell/model";

/** A weight below e^−40 of the best is lost in their sum, so its exponential is spared. */
const NEGLIGIBLE = -40;

/**
 * The Potts update of one node: ⟨x_ik⟩ = e^(−h_ik / T) / Σ_k' e^(−h_ik' / T), with the mean field
 * h_ik = ∂⟨E⟩ / ∂⟨x_ik⟩. Gives the share of the node that moved. `row` is scratch space.
 */
export function updateNode(
  state: State,
  meanEnergy: Term,
  node: number,
  temperature: number,
  row: Float64Array,
): number {
  const { cellCount } = state;
  for (let cell = 0; cell < cellCount; cell++) row[cell] = 0;
  meanEnergy.addGradient(state, node, 1, row);

  // Measured from the lowest field, no exponential overflows and their sum is at least 1.
  let lowest = Infinity;
  for (let cell = 0; cell < cellCount; cell++) if (row[cell] < lowest) lowest = row[cell];
  let sum = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    const exponent = (lowest - row[cell]) / temperature;
    row[cell] = exponent < NEGLIGIBLE ? 0 : Math.exp(exponent);
    sum += row[cell];
  }
  return setShares(state, node, row, sum) / 2;
}

/**
 * Disturbs every activation by up to `noise` of itself. Cells that are exactly alike would stay
 * so at any temperature, and above the critical one the updates make them so.
 */
export function disturb(state: State, noise: number, random: Random, row: Float64Array): void {
  const { problem, cellCount, activations } = state;
  for (let node = 0; node < problem.nodeCount; node++) {
    let sum = 0;
    for (let cell = 0; cell < cellCount; cell++) {
      const level = activations[node * cellCount + cell];
      row[cell] = level === 0 ? 0 : level * (1 + noise * (2 * random.float() - 1));
      sum += row[cell];
    }
    setShares(state, node, row, sum);
  }
}

function setShares(state: State, node: number, row: Float64Array, sum: number): number {
  const share = 1 / sum;
  for (let cell = 0; cell < state.cellCount; cell++) row[cell] *= share;
  return setRow(state, node, row);
}
