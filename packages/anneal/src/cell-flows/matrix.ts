import type { WholeFlows } from "../state/whole-flows.js";
import type { Workspace } from "../sweep/kernel.js";
import { FlowTable } from "./table.js";

/** The table in the kernel's memory, updated from a full matrix of the flows. */
export class KernelFlowTable extends FlowTable {
  constructor(
    flows: WholeFlows,
    cellOf: Int32Array,
    cellCount: number,
    private readonly workspace: Workspace,
  ) {
    super(flows, cellOf, cellCount, workspace.table);
    const { start, neighbour, weight } = flows;
    const { matrix, stride } = workspace;
    for (let node = 0; node < cellOf.length; node++) {
      for (let entry = start[node]; entry < start[node + 1]; entry++) {
        matrix[node * stride + neighbour[entry]] = weight[entry];
      }
    }
  }

  override moved(node: number, from: number, to: number): void {
    this.workspace.transfer(node, from, to);
    this.work += this.stride >> 5;
  }

  protected override between(node: number, other: number): number {
    return this.workspace.matrix[node * this.stride + other];
  }
}
