import { MoveOutcomes, NO_PARTNER } from "./move-outcomes.js";
import type { Penalties } from "./penalties.js";
import type { State } from "./state.js";
import type { TabuList } from "./tabu-list.js";

/**
 * Finds the best move or swap that is not tabu. A move's gain is the flow that it brings inside
 * cells, less the rise in penalties.
 *
 * A swap gains no more than its two halves would alone, so to beat the best so far, one half must
 * be able to gain over half as much. Few can, and only their swaps are priced.
 */
export class Neighbourhood {
  /** The move found: `node` goes to `to`, and `partner`, if any, takes its place. */
  node: number = NO_PARTNER;
  to: number = 0;
  partner: number = NO_PARTNER;
  gain: number = -Infinity;
  private readonly state: State;
  private readonly penalties: Penalties;
  private readonly tabus: TabuList;
  private readonly outcomes: MoveOutcomes;
  private readonly flowBetween: Float64Array;
  private readonly apartPairs: number;
  /** The nodes that differ in size from the first. With none, no swap changes a load. */
  private readonly oddSizes: number;
  /** Whether a swap can change a penalty. */
  private readonly swapsChangePenalties: boolean;

  constructor(state: State, penalties: Penalties, tabus: TabuList) {
    const { apart, sizes } = state.problem;
    this.state = state;
    this.penalties = penalties;
    this.tabus = tabus;
    this.outcomes = new MoveOutcomes(state);
    this.flowBetween = this.outcomes.flowBetween;
    this.apartPairs = apart.neighbour.length >> 1;
    this.oddSizes = sizes.filter((size) => size !== sizes[0]).length;
    this.swapsChangePenalties = this.apartPairs + this.oddSizes > 0 || state.relocations !== null;
  }

  /** Finds the best allowed move, and says whether there is any. */
  scan(): boolean {
    const { state, penalties } = this;
    const hasApart = this.apartPairs > 0;
    const hasSizes = this.oddSizes > 0;
    const { nodeCount, cellOf, flowTo, mostFlowOut, clashesWith, cells, reach } = state;
    const { step, barredUntil, frozenUntil, aspiration } = this.tabus;
    penalties.assess();
    const { price, excess, shortfall, entryCost, mostShortfall } = penalties;
    // Swaps that cannot mend an invalid layout would only put off the move that does.
    const swapping = state.invalidCells === 0 || hasSizes || hasApart;
    // A tabu move or swap meets the aspiration only if the node or its partner can gain more than this.
    const tabuThreshold = Math.min(state.cut - aspiration, (state.cut - aspiration) / 2);
    // The bounds below leave out relocations, so `best` is lowered by the most that those can save.
    const allowance = penalties.relocationPenalty();
    let best = -Infinity;
    let work = nodeCount;
    this.gain = best;

    for (let node = 0; node < nodeCount; node++) {
      const from = cellOf[node];
      let ownFlow = flowTo[from * nodeCount + node];
      if (hasApart) ownFlow -= price[from] * clashesWith[from * nodeCount + node];
      const mostFlowGain = mostFlowOut[node] - ownFlow;
      const mostGain = mostFlowGain + excess[from] + mostShortfall;
      if (mostGain <= best && 2 * (hasSizes ? mostGain : mostFlowGain) <= best) continue;
      const frozen = frozenUntil[node] > step;
      if (frozen && mostGain <= tabuThreshold) continue;

      let mostOut = 0;
      for (let place = 0; place < reach; place++) {
        const to = cells[place];
        if (to === from) continue;
        const flow = flowTo[to * nodeCount + node];
        if (flow > mostOut) mostOut = flow;
        const upperBound = flow - ownFlow + excess[from] + shortfall[to];
        const mayMove = upperBound - entryCost[to] > best;
        const maySwap = swapping && 2 * (hasSizes ? upperBound : flow - ownFlow) > best;
        if (!mayMove && !maySwap) continue;
        const tabu = frozen || barredUntil[to * nodeCount + node] > step;
        if (tabu && upperBound <= tabuThreshold) continue;
        if (mayMove) this.tryMove(node, from, to, tabu);
        if (maySwap) this.trySwaps(node, from, to, tabu);
        best = this.gain - allowance;
      }
      mostFlowOut[node] = mostOut;
      work += reach;
    }
    state.work += work;
    if (state.relocations) this.tryReopening(state.relocations.home);
    return this.gain > -Infinity;
  }

  /** The scan takes all empty cells as alike, but a node's cell of today is not. */
  private tryReopening(home: Int32Array): void {
    const { cellOf, members, nodeCount } = this.state;
    const { step, barredUntil, frozenUntil } = this.tabus;
    for (let node = 0; node < nodeCount; node++) {
      const to = home[node];
      if (to < 0 || members[to].length > 0) continue;
      const tabu = Math.max(frozenUntil[node], barredUntil[to * nodeCount + node]) > step;
      this.penalties.paid[to] = 0;
      this.tryMove(node, cellOf[node], to, tabu);
    }
  }

