import { Forecast, NOBODY } from "./forecast.js";
import type { Ledger } from "./ledger.js";
import type { Prices } from "./prices.js";
import type { TabuList } from "./tabu-list.js";

/**
 * Finds the best move or swap that is not tabu. A move's gain is the flow that it brings inside
 * cells, less the rise in fines.
 *
 * A swap gains no more than its two halves would alone, so to beat the best so far, one half must
 * promise over half as much. Few do, and only their swaps are priced.
 */
export class Neighbourhood {
  /** The move found: `node` goes to `to`, and `partner`, if any, takes its place. */
  node: number = NOBODY;
  to: number = 0;
  partner: number = NOBODY;
  gain: number = -Infinity;
  private readonly ledger: Ledger;
  private readonly prices: Prices;
  private readonly tabus: TabuList;
  private readonly forecast: Forecast;
  private readonly flowBetween: Float64Array;
  private readonly apartPairs: number;
  /** The nodes that differ in size from the first. With none, no swap changes a load. */
  private readonly oddSizes: number;

  constructor(ledger: Ledger, prices: Prices, tabus: TabuList) {
    const { apart, sizes } = ledger.problem;
    this.ledger = ledger;
    this.prices = prices;
    this.tabus = tabus;
    this.forecast = new Forecast(ledger);
    this.flowBetween = this.forecast.flowBetween;
    this.apartPairs = apart.neighbour.length >> 1;
    this.oddSizes = sizes.filter((size) => size !== sizes[0]).length;
  }

  /** Finds the best allowed move, and says whether there is any. */
  scan(): boolean {
    const { ledger, prices } = this;
    const hasApart = this.apartPairs > 0;
    const hasSizes = this.oddSizes > 0;
    const { nodeCount, cellOf, flowTo, flowAbroad, clashesWith, cells, reach } = ledger;
    const { step, barredUntil, restsUntil, aspiration } = this.tabus;
    prices.assess();
    const { price, excess, shortfall, toll, mostShortfall } = prices;
    // Swaps that cannot mend an invalid layout would only put off the move that does.
    const swapping = ledger.broken === 0 || hasSizes || hasApart;
    // Of a tabu move or swap that aspires, the node or its partner promises more than this.
    const tabuBar = Math.min(ledger.cut - aspiration, (ledger.cut - aspiration) / 2);
    let best = -Infinity;
    let work = nodeCount;
    this.gain = best;

    for (let node = 0; node < nodeCount; node++) {
      const from = cellOf[node];
      let hold = flowTo[from * nodeCount + node];
      if (hasApart) hold -= price[from] * clashesWith[from * nodeCount + node];
      const mostPull = flowAbroad[node] - hold;
      const mostPromise = mostPull + excess[from] + mostShortfall;
      if (mostPromise <= best && 2 * (hasSizes ? mostPromise : mostPull) <= best) continue;
      const resting = restsUntil[node] > step;
      if (resting && mostPromise <= tabuBar) continue;

      let abroad = 0;
      for (let place = 0; place < reach; place++) {
        const to = cells[place];
        if (to === from) continue;
        const flow = flowTo[to * nodeCount + node];
        if (flow > abroad) abroad = flow;
        const promise = flow - hold + excess[from] + shortfall[to];
        const mayMove = promise - toll[to] > best;
        const maySwap = swapping && 2 * (hasSizes ? promise : flow - hold) > best;
        if (!mayMove && !maySwap) continue;
        const tabu = resting || barredUntil[to * nodeCount + node] > step;
        if (tabu && promise <= tabuBar) continue;
        if (mayMove) this.tryMove(node, from, to, tabu);
        if (maySwap) this.trySwaps(node, from, to, tabu);
        best = this.gain;
      }
      flowAbroad[node] = abroad;
      work += reach;
    }
    ledger.work += work;
    return best > -Infinity;
  }

