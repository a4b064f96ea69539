import type { Random } from "@cell/model";
import { NOBODY } from "./forecast.js";
import type { Incumbent } from "./incumbent.js";
import type { Ledger } from "./ledger.js";
import { Neighbourhood } from "./neighbourhood.js";
import { Prices } from "./prices.js";
import { TabuList } from "./tabu-list.js";

/** The tabu search proper: takes the best allowed move, up or down, and forbids the way back. */
export class Walk {
  readonly ledger: Ledger;
  readonly tabus: TabuList;
  private readonly prices: Prices;
  private readonly moves: Neighbourhood;

  constructor(ledger: Ledger, strengths: Float64Array, random: Random) {
    this.ledger = ledger;
    this.tabus = new TabuList(ledger, strengths, random);
    this.prices = new Prices(ledger, strengths);
    this.moves = new Neighbourhood(ledger, this.prices, this.tabus);
  }

  /** Walks until `patience` steps in a row have not improved on `best`. */
  run(best: Incumbent, patience: number): void {
    best.consider(this.ledger);
    for (let idle = 0; idle < patience; idle++) {
      this.step();
      if (best.consider(this.ledger)) idle = 0;
    }
  }

  /** Moves a node, and makes its return tabu. */
  shift(node: number, to: number): void {
    this.tabus.forbidReturn(node, this.ledger.cellOf[node]);
    this.ledger.move(node, to);
  }

  private step(): void {
    this.tabus.tick();
    if (!this.moves.scan()) return;
    const { node, to, partner } = this.moves;
    const from = this.ledger.cellOf[node];
    this.shift(node, to);
    if (partner !== NOBODY) this.shift(partner, from);
    this.prices.adapt(from, to);
  }
}
