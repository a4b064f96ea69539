import { between } from "./portable-math.js";

/** The share of nodes that move in a sweep, at the hot end and at the cold one. */
const LIQUID = 0.35;
const SOLID = 0.03;
/** The levels at which those shares are first sought. */
const HOT_GUESS = 1.2;
const COLD_GUESS = 0.15;
/** How far the level's logarithm can travel in one cooling. */
const RESPONSE = 30;

/**
 * Finds the temperatures at which a plant takes shape, and keeps the search among them. It steers
 * the share of nodes that move in a sweep from that of a liquid down to that of a solid.
 */
export class Thermostat {
  /** The factor on each node's heat. */
  level: number;

  /** `coldness` runs from 0, which melts a layout, to 1, which hardly stirs it. */
  constructor(coldness: number) {
    this.level = between(HOT_GUESS, COLD_GUESS, coldness);
  }

  /** Reacts to the share of nodes that moved, over a `stride` of the whole cooling. */
  steer(coldness: number, mobility: number, stride: number): void {
    const target = between(LIQUID, SOLID, coldness);
    const error = Math.max(-1, 1 - mobility / target);
    const wanted = this.level * (1 + Math.min(0.2, RESPONSE * stride) * error);
    // Ties keep nodes moving at any temperature, and tight rules hold them still at any.
    const lowest = between(0.1, 0.01, coldness);
    const highest = between(3, 0.8, coldness);
    this.level = Math.min(Math.max(wanted, lowest), highest);
  }
}
