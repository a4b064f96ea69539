import type { Ledger } from "./ledger.js";

/** In a move, stands for no node: the other one goes alone. */
export const NOBODY = -1;
const NEVER = 0x3fffffff;

/**
 * Prices the moves and swaps between two cells, and finds the best that is not tabu. A move's gain
 * is the flow that it brings inside cells, less the rise in each cell's breach at that cell's price.
 */
export class Neighbourhood {
  /** What a unit of breach costs in each cell. */
  readonly price: Float64Array;
  /** The step until which each node may not enter each cell, laid out as the ledger's tables. */
  readonly tabuUntil: Int32Array;
  /** The move found: `node` crosses to the other cell, and `partner`, if any, crosses back. */
  node: number = NOBODY;
  partner: number = NOBODY;
  gain: number = -Infinity;
  /** The first step at which a tabu ends, and another move may be better. */
  expiry: number = 0;
  /** The present step. */
  step: number = 0;
  /** Aspiration: a tabu move is allowed if it gives a valid layout that cuts less than this. */
  record: number = Infinity;
  private readonly ledger: Ledger;
  private readonly sizes: Float64Array;
  private readonly flowBetween: Float64Array;
  private readonly apartBetween: Uint8Array;
  private readonly hasApart: boolean;
  /** For each node of the two cells: the most that its crossing adds to a swap, sizes aside. */
  private readonly pull: Float64Array;
  /** What the two cells pay for their sizes now, which is the most that a move can save on them. */
  private relief: number = 0.5;

