import type { Random } from "@cell/model";
import type { Draft } from "../state/draft.js";

/** The nodes outside a faulty cell that one link of a chain considers. */
const PARTNERS = 400;

/** The move or swap that adds least to the faults, and of those the one that keeps most flow. */
class Link {
  node = -1;
  private to = -1;
  private partner = -1;
  private fault = Infinity;
  private gain = -Infinity;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {}

  offerMove(node: number, to: number): void {
    if (this.draft.keepsCount(node, to)) this.offer(node, to, -1, this.draft.moveFault(node, to));
  }

  offerSwap(node: number, partner: number): void {
    const { sizes } = this.draft.problem;
    const fault = this.draft.swapFault(node, partner);
    const cell = this.draft.cellOf[node];
    const idle = fault === 0 && sizes[node] === sizes[partner] && !this.draft.clashes(node, cell);
    if (!idle) this.offer(node, -1, partner, fault);
  }

  /** Makes the change, and gives the nodes that it moved. */
  apply(): number[] {
    if (this.node < 0) return [];
    if (this.partner < 0) this.draft.move(this.node, this.to);
    else this.draft.swap(this.node, this.partner);
    return this.partner < 0 ? [this.node] : [this.node, this.partner];
  }

  private offer(node: number, to: number, partner: number, fault: number): void {
    if (fault > this.fault) return;
    // Flow decides only between changes that mend something; on a plateau it would cause cycles.
    let gain = this.random.float();
    if (fault < 0) {
      gain = partner < 0 ? this.draft.moveGain(node, to) : this.draft.swapGain(node, partner);
    }
    if (fault === this.fault && gain <= this.gain) return;
    this.node = node;
    this.to = to;
    this.partner = partner;
    this.fault = fault;
    this.gain = gain;
  }
}

/**
 * Mends what single moves cannot, by a chain of moves and swaps that passes a fault from cell to
 * cell until one absorbs it. It stops at the first valid layout, and says whether it reached one.
 */
export function repairByChains(draft: Draft, random: Random, work: number): boolean {
  const { nodeCount } = draft.problem;
  const limit = draft.work + work;
  const restsUntil = new Int32Array(nodeCount);
  for (let step = 1; ; step++) {
    const faulty = [...draft.members.keys()].filter((cell) => draft.fault(cell) > 0);
    if (faulty.length === 0) return true;
    if (draft.work > limit) return false;

    const cell = faulty[random.int(faulty.length)];
    const inside = draft.members[cell].filter((node) => restsUntil[node] < step);
    const link = new Link(draft, random);
    for (const node of inside) {
      for (let to = 0; to < draft.members.length; to++) if (to !== cell) link.offerMove(node, to);
    }
    const first = random.int(nodeCount);
    for (let offset = 0; offset < Math.min(nodeCount, PARTNERS); offset++) {
      const partner = (first + offset) % nodeCount;
      if (draft.cellOf[partner] === cell || restsUntil[partner] >= step) continue;
      link.offerMove(partner, cell);
      for (const node of inside) link.offerSwap(node, partner);
    }
    // A node that has just moved rests, so that the chain does not undo itself.
    for (const node of link.apply()) restsUntil[node] = step + 1 + random.int(4);
  }
}
