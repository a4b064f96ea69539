import { oncePerResult, plantOf, plantToday } from "@cell/analysis/internal";
import {
  type Cell,
  directedMoves,
  forEachEntry,
  type Plant,
  placementOf,
  type Result,
} from "@cell/model";
import { type Grouping, groupMachines } from "./groups.js";
import { knownCells } from "./places.js";
import { sortedByName } from "./words.js";

const flowsOf = /* @__PURE__ */ oncePerResult((plant, result) =>
  directedMoves(plantOf(plant, result)),
);

/** The result's layout as groups. `cells` are its cells, with their machines in the order to draw. */
export function proposedGroups(given: Plant, result: Result, cells: readonly Cell[]): Grouping {
  const idle = new Set(result.cells.filter((cell) => cell.idle).map(({ name }) => name));
  const shown = {
    cells: sortedByName(cells),
    idle,
    known: knownCells(result),
    split: result.routing !== undefined,
  };
  return groupMachines(plantOf(given, result), shown, flowsOf(given, result));
}

/** Today's layout as groups, under today's routing. */
export const todaysGroups: (given: Plant, result: Result) => Grouping =
  /* @__PURE__ */ oncePerResult((given, result) => {
    const plant = plantToday(given, result);
    const flows = plant === given ? flowsOf(given, result) : directedMoves(plant);
    const cells = sortedByName(result.current?.cells ?? []);
    const placement = placementOf(plant, cells);
    const idle = new Set(cells.map(({ name }) => name));
    forEachEntry(flows, (from, to) => {
      if (placement[from] >= 0 && placement[from] === placement[to])
        idle.delete(cells[placement[from]].name);
    });
    return groupMachines(
      plant,
      { cells, idle, known: knownCells(result), split: result.routing !== undefined },
      flows,
    );
  });
