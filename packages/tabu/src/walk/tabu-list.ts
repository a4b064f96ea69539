import type { Random } from "@cell/model";
import { mean } from "../strengths.js";
import type { State } from "./state.js";

/** A node may not go back to the cell that it left for 3 to 9 steps. */
const TENURE = 3;
const TENURE_SPREAD = 7;
/** Nor may it move at all for 2 or 3 steps; the lightest nodes for up to 40. */
const FREEZE = 2;
const FREEZE_SPREAD = 2;
const LONGEST_FREEZE_SPREAD = 40;
/** The number of recent layouts that a tabu move must beat. */
const MEMORY = 12;

/** The short-term memory of a walk: which moves are tabu, and what one must achieve to be allowed. */
export class TabuList {
  /** The present step. */
  step: number = 0;
  /** The step until which each node may not enter each cell, laid out as the state's tables. */
  readonly barredUntil: Int32Array;
  /** The step until which each node may not move. */
  readonly frozenUntil: Int32Array;
  /**
   * Aspiration: a tabu move is allowed if it gives a valid layout that cuts less than this. No
   * recent layout does, so such a move cannot close a short cycle.
   */
  aspiration: number = Infinity;
  private readonly recentCuts: Float64Array = new Float64Array(MEMORY).fill(Infinity);
  private readonly freezeSpread: Float64Array;
  private readonly state: State;
  private readonly random: Random;

  constructor(state: State, strengths: Float64Array, random: Random) {
    this.state = state;
    this.random = random;
    this.barredUntil = new Int32Array(state.flowTo.length);
    this.frozenUntil = new Int32Array(state.nodeCount);
    // Moving a light node costs next to nothing, so unless it is frozen for long, no heavy one ever moves.
    const average = mean(strengths);
    this.freezeSpread = strengths.map((strength) => {
      const lightness = strength > 0 ? average / strength : Infinity;
      return Math.min(FREEZE_SPREAD * lightness * lightness, LONGEST_FREEZE_SPREAD);
    });
  }

  /** Begins the next step, from the state's present layout. */
  tick(): void {
    const { recentCuts, state } = this;
    recentCuts[++this.step % MEMORY] = state.invalidCells > 0 ? Infinity : state.cut;
    let least = Infinity;
    for (let age = 0; age < MEMORY; age++) if (recentCuts[age] < least) least = recentCuts[age];
    this.aspiration = least;
  }

  /** Notes that a node has left a cell. */
  forbidReturn(node: number, cell: number): void {
    const draw = this.random.float();
    const tenure = TENURE + Math.floor(draw * TENURE_SPREAD);
    this.barredUntil[cell * this.state.nodeCount + node] = this.step + tenure;
    this.frozenUntil[node] = this.step + FREEZE + Math.floor(draw * this.freezeSpread[node]);
  }

  /** Lifts every tabu. */
  clear(): void {
    this.barredUntil.fill(0);
    this.frozenUntil.fill(0);
    this.recentCuts.fill(Infinity);
    this.step = 0;
  }
}
