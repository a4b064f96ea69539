import type { Random } from "@cell/model";
import type { Incumbent } from "./incumbent.js";
import type { Ledger } from "./ledger.js";
import { Neighbourhood, NOBODY } from "./neighbourhood.js";

const TENURE = 4;
const TENURE_SPREAD = 8;
const PRICE_RISE = 1.3;
const PRICE_FALL = 0.93;

/**
 * The tabu search proper: takes the best allowed move, uphill or down, and for some steps forbids
 * the way back. Each cell has its own price for breaking a rule, which rises while it does.
 */
export class Walk {
  private readonly ledger: Ledger;
  private readonly random: Random;
  private readonly moves: Neighbourhood;
  /** Per pair of cells: its best move, and the step from which that must be sought again. */
  private readonly pairGain: Float64Array;
  private readonly pairNode: Int32Array;
  private readonly pairPartner: Int32Array;
  private readonly pairExpiry: Int32Array;
  /** The cells whose nodes or price have changed since their pairs were scanned. */
  private readonly stale: Uint8Array;
  private readonly leastPrice: number;
  private readonly mostPrice: number;

  constructor(ledger: Ledger, random: Random) {
    const { maxCells, nodeCount, flows } = ledger.problem;
    const pairs = (maxCells * (maxCells - 1)) / 2;
    this.ledger = ledger;
    this.random = random;
    this.moves = new Neighbourhood(ledger);
    this.pairGain = new Float64Array(pairs);
    this.pairNode = new Int32Array(pairs);
    this.pairPartner = new Int32Array(pairs);
    this.pairExpiry = new Int32Array(pairs);
    this.stale = new Uint8Array(maxCells);
    const total = flows.weight.reduce((sum, flow) => sum + flow, 1);
    this.leastPrice = flows.weight.reduce((least, flow) => Math.min(least, flow), total) / 16;
    this.mostPrice = total * 1e6;
    this.moves.price.fill(total / nodeCount / 8);
  }

  /** Walks until `patience` steps in a row have not improved on `best`. */
  run(best: Incumbent, patience: number): void {
    const { ledger, moves } = this;
    this.stale.fill(1);
    for (let idle = 0; idle < patience; idle++) {
      moves.step++;
      moves.record = best.breach === 0 ? best.cut : Infinity;
      this.takeBestMove();
      this.raisePrices();
      if (best.consider(ledger)) idle = 0;
    }
  }

  /** Lifts every tabu. */
  forget(): void {
    this.moves.tabuUntil.fill(0, 0);
    this.moves.step = 0;
  }

  /** Moves a node, and forbids its return for a while. */
  shift(node: number, to: number): void {
    const { ledger, moves, stale } = this;
    const from = ledger.cellOf[node];
    const opensOrCloses = ledger.headcount[from] === 1 || ledger.headcount[to] === 0;
    ledger.move(node, to);
    moves.tabuUntil[from * ledger.nodeCount + node] =
      moves.step + TENURE + this.random.int(TENURE_SPREAD);
    // Pairs are remembered by their places among the open cells, which have now changed.
    if (opensOrCloses) stale.fill(1);
    stale[from] = 1;
    stale[to] = 1;
  }

  private takeBestMove(): void {
    const { ledger, moves, stale, pairGain, pairExpiry } = this;
    const { cells } = ledger;
    const { step } = moves;
    // One empty cell stands for all that could be opened.
    const reach = Math.min(ledger.cellCount + 1, cells.length);
    let bestGain = -Infinity;
    let bestPair = -1;
    let bestOne = 0;
    let bestOther = 0;
    let pair = 0;
    for (let high = 1; high < reach; high++) {
      const other = cells[high];
      for (let low = 0; low < high; low++, pair++) {
        const one = cells[low];
        if ((stale[one] | stale[other]) !== 0 || pairExpiry[pair] <= step) {
          moves.scan(one, other);
          pairGain[pair] = moves.gain;
          pairExpiry[pair] = moves.expiry;
          this.pairNode[pair] = moves.node;
          this.pairPartner[pair] = moves.partner;
        }
        if (pairGain[pair] > bestGain) {
          bestGain = pairGain[pair];
          bestPair = pair;
          bestOne = one;
          bestOther = other;
        }
      }
    }
    for (let place = 0; place < reach; place++) stale[cells[place]] = 0;
    ledger.work += 8 + (pair >> 1);
    if (bestPair < 0) return;

    const node = this.pairNode[bestPair];
    const partner = this.pairPartner[bestPair];
    const from = ledger.cellOf[node];
    this.shift(node, bestOne + bestOther - from);
    if (partner !== NOBODY) this.shift(partner, from);
    this.lowerPrice(bestOne);
    this.lowerPrice(bestOther);
  }

  private lowerPrice(cell: number): void {
    const { price } = this.moves;
    if (this.ledger.breach[cell] > 0) return;
    price[cell] = Math.max(price[cell] * PRICE_FALL, this.leastPrice);
  }

  private raisePrices(): void {
    const { cells, cellCount, breach, broken } = this.ledger;
    const { price } = this.moves;
    if (broken === 0) return;
    for (let place = 0; place < cellCount; place++) {
      const cell = cells[place];
      if (breach[cell] === 0) continue;
      price[cell] = Math.min(price[cell] * PRICE_RISE, this.mostPrice);
      this.stale[cell] = 1;
    }
  }
}
