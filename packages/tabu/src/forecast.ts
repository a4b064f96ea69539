import type { SparseMatrix } from "@cell/model";
import type { Ledger } from "./ledger.js";

/** As a move's partner: the node goes alone. */
export const NOBODY = -1;

function toTable(order: number, { start, neighbour, weight }: SparseMatrix): Float64Array {
  const table = new Float64Array(order * order);
  for (let row = 0; row < order; row++) {
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      table[row * order + neighbour[entry]] = weight[entry];
    }
  }
  return table;
}

/** What would follow if `node` went to the cell `to`, and `partner`, if any, took its place. */
export class Forecast {
  /** The flow between two nodes, in a square table. */
  readonly flowBetween: Float64Array;
  /** 1 for two nodes that must be apart; empty where none must. */
  readonly apartBetween: Float64Array;
  private readonly ledger: Ledger;

  constructor(ledger: Ledger) {
    const { nodeCount, flows, apart } = ledger.problem;
    this.ledger = ledger;
    this.flowBetween = toTable(nodeCount, flows);
    this.apartBetween =
      apart.neighbour.length > 0 ? toTable(nodeCount, apart) : new Float64Array(0);
  }

  /** The flow between cells. */
  cut(node: number, to: number, partner: number): number {
    const { flowTo, cellOf, nodeCount, cut } = this.ledger;
    const fromRow = cellOf[node] * nodeCount;
    const toRow = to * nodeCount;
    const alone = cut + flowTo[fromRow + node] - flowTo[toRow + node];
    if (partner === NOBODY) return alone;
    const stillCut = 2 * this.flowBetween[node * nodeCount + partner];
    return alone + flowTo[toRow + partner] - flowTo[fromRow + partner] + stillCut;
  }

  /** Whether every cell would keep the rules of size and "apart". */
  isValid(node: number, to: number, partner: number): boolean {
    const { ledger } = this;
    const { breach, load, headcount } = ledger;
    const { sizes } = ledger.problem;
    const from = ledger.cellOf[node];
    if (ledger.broken > (breach[from] > 0 ? 1 : 0) + (breach[to] > 0 ? 1 : 0)) return false;
    const shift = partner === NOBODY ? sizes[node] : sizes[node] - sizes[partner];
    const staysOpen = headcount[from] > 1 || partner !== NOBODY;
    if (ledger.sizeBreach(load[to] + shift) > 0) return false;
    if (staysOpen && ledger.sizeBreach(load[from] - shift) > 0) return false;
    return this.apartBetween.length === 0 || this.clashes(node, from, to, partner) === 0;
  }

  private clashes(node: number, from: number, to: number, partner: number): number {
    const { clashes, clashesWith, nodeCount } = this.ledger;
    const fromRow = from * nodeCount;
    const toRow = to * nodeCount;
    const alone =
      clashes[from] + clashes[to] + clashesWith[toRow + node] - clashesWith[fromRow + node];
    if (partner === NOBODY) return alone;
    const stillApart = 2 * this.apartBetween[node * nodeCount + partner];
    return alone + clashesWith[fromRow + partner] - clashesWith[toRow + partner] - stillApart;
  }
}
