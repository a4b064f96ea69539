import type { Floor } from "./floor.js";
import type { Material } from "./material.js";

/** Stiff enough that no flow pays for any breach. */
const RIGID = 1e200;

/** Sets soft walls around a valid layout. A cell that the rules can spare has no least size yet. */
export function raiseWalls({ walls, problem, cellCount }: Floor): void {
  for (let cell = 0; cell < cellCount; cell++) {
    walls.limit(cell, cell < problem.minCells ? problem.minSize : 0, problem.maxSize);
  }
}

/** Decides on each cell that the rules can spare: below `bar` it must close, else reach the minimum. */
export function decideSpareCells({ walls, problem, cellCount }: Floor, bar: number): void {
  for (let cell = problem.minCells; cell < cellCount; cell++) {
    if (walls.load[cell] < bar) walls.limit(cell, 0, 0);
    else walls.limit(cell, problem.minSize, problem.maxSize);
  }
}

/** Makes the walls of a valid layout impassable. */
export function makeRigid({ walls, problem, members }: Floor): void {
  for (const [cell, nodes] of members.entries()) {
    const closed = nodes.length === 0 && problem.minSize > 0;
    walls.limit(cell, closed ? 0 : problem.minSize, closed ? 0 : problem.maxSize);
    walls.set(cell, 0, RIGID);
  }
}

/** How the walls respond during one sweep. */
export interface WallSetting {
  /** The share of the way that each price goes towards the force on its wall. */
  readonly pace: number;
  /** The spring against one node of mean size, in units of the heat of the cell's nodes. */
  readonly spring: number;
  /** A factor on the springs, which rises from 1 to squeeze the layout into its limits. */
  readonly squeeze: number;
}

/**
 * Adapts each cell's price and spring. A cell draws more the more it holds, so its spring must
 * outgrow the flow that one more node brings: the plant's mean, and what its price tells of its own.
 */
export function adaptWalls(floor: Floor, material: Material, setting: WallSetting): void {
  const { walls, members, warmth } = floor;
  const { meanLink, meanSize, usualHeat, problem } = material;
  const { pace, spring, squeeze } = setting;
  for (let cell = 0; cell < floor.cellCount; cell++) {
    const price = walls.price[cell] + (pace / squeeze) * (walls.slope[cell] - walls.price[cell]);
    const count = members[cell].length;
    const heat = count > 0 ? Math.max(warmth[cell] / count, usualHeat / 100) : usualHeat;
    const thermal = (meanLink + squeeze * spring * heat) / (meanSize * meanSize);
    walls.set(cell, price, thermal + (squeeze * Math.abs(price)) / problem.maxSize);
  }
}
