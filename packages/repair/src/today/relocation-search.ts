import type { Draft } from "../state/draft.js";
import type { Relocations } from "../state/relocations.js";

/** The search recurses once for each node that it decides. */
const MOST_DEPTH = 2000;

/**
 * A complete search for a valid layout within the limits on relocation. Undecided nodes wait in
 * today's cells, and it decides next a node that could mend a fault, so its depth stays small.
 */
export class RelocationSearch {
  private readonly relocations: Relocations;
  private readonly decided: Uint8Array;
  /** The least that each node moves and spends under any label. */
  private readonly leastMoved: Float64Array;
  private readonly leastSpent: Float64Array;
  private complete = true;

  constructor(
    private readonly draft: Draft,
    private readonly limit: number,
  ) {
    const relocations = draft.relocations as Relocations;
    const { machines, pins } = relocations.today;
    const least = (amount: (node: number, label: number) => number): Float64Array =>
      Float64Array.from(draft.cellOf, (_, node) => {
        const labels = machines.neighbour.subarray(machines.start[node], machines.start[node + 1]);
        const allowed = pins[node] >= 0 ? [pins[node]] : [-1, ...labels];
        return Math.min(...allowed.map((label) => amount(node, label)));
      });
    this.relocations = relocations;
    this.decided = new Uint8Array(draft.cellOf.length);
    this.leastMoved = least((node, label) => relocations.movedBy(node, label));
    this.leastSpent = least((node, label) => relocations.spentBy(node, label));
  }

  /** Leaves the draft at a valid layout if it finds one. */
  run(): "valid" | "impossible" | "gave-up" {
    if (this.search(0)) return "valid";
    return this.complete ? "impossible" : "gave-up";
  }

  private search(depth: number): boolean {
    const { draft, decided } = this;
    draft.work += 50 + 4 * decided.length;
    if (!this.mayFinish()) return false;
    if (draft.isValid()) return true;
    if (draft.work > this.limit || depth > MOST_DEPTH) this.complete = false;
    const node = this.complete ? this.nextNode() : -1;
    if (node < 0) return false;
    const from = draft.cellOf[node];
    const choices = this.choices(node);
    decided[node] = 1;
    for (const cell of choices) {
      draft.move(node, cell);
      if (this.search(depth + 1)) return true;
      if (!this.complete) break;
    }
    draft.move(node, from);
    decided[node] = 0;
    return false;
  }

  /** Whether the limits cover the decisions so far and the least that ends each cell's overflow. */
  private mayFinish(): boolean {
    const { draft, relocations, decided } = this;
    const { sizes, maxSize, maxCells } = draft.problem;
    let [moved, spent, certainCells] = [0, 0, 0];
    for (const [cell, nodes] of draft.members.entries()) {
      let [overflow, largest, cheapest, certain] = [draft.loads[cell] - maxSize, 0, Infinity, 0];
      for (const node of nodes) {
        moved += decided[node] ? relocations.movedBy(node, cell) : this.leastMoved[node];
        spent += decided[node] ? relocations.spentBy(node, cell) : this.leastSpent[node];
        if (decided[node]) certain = 1;
        else if (this.leavesFreely(node, cell)) overflow -= sizes[node];
        else {
          largest = Math.max(largest, sizes[node]);
          cheapest = Math.min(cheapest, relocations.spentBy(node, -1));
        }
      }
      certainCells += certain;
      if (overflow <= 0) continue;
      if (largest === 0) return false;
      moved += Math.ceil(overflow / largest);
      spent += Math.ceil(overflow / largest) * cheapest;
    }
    return certainCells <= maxCells && relocations.excess(moved, spent) === 0;
  }

  /** False only for a node that stands wholly in this cell today, and so pays in full to leave. */
  private leavesFreely(node: number, cell: number): boolean {
    return this.relocations.home[node] !== cell || this.relocations.movedBy(node, cell) > 0;
  }

  /** The undecided node whose move mends most, and of those the cheapest; −1 if none is left. */
  private nextNode(): number {
    const { draft, relocations } = this;
    const { minSize, maxCells } = draft.problem;
    const spare = draft.emptyCell();
    const short = draft.members.findIndex((it, cell) => it.length && draft.loads[cell] < minSize);
    let [best, least] = [-1, Infinity];
    for (const [node, cell] of draft.cellOf.entries()) {
      if (this.decided[node]) continue;
      const to = short < 0 || short === cell ? spare : short;
      const closing = draft.openCells > maxCells || cell === short;
      const fault = closing ? -1 / draft.members[cell].length : draft.moveFault(node, to);
      const culprit = draft.loads[cell] > draft.problem.maxSize || !draft.allows(cell, node);
      const score = fault - (culprit ? 4 : 0) + relocations.weight(node, -1) / 64;
      if (score < least) [best, least] = [node, score];
    }
    return best;
  }

  /** The cells that a node can afford and shares with no decided rival, the most mending first. */
  private choices(node: number): number[] {
    const { draft, relocations, decided } = this;
    const { apart, maxCells } = draft.problem;
    const rivals = apart.neighbour.subarray(apart.start[node], apart.start[node + 1]);
    const barred = new Set(rivals.filter((it) => decided[it]).map((it) => draft.cellOf[it]));
    // Empty cells without a name today are all alike.
    const named = relocations.today.cellCount;
    const fresh = draft.emptyCell(named);
    const from = draft.cellOf[node];
    const scored = draft.members.flatMap((nodes, cell) => {
      if (barred.has(cell) || (cell >= named && cell !== fresh && nodes.length === 0)) return [];
      if (cell === from) return [{ cell, score: draft.openCells > maxCells ? 0.5 : 0 }];
      const surplus = nodes.length === 0 && draft.openCells >= maxCells ? 1 : 0;
      const weight = relocations.weight(node, cell) - relocations.weight(node, from);
      return [{ cell, score: draft.moveFault(node, cell) + surplus + weight / 64 }];
    });
    return scored.sort((one, other) => one.score - other.score).map(({ cell }) => cell);
  }
}
