import type { ScaledProblem } from "../state/scaled-problem.js";
import type { State } from "../state/state.js";
import type { Noise } from "../support/noise.js";
import type { Workspace } from "./kernel.js";

/** The single moves of a sweep under soft size limits, made by the kernel. */
export class VectorSweeper {
  /** All work so far. */
  work = 0;

  constructor(
    private readonly state: State,
    private readonly workspace: Workspace,
    private readonly scaled: ScaledProblem,
    private readonly noise: Noise,
  ) {
    const { problem, baseTemperature, meanSize } = scaled;
    // Sizes count in mean sizes here, as single precision could not hold the square of any unit.
    workspace.sizes.set(problem.sizes.map((size) => size / meanSize));
    workspace.baseTemperature.set(baseTemperature);
    workspace.apartStart.set(problem.apart.start);
    workspace.apartNeighbour.set(problem.apart.neighbour);
  }

  /** Visits each node at `level` times its base temperature. Gives the number with flow that moved. */
  sweep(level: number): number {
    const { state, workspace } = this;
    const { moves, cellOf, baseTemperature, stride } = workspace;
    this.copyState();
    const count = workspace.sweep(level, this.noise.bits());
    let busy = 0;
    for (let place = 0; place < count; place++) {
      const node = moves[2 * place];
      state.record(node, cellOf[node], moves[2 * place + 1]);
      if (baseTemperature[node] > 0) busy++;
    }
    this.work += ((stride * (state.cellCount + 8)) >> 4) + count * (4 + (stride >> 5));
    return busy;
  }

  private copyState(): void {
    const { penalties, loads, members, cellCount, cellOf } = this.state;
    const { meanSize, problem } = this.scaled;
    const { shiftedLoad, low, high, stiffness, spare } = this.workspace;
    this.workspace.cellOf.set(cellOf);
    for (let cell = 0; cell < cellCount; cell++) {
      shiftedLoad[cell] = (loads[cell] + penalties.shift[cell]) / meanSize;
      low[cell] = penalties.low[cell] / meanSize;
      high[cell] = penalties.high[cell] / meanSize;
      stiffness[cell] = 0.5 * penalties.stiffness[cell] * meanSize * meanSize;
      spare[cell] = members[cell].length - (cell < problem.minCells ? 1 : 0);
    }
  }
}
