import { Partition } from "@cell/repair/internal";
import type { CellFlows } from "../cell-flows/cell-flows.js";
import { KernelFlowTable } from "../cell-flows/matrix.js";
import { ScannedFlows } from "../cell-flows/scan.js";
import { FlowTable } from "../cell-flows/table.js";
import type { Kernel, Workspace } from "../sweep/kernel.js";
import type { ScaledProblem } from "./scaled-problem.js";
import { SizePenalties } from "./size-penalties.js";
import type { WholeFlows } from "./whole-flows.js";

/** The most nodes for a full matrix, which then takes 64 MB. */
const MATRIX_NODES = 4000;

/**
 * The layout that is being annealed. Sizes may pass their limits. "Apart" and the number of cells
 * always hold, as the first `minCells` cells are never emptied.
 */
export class State extends Partition {
  readonly cellFlows: CellFlows;
  readonly penalties: SizePenalties;
  /** The kernel's memory, if the flows to cells are kept there. */
  readonly workspace: Workspace | null;
  readonly flows: WholeFlows;
  /** The sum of the base temperatures of each cell's nodes. */
  readonly temperatureSum: Float64Array;
  /** The flow inside all cells, in whole units. */
  intracell = 0;
  private readonly baseTemperature: Float64Array;

  constructor(
    { problem, flows, baseTemperature }: ScaledProblem,
    readonly cellCount: number,
    kernel: Kernel | null,
  ) {
    super(problem, cellCount);
    this.flows = flows;
    this.baseTemperature = baseTemperature;
    this.temperatureSum = new Float64Array(cellCount);
    const { nodeCount, apart } = problem;
    // A matrix or a table is kept only where it is no larger than a few copies of the flows.
    const dense = nodeCount <= MATRIX_NODES && nodeCount * nodeCount <= 12 * flows.weight.length;
    const tabled = cellCount * nodeCount <= 3 * flows.weight.length;
    this.workspace =
      dense && kernel ? kernel.allot(nodeCount, cellCount, apart.neighbour.length) : null;
    this.cellFlows = this.workspace
      ? new KernelFlowTable(flows, this.cellOf, cellCount, this.workspace)
      : new (tabled ? FlowTable : ScannedFlows)(flows, this.cellOf, cellCount);
    this.penalties = new SizePenalties(this.loads);
  }

  /** Takes up a layout, and numbers its cells from the largest down. */
  arrange(assignment: Int32Array): void {
    const { sizes, nodeCount } = this.problem;
    const loads = new Map<number, number>();
    for (let node = 0; node < nodeCount; node++) {
      loads.set(assignment[node], (loads.get(assignment[node]) ?? 0) + sizes[node]);
    }
    const ranked = [...loads].sort((one, other) => other[1] - one[1]);
    const rankOf = new Map(ranked.map(([cell], rank) => [cell, rank]));
    for (const members of this.members) members.length = 0;
    this.loads.fill(0);
    this.openCells = 0;
    this.temperatureSum.fill(0);
    for (let node = 0; node < nodeCount; node++) {
      this.place(node, rankOf.get(assignment[node]) as number);
    }
    this.cellFlows.reset();
    this.intracell = 0;
    for (let node = 0; node < nodeCount; node++) {
      this.intracell += this.cellFlows.of(node, this.cellOf[node]) / 2;
    }
  }

  /** Whether a node's cell can do without it. */
  mayLeave(node: number): boolean {
    const cell = this.cellOf[node];
    return cell >= this.problem.minCells || this.members[cell].length > 1;
  }

  /** Moves a node, which adds `gain` to the flow inside cells. */
  move(node: number, to: number, gain: number): void {
    this.cellFlows.moved(node, this.cellOf[node], to);
    this.record(node, to, gain);
  }

  /** Counts a move that the flows to cells already reflect. */
  record(node: number, to: number, gain: number): void {
    const from = this.cellOf[node];
    this.intracell += gain;
    this.temperatureSum[from] -= this.baseTemperature[node];
    this.leave(node);
    this.penalties.update(from);
    this.place(node, to);
  }

  /** Moves a node whose gain is not yet known. */
  moveTo(node: number, to: number): void {
    this.move(node, to, this.cellFlows.of(node, to) - this.cellFlows.of(node, this.cellOf[node]));
  }

  /** Whether every cell in use keeps the size limits. */
  isValid(): boolean {
    for (let cell = 0; cell < this.cellCount; cell++) if (this.misfit(cell) > 0) return false;
    return true;
  }

  private place(node: number, cell: number): void {
    this.enter(node, cell);
    this.temperatureSum[cell] += this.baseTemperature[node];
    this.penalties.update(cell);
  }
}
