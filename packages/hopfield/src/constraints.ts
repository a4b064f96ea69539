import type { State } from "@cell/energy";

/** α's constraint: every activation is 0 or 1, within the tolerance. */
export function isBinary({ activations }: State, tolerance: number): boolean {
  for (let at = 0; at < activations.length; at++) {
    if (activations[at] > tolerance && activations[at] < 1 - tolerance) return false;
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
