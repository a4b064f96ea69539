import type { SparseMatrix } from "@cell/model";
import type { State } from "./state.js";

/** As a move's partner: the node goes alone. */
export const NO_PARTNER = -1;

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
export class MoveOutcomes {
  /** The flow between two nodes, in a square table. */
  readonly flowBetween: Float64Array;
  /** 1 for two nodes that must be apart; empty where none must. */
  readonly apartBetween: Float64Array;
  private readonly state: State;

  constructor(state: State) {
    const { nodeCount, flows, apart } = state.problem;
    this.state = state;
    this.flowBetween = toTable(nodeCount, flows);
    this.apartBetween =
      apart.neighbour.length > 0 ? toTable(nodeCount, apart) : new Float64Array(0);
  }

  /** The flow between cells. */
  cut(node: number, to: number, partner: number): number {
    const { flowTo, cellOf, nodeCount, cut } = this.state;
    const fromRow = cellOf[node] * nodeCount;
    const toRow = to * nodeCount;
    const alone = cut + flowTo[fromRow + node] - flowTo[toRow + node];
    if (partner === NO_PARTNER) return alone;
    const stillCut = 2 * this.flowBetween[node * nodeCount + partner];
    return alone + flowTo[toRow + partner] - flowTo[fromRow + partner] + stillCut;
  }

  /** Whether the layout would keep every rule. */
  isValid(node: number, to: number, partner: number): boolean {
    const { state } = this;
    const { violation, loads, members } = state;
    const { sizes } = state.problem;
    const from = state.cellOf[node];
    if (state.invalidCells > (violation[from] > 0 ? 1 : 0) + (violation[to] > 0 ? 1 : 0))
      return false;
    if (state.relocations?.costAfter(node, from, to, partner)) return false;
    const shift = partner === NO_PARTNER ? sizes[node] : sizes[node] - sizes[partner];
    const staysOpen = members[from].length > 1 || partner !== NO_PARTNER;
    if (state.sizeViolation(loads[to] + shift) > 0) return false;
    if (staysOpen && state.sizeViolation(loads[from] - shift) > 0) return false;
    return this.apartBetween.length === 0 || this.clashes(node, from, to, partner) === 0;
  }

  private clashes(node: number, from: number, to: number, partner: number): number {
    const { clashes, clashesWith, nodeCount } = this.state;
    const fromRow = from * nodeCount;
    const toRow = to * nodeCount;
    const alone =
      clashes[from] + clashes[to] + clashesWith[toRow + node] - clashesWith[fromRow + node];
    if (partner === NO_PARTNER) return alone;
    const stillApart = 2 * this.apartBetween[node * nodeCount + partner];
    return alone + clashesWith[fromRow + partner] - clashesWith[toRow + partner] - stillApart;
  }
}
