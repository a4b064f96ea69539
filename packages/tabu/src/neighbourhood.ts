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
  private readonly hasApart: boolean;
  /** Whether the nodes differ in size. If not, no swap changes a load. */
  private readonly hasSizes: boolean;

  constructor(ledger: Ledger, prices: Prices, tabus: TabuList) {
    const { apart, sizes } = ledger.problem;
    this.ledger = ledger;
    this.prices = prices;
    this.tabus = tabus;
    this.forecast = new Forecast(ledger);
    this.hasApart = apart.neighbour.length > 0;
    this.hasSizes = sizes.some((size) => size !== sizes[0]);
  }

  /** Finds the best allowed move, and says whether there is any. */
  scan(): boolean {
    const { ledger, prices, hasApart, hasSizes } = this;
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

  /** The gain of one node's crossing, sizes aside. */
  private pull(node: number, from: number, to: number): number {
    const { flowTo, clashesWith, nodeCount } = this.ledger;
    const { price } = this.prices;
    const here = from * nodeCount + node;
    const there = to * nodeCount + node;
    const flow = flowTo[there] - flowTo[here];
    if (!this.hasApart) return flow;
    return flow + (price[from] * clashesWith[here] - price[to] * clashesWith[there]);
  }

  private tryMove(node: number, from: number, to: number, tabu: boolean): void {
    const { ledger, prices } = this;
    const { headcount, load, problem } = ledger;
    const closes = headcount[from] === 1;
    ledger.work += 2;
    if (closes && (ledger.cellCount === problem.minCells || headcount[to] === 0)) return;
    const size = problem.sizes[node];
    const left = prices.fine(from, load[from] - size);
    const after = (closes ? 0 : left) + prices.fine(to, load[to] + size);
    const gain = this.pull(node, from, to) + (prices.paid[from] + prices.paid[to] - after);
    if (gain <= this.gain || (tabu && !this.aspires(node, to, NOBODY))) return;
    this.gain = gain;
    this.node = node;
    this.to = to;
    this.partner = NOBODY;
  }

  private trySwaps(node: number, from: number, to: number, tabu: boolean): void {
    const { ledger, prices, tabus, hasApart, hasSizes } = this;
    const { flowTo, members, headcount, load, nodeCount } = ledger;
    const { flowBetween, apartBetween } = this.forecast;
    // Swapping two lone nodes would only rename their cells.
    if (headcount[from] === 1 && headcount[to] === 1) return;
    const fromRow = from * nodeCount;
    const toRow = to * nodeCount;
    const nodeRow = node * nodeCount;
    const end = toRow + headcount[to];
    const fines = hasSizes ? prices.paid[from] + prices.paid[to] : 0;
    const pull = this.pull(node, from, to);
    let best = this.gain;
    for (let place = toRow; place < end; place++) {
      const partner = members[place];
      let gain = pull - 2 * flowBetween[nodeRow + partner];
      if (hasApart) {
        const stillApart = apartBetween[nodeRow + partner];
        gain += this.pull(partner, to, from) + stillApart * (prices.price[from] + prices.price[to]);
      } else gain += flowTo[fromRow + partner] - flowTo[toRow + partner];
      if (gain + fines <= best) continue;
      if (hasSizes) {
        const shift = ledger.problem.sizes[node] - ledger.problem.sizes[partner];
        gain += fines - (prices.fine(from, load[from] - shift) + prices.fine(to, load[to] + shift));
        if (gain <= best) continue;
      }
      const until = Math.max(tabus.barredUntil[fromRow + partner], tabus.restsUntil[partner]);
      if ((tabu || until > tabus.step) && !this.aspires(node, to, partner)) continue;
      best = gain;
      this.node = node;
      this.to = to;
      this.partner = partner;
    }
    ledger.work += 2 + end - toRow;
    this.gain = best;
  }

  private aspires(node: number, to: number, partner: number): boolean {
    const { forecast } = this;
    return (
      forecast.cut(node, to, partner) < this.tabus.aspiration && forecast.isValid(node, to, partner)
    );
  }
}
