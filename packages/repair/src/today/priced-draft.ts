import { Draft } from "../state/draft.js";
import type { Relocations } from "../state/relocations.js";

/** A draft whose gains count a price for each relocation, as if it were flow to today's cell. */
export class PricedDraft extends Draft {
  /** At first it is more than any flow can gain. */
  price = 100 * this.problem.totalFlow || 1;

  override tally(node: number, flowTo: Float64Array): void {
    super.tally(node, flowTo);
    const home = (this.relocations as Relocations).home[node];
    if (home >= 0) flowTo[home] += this.charge(node, -1) - this.charge(node, home);
  }

  override moveGain(node: number, to: number): number {
    return super.moveGain(node, to) + this.charge(node, this.cellOf[node]) - this.charge(node, to);
  }

  private charge(node: number, cell: number): number {
    return this.price * (this.relocations as Relocations).weight(node, cell);
  }
}
