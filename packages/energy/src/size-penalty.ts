import type { State } from "./state.js";

/** The weights w_k and targets t_k of the size term, and how they follow the cells' loads. */
export interface SizePenalty {
  readonly weights: Float64Array;
  readonly targets: Float64Array;
  /** Called when an update has changed a cell's load. */
  loadChanged(cell: number): void;
  /**
   * Called after each sweep. Gives the number of cells that break a limit.
   * @param step The rise in the price of a mean node, for a cell at twice the maximum.
   */
  afterSweep(step: number): number;
}

/** The paper's penalty: one γ, and one target, which is by default (M_min + M_max) / 2. */
export function fixedPenalty(
  { problem, cellCount }: State,
  gamma: number,
  target: number | null = null,
): SizePenalty {
  return {
    weights: new Float64Array(cellCount).fill(gamma),
    targets: new Float64Array(cellCount).fill(target ?? (problem.minSize + problem.maxSize) / 2),
    loadChanged: (): void => {},
    afterSweep: (): number => 0,
  };
}