  private tryMove(node: number, from: number, to: number, tabu: boolean): void {
    const { state, penalties } = this;
    const { flowTo, members, loads, nodeCount, problem } = state;
    const closes = members[from].length === 1;
    state.work += 2;
    if ((closes || state.relocations) && !state.keepsCount(node, to)) return;
    const size = problem.sizes[node];
    const left = penalties.penalty(from, loads[from] - size);
    const after = (closes ? 0 : left) + penalties.penalty(to, loads[to] + size);
    let gain = flowTo[to * nodeCount + node] - flowTo[from * nodeCount + node];
    gain += penalties.paid[from] + penalties.paid[to] - after;
    if (this.apartPairs > 0) gain += penalties.clashSaving(node, from, to);
    if (state.relocations) gain += penalties.relocationSaving(node, from, to, NO_PARTNER);
    if (gain <= this.gain || (tabu && !this.aspires(node, to, NO_PARTNER))) return;
    this.gain = gain;
    this.node = node;
    this.to = to;
    this.partner = NO_PARTNER;
  }

  private trySwaps(node: number, from: number, to: number, tabu: boolean): void {
    const { state, flowBetween } = this;
    const { flowTo, members, nodeCount } = state;
    // Swapping two lone nodes would only rename their cells.
    if (members[from].length === 1 && members[to].length === 1 && !state.relocations) return;
    const fromRow = from * nodeCount;
    const toRow = to * nodeCount;
    const nodeRow = node * nodeCount;
    const partners = members[to];
    const nodeGain = flowTo[toRow + node] - flowTo[fromRow + node];
    // The loop knows no rules: it only passes over the swaps that no saving in penalties could lift.
    const saving = this.swapsChangePenalties ? this.mostSaving(node, from, to) : 0;
    let threshold = this.gain - saving;
    for (let place = 0; place < partners.length; place++) {
      const partner = partners[place];
      const partnerGain = flowTo[fromRow + partner] - flowTo[toRow + partner];
      const flow = nodeGain + partnerGain - 2 * flowBetween[nodeRow + partner];
      if (flow <= threshold) continue;
      this.trySwap(node, to, partner, flow, tabu);
      threshold = this.gain - saving;
    }
    state.work += 2 + partners.length;
  }

  /** `flow` is what the swap brings inside cells. */
  private trySwap(node: number, to: number, partner: number, flow: number, tabu: boolean): void {
    const { state, tabus } = this;
    const from = state.cellOf[node];
    const gain = this.swapsChangePenalties ? flow + this.saving(node, from, to, partner) : flow;
    if (gain <= this.gain) return;
    const barred =
      tabu ||
      tabus.frozenUntil[partner] > tabus.step ||
      tabus.barredUntil[from * state.nodeCount + partner] > tabus.step;
    if (barred && !this.aspires(node, to, partner)) return;
    this.gain = gain;
    this.node = node;
    this.to = to;
    this.partner = partner;
  }

  /** The fall in penalties from a swap. */
  private saving(node: number, from: number, to: number, partner: number): number {
    const { penalties, state } = this;
    const { loads, problem } = state;
    const shift = problem.sizes[node] - problem.sizes[partner];
    const after =
      penalties.penalty(from, loads[from] - shift) + penalties.penalty(to, loads[to] + shift);
    let saved = penalties.paid[from] + penalties.paid[to] - after;
    if (state.relocations) saved += penalties.relocationSaving(node, from, to, partner);
    if (this.apartPairs === 0) return saved;
    const stillApart = this.outcomes.apartBetween[node * state.nodeCount + partner];
    const alone = penalties.clashSaving(node, from, to) + penalties.clashSaving(partner, to, from);
    return saved + alone + stillApart * (penalties.price[from] + penalties.price[to]);
  }

  /** An upper bound on `saving`, whatever the partner. */
  private mostSaving(node: number, from: number, to: number): number {
    const { penalties, state } = this;
    const saved =
      (this.oddSizes > 0 ? penalties.paid[from] + penalties.paid[to] : 0) +
      penalties.relocationPenalty();
    if (this.apartPairs === 0) return saved;
    const ended = state.clashes[to] + Math.min(1, state.clashesWith[to * state.nodeCount + node]);
    return saved + penalties.clashSaving(node, from, to) + ended * penalties.price[to];
  }

  private aspires(node: number, to: number, partner: number): boolean {
    const { outcomes } = this;
    return (
      outcomes.cut(node, to, partner) < this.tabus.aspiration && outcomes.isValid(node, to, partner)
    );
  }
}
