import type { Random } from "@cell/model";
import type { Incumbent } from "./incumbent.js";
import { NO_PARTNER } from "./move-outcomes.js";
import { Neighbourhood } from "./neighbourhood.js";
import { Penalties } from "./penalties.js";
import type { State } from "./state.js";
import { TabuList } from "./tabu-list.js";

/** The tabu search proper: takes the best allowed move, up or down, and forbids the way back. */
export class Walk {
  readonly state: State;
  readonly tabus: TabuList;
  private readonly penalties: Penalties;
  private readonly moves: Neighbourhood;

  constructor(state: State, strengths: Float64Array, random: Random) {
    this.state = state;
    this.tabus = new TabuList(state, strengths, random);
    this.penalties = new Penalties(state, strengths);
    this.moves = new Neighbourhood(state, this.penalties, this.tabus);
  }

  /** Walks until `patience` steps in a row have not improved on `best`. */
  run(best: Incumbent, patience: number): void {
    best.consider(this.state);
    for (let idle = 0; idle < patience; idle++) {
      this.step();
      if (best.consider(this.state)) idle = 0;
    }
  }

  /** Moves a node, and makes its return tabu. */
  shift(node: number, to: number): void {
    this.tabus.forbidReturn(node, this.state.cellOf[node]);
    this.state.move(node, to);
  }

  private step(): void {
    this.tabus.tick();
    if (!this.moves.scan()) return;
    const { node, to, partner } = this.moves;
    const from = this.state.cellOf[node];
    this.shift(node, to);
    if (partner !== NO_PARTNER) this.shift(partner, from);
    this.penalties.adapt(from, to);
  }
}
