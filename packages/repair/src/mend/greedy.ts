// The greedy repair of Lozano et al., "Cell formation using sequence information and neural
// networks", which empties cells that are too large; here it also fills those that are too small.
import type { Draft } from "../state/draft.js";

/** Once a move is known, a step looks no further than this much work. Only large plants reach it. */
const STEP_WORK = 20_000;

/** The best move so far that lessens the faults. */
class Choice {
  node = -1;
  to = -1;
  private harmless = false;
  private ratio = -Infinity;

  constructor(private readonly draft: Draft) {}

  /** A move that breaks nothing new comes first, then the least flow lost per fault mended. */
  offer(node: number, to: number, gain: number, mended: number): void {
    const harmless = this.draft.admits(to, node);
    const ratio = gain / mended;
    if (this.node >= 0 && (harmless === this.harmless ? ratio <= this.ratio : !harmless)) return;
    this.node = node;
    this.to = to;
    this.harmless = harmless;
    this.ratio = ratio;
  }
}

/** Moves one node at a time, each lessening the faults, until no such move is left. */
export function repairGreedily(draft: Draft): void {
  const flowTo = new Float64Array(draft.loads.length);
  // Fractional sizes can make each step tiny; plain faults need one move a node at most.
  let movesLeft = 4 * draft.problem.nodeCount;
  for (let moved = true; moved; ) {
    moved = false;
    for (let cell = 0; cell < draft.members.length; cell++) {
      while (movesLeft > 0 && draft.fault(cell) > 0) {
        const choice = new Choice(draft);
        offerDepartures(draft, cell, choice, flowTo);
        if (draft.loads[cell] < draft.problem.minSize) offerArrivals(draft, cell, choice);
        if (choice.node < 0) break;
        draft.move(choice.node, choice.to);
        movesLeft--;
        moved = true;
      }
    }
  }
}

function offerDepartures(draft: Draft, cell: number, choice: Choice, flowTo: Float64Array): void {
  const limit = draft.work + STEP_WORK;
  if (draft.openCells < draft.problem.maxCells) draft.emptyCell();
  for (const node of draft.members[cell]) {
    if (choice.node >= 0 && draft.work > limit) return;
    draft.tally(node, flowTo);
    for (let to = 0; to < draft.members.length; to++) {
      if (to === cell || !draft.keepsCount(node, to)) continue;
      const mended = -draft.moveFault(node, to);
      if (mended > 0) choice.offer(node, to, flowTo[to] - flowTo[cell], mended);
    }
  }
}

function offerArrivals(draft: Draft, cell: number, choice: Choice): void {
  const limit = draft.work + STEP_WORK;
  const { nodeCount, flows } = draft.problem;
  const offer = (node: number): boolean => {
    if (draft.cellOf[node] !== cell && draft.keepsCount(node, cell)) {
      const mended = -draft.moveFault(node, cell);
      if (mended > 0) choice.offer(node, cell, draft.moveGain(node, cell), mended);
    }
    return choice.node >= 0 && draft.work > limit;
  };
  // Neighbours go first, in case the look is cut short.
  for (const member of draft.members[cell]) {
    if (flows.neighbour.subarray(flows.start[member], flows.start[member + 1]).some(offer)) return;
  }
  for (let node = 0; node < nodeCount; node++) if (offer(node)) return;
}
