import type { ScaledProblem } from "../state/scaled-problem.js";
import type { State } from "../state/state.js";

/** Stiff enough that no flow pays for any violation. */
const HARD = 1e200;

/** Sets soft size limits for a valid layout. A cell that the rules can spare has no least size yet. */
export function setSoftLimits({ penalties, problem, cellCount }: State): void {
  for (let cell = 0; cell < cellCount; cell++) {
    penalties.limit(cell, cell < problem.minCells ? problem.minSize : 0, problem.maxSize);
  }
}

/** Decides on each cell that the rules can spare: below `threshold` it must close, else reach the minimum. */
export function decideSpareCells(
  { penalties, loads, problem, cellCount }: State,
  threshold: number,
): void {
  for (let cell = problem.minCells; cell < cellCount; cell++) {
    if (loads[cell] < threshold) penalties.limit(cell, 0, 0);
    else penalties.limit(cell, problem.minSize, problem.maxSize);
  }
}

/** Makes the size limits hard, for a valid layout. */
export function setHardLimits({ penalties, problem, members }: State): void {
  for (const [cell, nodes] of members.entries()) {
    const closed = nodes.length === 0 && problem.minSize > 0;
    penalties.limit(cell, closed ? 0 : problem.minSize, closed ? 0 : problem.maxSize);
    penalties.set(cell, 0, HARD);
  }
}

/** How the penalties adapt during one sweep. */
export interface PenaltySetting {
  /** The share of the way that each price goes towards the slope of its penalty. */
  readonly pace: number;
  /** The stiffness for an excess of one mean size, in base temperatures of the cell's nodes. */
  readonly stiffness: number;
  /** A factor on the stiffness, which rises from 1 to force the layout into its limits. */
  readonly tightening: number;
}

/**
 * Adapts each cell's price and stiffness. A fuller cell has more flow to every node, so its penalty
 * must grow faster than that flow. The mean flow between two nodes and the cell's price estimate it.
 */
export function adaptPenalties(state: State, scaled: ScaledProblem, setting: PenaltySetting): void {
  const { penalties, members, temperatureSum } = state;
  const { meanFlow, meanSize, usualTemperature, problem } = scaled;
  const { pace, stiffness, tightening } = setting;
  for (let cell = 0; cell < state.cellCount; cell++) {
    const price =
      penalties.price[cell] + (pace / tightening) * (penalties.slope[cell] - penalties.price[cell]);
    const count = members[cell].length;
    const baseTemperature =
      count > 0 ? Math.max(temperatureSum[cell] / count, usualTemperature / 100) : usualTemperature;
    const thermal = (meanFlow + tightening * stiffness * baseTemperature) / (meanSize * meanSize);
    penalties.set(cell, price, thermal + (tightening * Math.abs(price)) / problem.maxSize);
  }
}