  private tryMove(node: number, from: number, to: number, tabu: boolean): void {
    const { ledger, prices } = this;
    const { flowTo, headcount, load, nodeCount, problem } = ledger;
    const closes = headcount[from] === 1;
    ledger.work += 2;
    if (closes && (ledger.cellCount === problem.minCells || headcount[to] === 0)) return;
    const size = problem.sizes[node];
    const left = prices.fine(from, load[from] - size);
    const after = (closes ? 0 : left) + prices.fine(to, load[to] + size);
    let gain = flowTo[to * nodeCount + node] - flowTo[from * nodeCount + node];
    gain += prices.paid[from] + prices.paid[to] - after;
    if (this.apartPairs > 0) gain += prices.clashSaving(node, from, to);
    if (gain <= this.gain || (tabu && !this.aspires(node, to, NOBODY))) return;
    this.gain = gain;
    this.node = node;
    this.to = to;
    this.partner = NOBODY;
  }

  private trySwaps(node: number, from: number, to: number, tabu: boolean): void {
    const { ledger, flowBetween } = this;
    const { flowTo, members, headcount, nodeCount } = ledger;
    // Swapping two lone nodes would only rename their cells.
    if (headcount[from] === 1 && headcount[to] === 1) return;
    const fromRow = from * nodeCount;
    const toRow = to * nodeCount;
    const nodeRow = node * nodeCount;
    const end = toRow + headcount[to];
    const pull = flowTo[toRow + node] - flowTo[fromRow + node];
    // The loop knows no rules: it only passes over the swaps that no saving in fines could lift.
    const saving = this.apartPairs + this.oddSizes > 0 ? this.mostSaving(node, from, to) : 0;
    let bar = this.gain - saving;
    for (let place = toRow; place < end; place++) {
      const partner = members[place];
      const back = flowTo[fromRow + partner] - flowTo[toRow + partner];
      const flow = pull + back - 2 * flowBetween[nodeRow + partner];
      if (flow <= bar) continue;
      this.trySwap(node, to, partner, flow, tabu);
      bar = this.gain - saving;
    }
    ledger.work += 2 + end - toRow;
  }

  /** `flow` is what the swap brings inside cells. */
  private trySwap(node: number, to: number, partner: number, flow: number, tabu: boolean): void {
    const { ledger, tabus } = this;
    const from = ledger.cellOf[node];
    const gain =
      this.apartPairs + this.oddSizes > 0 ? flow + this.saving(node, from, to, partner) : flow;
    if (gain <= this.gain) return;
    const barred =
      tabu ||
      tabus.restsUntil[partner] > tabus.step ||
      tabus.barredUntil[from * ledger.nodeCount + partner] > tabus.step;
    if (barred && !this.aspires(node, to, partner)) return;
    this.gain = gain;
    this.node = node;
    this.to = to;
    this.partner = partner;
  }

  /** The fall in fines from a swap. */
  private saving(node: number, from: number, to: number, partner: number): number {
    const { prices, ledger } = this;
    const { load, problem } = ledger;
    const shift = problem.sizes[node] - problem.sizes[partner];
    const after = prices.fine(from, load[from] - shift) + prices.fine(to, load[to] + shift);
    const onSizes = prices.paid[from] + prices.paid[to] - after;
    if (this.apartPairs === 0) return onSizes;
    const stillApart = this.forecast.apartBetween[node * ledger.nodeCount + partner];
    const alone = prices.clashSaving(node, from, to) + prices.clashSaving(partner, to, from);
    return onSizes + alone + stillApart * (prices.price[from] + prices.price[to]);
  }

  /** A ceiling on `saving`, whatever the partner. */
  private mostSaving(node: number, from: number, to: number): number {
    const { prices, ledger } = this;
    const onSizes = this.oddSizes > 0 ? prices.paid[from] + prices.paid[to] : 0;
    if (this.apartPairs === 0) return onSizes;
    const ended =
      ledger.clashes[to] + Math.min(1, ledger.clashesWith[to * ledger.nodeCount + node]);
    return onSizes + prices.clashSaving(node, from, to) + ended * prices.price[to];
  }

  private aspires(node: number, to: number, partner: number): boolean {
    const { forecast } = this;
    return (
      forecast.cut(node, to, partner) < this.tabus.aspiration && forecast.isValid(node, to, partner)
    );
  }
}