  constructor(ledger: Ledger) {
    const { nodeCount, maxCells, flows, apart, sizes } = ledger.problem;
    this.ledger = ledger;
    this.sizes = sizes;
    this.price = new Float64Array(maxCells);
    this.tabuUntil = new Int32Array(maxCells * nodeCount);
    this.pull = new Float64Array(nodeCount);
    this.hasApart = apart.neighbour.length > 0;
    this.flowBetween = new Float64Array(nodeCount * nodeCount);
    this.apartBetween = new Uint8Array(nodeCount * nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
        this.flowBetween[node * nodeCount + flows.neighbour[entry]] = flows.weight[entry];
      }
      for (let entry = apart.start[node]; entry < apart.start[node + 1]; entry++) {
        this.apartBetween[node * nodeCount + apart.neighbour[entry]] = 1;
      }
    }
  }

  /** Finds the best move between an open cell and another, which may be empty. */
  scan(one: number, other: number): void {
    const { headcount, load } = this.ledger;
    this.gain = -Infinity;
    this.expiry = NEVER;
    this.relief = this.fine(one, load[one]);
    if (headcount[other] === 0) {
      if (headcount[one] > 1) this.scanMoves(one, other);
      return;
    }
    this.relief += this.fine(other, load[other]);
    const outward = this.scanMoves(one, other);
    const inward = this.scanMoves(other, one);
    // Swapping two lone nodes would only rename their cells.
    if (headcount[one] + headcount[other] > 2 && outward + inward + this.relief > this.gain) {
      this.scanSwaps(one, other, inward);
    }
  }

  private fine(cell: number, load: number): number {
    return this.price[cell] * this.ledger.sizeBreach(load);
  }

  /** Tries each node of one cell in another, and gives the greatest pull among them. */
  private scanMoves(from: number, to: number): number {
    const { ledger, pull, tabuUntil, step, relief } = this;
    const { flowTo, members, load, nodeCount } = ledger;
    const count = ledger.headcount[from];
    const fromRow = from * nodeCount;
    const toRow = to * nodeCount;
    const mayLeave = count > 1 || ledger.cellCount > ledger.problem.minCells;
    let greatest = -Infinity;
    for (let place = 0; place < count; place++) {
      const node = members[fromRow + place];
      let gain = flowTo[toRow + node] - flowTo[fromRow + node];
      let most = gain;
      if (this.hasApart) {
        const clashes = ledger.clashesWith[toRow + node];
        gain += this.price[from] * ledger.clashesWith[fromRow + node] - this.price[to] * clashes;
        // In a swap, the node that it clashes with may be the one that leaves.
        most = clashes > 0 ? gain + this.price[to] : gain;
      }
      pull[node] = most;
      if (most > greatest) greatest = most;
      gain += relief;
      if (gain <= this.gain || !mayLeave) continue;
      const size = this.sizes[node];
      gain -= this.fine(to, load[to] + size) + (count > 1 ? this.fine(from, load[from] - size) : 0);
      if (gain <= this.gain) continue;
      const until = tabuUntil[toRow + node];
      if (until <= step || this.aspires(node, NOBODY, from, to, until)) {
        this.gain = gain;
        this.node = node;
        this.partner = NOBODY;
      }
    }
    ledger.work += 2 + count;
    return greatest;
  }

  /** `inward` is the greatest pull in the other cell, which rules out most rows unseen. */
  private scanSwaps(one: number, other: number, inward: number): void {
    const { ledger, pull, tabuUntil, step, relief, flowBetween, sizes } = this;
    const { members, headcount, load, nodeCount } = ledger;
    const oneRow = one * nodeCount;
    const otherRow = other * nodeCount;
    const oneEnd = oneRow + headcount[one];
    const otherEnd = otherRow + headcount[other];
    let best = this.gain;
    for (let place = oneRow; place < oneEnd; place++) {
      const node = members[place];
      const base = pull[node] + relief;
      if (base + inward <= best) continue;
      const row = node * nodeCount;
      for (let otherPlace = otherRow; otherPlace < otherEnd; otherPlace++) {
        const partner = members[otherPlace];
        let gain = base + pull[partner] - 2 * flowBetween[row + partner];
        if (gain <= best) continue;
        const shift = sizes[node] - sizes[partner];
        if (shift === 0) gain -= relief;
        else gain -= this.fine(one, load[one] - shift) + this.fine(other, load[other] + shift);
        if (this.hasApart && this.apartBetween[row + partner] === 0) {
          if (ledger.clashesWith[otherRow + node] > 0) gain -= this.price[other];
          if (ledger.clashesWith[oneRow + partner] > 0) gain -= this.price[one];
        }
        if (gain <= best) continue;
        const until = Math.max(tabuUntil[otherRow + node], tabuUntil[oneRow + partner]);
        if (until <= step || this.aspires(node, partner, one, other, until)) {
          best = gain;
          this.node = node;
          this.partner = partner;
        }
      }
      ledger.work += otherEnd - otherRow;
    }
    this.gain = best;
  }

  /** Whether a move that is tabu until some step would set a record, and so is allowed. */
  private aspires(node: number, partner: number, from: number, to: number, until: number): boolean {
    const { ledger } = this;
    const { flowTo, nodeCount, load, breach } = ledger;
    if (until < this.expiry) this.expiry = until;
    let cut = ledger.cut + flowTo[from * nodeCount + node] - flowTo[to * nodeCount + node];
    let shift = this.sizes[node];
    if (partner !== NOBODY) {
      cut += flowTo[to * nodeCount + partner] - flowTo[from * nodeCount + partner];
      cut += 2 * this.flowBetween[node * nodeCount + partner];
      shift -= this.sizes[partner];
    }
    if (cut >= this.record) return false;
    const mended = (breach[from] > 0 ? 1 : 0) + (breach[to] > 0 ? 1 : 0);
    const closes = partner === NOBODY && ledger.headcount[from] === 1;
    const misfit =
      ledger.sizeBreach(load[to] + shift) + (closes ? 0 : ledger.sizeBreach(load[from] - shift));
    if (ledger.broken > mended || misfit > 0) return false;
    return !this.hasApart || this.clashesAfter(node, partner, from, to) === 0;
  }

  private clashesAfter(node: number, partner: number, from: number, to: number): number {
    const { clashes, clashesWith, nodeCount } = this.ledger;
    const alone =
      clashes[from] +
      clashes[to] +
      clashesWith[to * nodeCount + node] -
      clashesWith[from * nodeCount + node];
    if (partner === NOBODY) return alone;
    return (
      alone +
      clashesWith[from * nodeCount + partner] -
      clashesWith[to * nodeCount + partner] -
      2 * this.apartBetween[node * nodeCount + partner]
    );
  }
}
