import { between } from "../support/portable-math.js";

/** The share of nodes that move in a sweep, at the hot end and at the cold one. */
const HOT_ACCEPTANCE = 0.35;
const COLD_ACCEPTANCE = 0.03;
/** The levels at which those shares are first sought. */
const HOT_GUESS = 1.2;
const COLD_GUESS = 0.15;
/** How far the level's logarithm can travel in one cooling. */
const RESPONSE = 30;

/**
 * Adapts the temperature so that the acceptance rate, the share of nodes that move in a sweep, falls
 * on a fixed schedule. No setting then depends on the plant or on its unit of flow.
 */
export class Temperature {
  /** The factor on each node's base temperature. */
  level: number;

  /** `coldness` runs from 0, at which a layout is forgotten, to 1, at which it hardly changes. */
  constructor(coldness: number) {
    this.level = between(HOT_GUESS, COLD_GUESS, coldness);
  }

  /** Reacts to the share of nodes that moved, over a `stride` of the whole cooling. */
  adapt(coldness: number, acceptance: number, stride: number): void {
    const target = between(HOT_ACCEPTANCE, COLD_ACCEPTANCE, coldness);
    const error = Math.max(-1, 1 - acceptance / target);
    const wanted = this.level * (1 + Math.min(0.2, RESPONSE * stride) * error);
    // Ties keep nodes moving at any temperature, and tight rules hold them still at any.
    const lowest = between(0.1, 0.01, coldness);
    const highest = between(3, 0.8, coldness);
    this.level = Math.min(Math.max(wanted, lowest), highest);
  }
}
