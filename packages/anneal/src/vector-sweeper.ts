import type { Floor } from "./floor.js";
import type { Workspace } from "./kernel.js";
import type { Material } from "./material.js";
import type { Noise } from "./noise.js";

/** The single moves of a sweep between soft walls, made by the kernel. */
export class VectorSweeper {
  /** All work so far. */
  work = 0;

  constructor(
    private readonly floor: Floor,
    private readonly workspace: Workspace,
    private readonly material: Material,
    private readonly noise: Noise,
  ) {
    const { problem, heat, meanSize } = material;
    // Sizes count in mean sizes here, as single precision could not hold the square of any unit.
    workspace.sizes.set(problem.sizes.map((size) => size / meanSize));
    workspace.heat.set(heat);
    workspace.apartStart.set(problem.apart.start);
    workspace.apartNeighbour.set(problem.apart.neighbour);
  }

  /** Visits each node at `level` times its own heat. Gives the number with flow that moved. */
  sweep(level: number): number {
    const { floor, workspace } = this;
    const { moves, cellOf, heat, stride } = workspace;
    this.describeFloor();
    const count = workspace.sweep(level, this.noise.bits());
    let busy = 0;
    for (let place = 0; place < count; place++) {
      const node = moves[2 * place];
      floor.record(node, cellOf[node], moves[2 * place + 1]);
      if (heat[node] > 0) busy++;
    }
    this.work += ((stride * (floor.cellCount + 8)) >> 4) + count * (4 + (stride >> 5));
    return busy;
  }

  private describeFloor(): void {
    const { walls, members, cellCount, cellOf } = this.floor;
    const { meanSize, problem } = this.material;
    const { felt, low, high, spring, spare } = this.workspace;
    this.workspace.cellOf.set(cellOf);
    for (let cell = 0; cell < cellCount; cell++) {
      felt[cell] = (walls.load[cell] + walls.shift[cell]) / meanSize;
      low[cell] = walls.low[cell] / meanSize;
      high[cell] = walls.high[cell] / meanSize;
      spring[cell] = 0.5 * walls.stiffness[cell] * meanSize * meanSize;
      spare[cell] = members[cell].length - (cell < problem.minCells ? 1 : 0);
    }
  }
}
