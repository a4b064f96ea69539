import {
  buildSparse,
  type EntryVisitor,
  forEachRouteMove,
  type Route,
  type SparseMatrix,
} from "@cell/model";
import type { Placed } from "./placed.js";

/**
 * For each machine (row) and cell (column), the intercell moves that a copy there would save if
 * each visit used the better of the two. A part that comes from the machine's own cell and goes on
 * to the copy's crosses once either way, so the flow to a cell overstates the saving.
 */
export function copySavings({ plant, cells, placement }: Placed): SparseMatrix {
  return buildSparse(Math.max(plant.machines.length, cells.length), (add) => {
    const saveOnSequence = sequenceSaver(placement, add);
    for (const route of plant.routes) {
      if (route.unordered) saveOnUnordered(route, placement, add);
      else saveOnSequence(route);
    }
  });
}

/**
 * Prices each visit by the move before it and the move after it. No two visits to one machine have a
 * move in common, so each can choose between the original and the copy on its own.
 */
function sequenceSaver(placement: Int32Array, add: EntryVisitor): (route: Route) => void {
  let machine = -1;
  let cameFrom = -1;
  let arriving = 0;

  const endVisit = (goesTo: number, leaving: number): void => {
    const own = placement[machine];
    const kept = own < 0 ? 0 : (cameFrom === own ? arriving : 0) + (goesTo === own ? leaving : 0);
    const back = arriving + (goesTo === cameFrom ? leaving : 0);
    if (cameFrom >= 0 && back > kept) add(machine, cameFrom, back - kept);
    if (goesTo >= 0 && goesTo !== cameFrom && leaving > kept) add(machine, goesTo, leaving - kept);
  };
  const move = (from: number, to: number, count: number): void => {
    machine = from;
    endVisit(placement[to], count);
    machine = to;
    cameFrom = placement[from];
    arriving = count;
  };
  return (route) => {
    machine = cameFrom = -1;
    arriving = 0;
    forEachRouteMove(route, move);
    if (machine >= 0) endVisit(-1, 0);
  };
}

/** Without a sequence, the whole route uses the original or the copy. */
function saveOnUnordered(route: Route, placement: Int32Array, add: EntryVisitor): void {
  let eachWay = 0;
  forEachRouteMove(route, (_from, _to, count) => {
    eachWay = count;
  });
  const machines = new Set(route.machines);
  const visited = new Map<number, number>();
  for (const machine of machines) {
    const cell = placement[machine];
    if (cell >= 0) visited.set(cell, (visited.get(cell) ?? 0) + 1);
  }
  for (const machine of machines) {
    const own = placement[machine];
    const neighbours = (visited.get(own) ?? 1) - 1;
    for (const [cell, count] of visited) {
      if (cell !== own && count > neighbours)
        add(machine, cell, 2 * eachWay * (count - neighbours));
    }
  }
}
