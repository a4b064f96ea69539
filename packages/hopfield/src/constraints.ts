import type { State } from "@cell/energy";

/**
 * α's constraint: each node's activations are 0 or 1, within the tolerance for all of them
 * together. Taken one by one, an undecided node's 1/C would pass for 0 once C is large.
 */
export function isBinary({ cellCount, activations }: State, tolerance: number): boolean {
  for (let first = 0; first < activations.length; first += cellCount) {
    let distance = 0;
    for (let at = first; at < first + cellCount; at++) {
      distance += Math.min(activations[at], 1 - activations[at]);
    }
    if (distance > tolerance) return false;
  }
  return true;
}

/** β's constraint: each node's activations add up to one, within the tolerance. */
export function hasOneCellEach({ cellCount, activations }: State, tolerance: number): boolean {
  for (let first = 0; first < activations.length; first += cellCount) {
    let sum = 0;
    for (let cell = 0; cell < cellCount; cell++) sum += activations[first + cell];
    if (Math.abs(sum - 1) > tolerance) return false;
  }
  return true;
}
