import type { Workspace } from "./kernel.js";
import type { Links } from "./links.js";
import { PullTable } from "./pull-table.js";

/** A table of pulls in the kernel's memory, updated from a full matrix of the links. */
export class PullMatrix extends PullTable {
  constructor(
    links: Links,
    cellOf: Int32Array,
    cellCount: number,
    private readonly workspace: Workspace,
  ) {
    super(links, cellOf, cellCount, workspace.table);
    const { start, neighbour, weight } = links;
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

  protected override link(node: number, other: number): number {
    return this.workspace.matrix[node * this.stride + other];
  }
}
