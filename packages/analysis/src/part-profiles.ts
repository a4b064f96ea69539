import { forEachRouteMove } from "@cell/model";
import type { Part } from "./parts.js";
import { cellName, crosses, type Placed } from "./placed.js";

/** A part with its traffic, summed over its orders. */
export interface PartProfile {
  /** The part's name. */
  readonly name: string;
  /** The cell of its family; null where it visits none. */
  readonly home: string | null;
  /** The demand of all its orders. */
  readonly demand: number;
  /** All its moves, inside cells and between them. */
  readonly moves: number;
  /** The intercell moves that it causes. */
  readonly intercell: number;
  /** The machines that it visits outside its home. */
  readonly away: readonly string[];
}

/** Every part, those that cause the most intercell moves first. */
export function profileParts(
  { plant, cells, placement }: Placed,
  parts: readonly Part[],
  homes: Int32Array,
): PartProfile[] {
  const lastVisitor = new Int32Array(plant.machines.length).fill(-1);
  let moves = 0;
  let intercell = 0;
  const countMove = (from: number, to: number, count: number): void => {
    moves += count;
    if (crosses(placement, from, to)) intercell += count;
  };

  const profiles = parts.map(({ name, routes }, part): PartProfile => {
    const home = homes[part];
    const away: string[] = [];
    let demand = 0;
    moves = intercell = 0;
    for (const route of routes) {
      demand += route.demand;
      forEachRouteMove(route, countMove);
      for (const machine of route.machines) {
        const atHome = home >= 0 && placement[machine] === home;
        if (!atHome && lastVisitor[machine] !== part) away.push(plant.machines[machine].name);
        lastVisitor[machine] = part;
      }
    }
    return { name, home: cellName(cells, home), demand, moves, intercell, away };
  });
  return profiles.sort((one, other) => other.intercell - one.intercell);
}
