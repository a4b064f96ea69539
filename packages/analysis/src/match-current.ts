import type { Cell, Plant, Relocation, RuleSet } from "@cell/model";
import { matchToday } from "@cell/model/internal";

/** New cells under today's names, and the way to get there. */
export interface Match {
  /** The cells, in their given order. */
  readonly cells: Cell[];
  /** The shortest list of machines to move. */
  readonly relocations: Relocation[];
}

/**
 * Matches each new cell to at most one of today's and names it after its match, so that the fewest
 * machines move, or under a budget the least is spent. A cell without a match is "New 1", "New 2"
 * and so on, and a pinned cell keeps its pin's name. Without today's layout, nothing changes.
 */
export function matchCurrent(plant: Plant, cells: readonly Cell[], rules?: RuleSet): Match {
  return matchToday(plant, cells, rules);
}
