import {
  type Cell,
  countMoves,
  directedMoves,
  type Moves,
  type Plant,
  placementOf,
  type Rules,
  resolveRules,
} from "@cell/model";
import { type CellProfile, profileCells } from "./cell-profiles.js";
import { type CellFlow, type Crossing, findCrossings, sumCellFlows } from "./crossings.js";
import { homeCells } from "./families.js";
import { type Measures, measureParts } from "./measures.js";
import { type PartProfile, profileParts } from "./part-profiles.js";
import { partsOf } from "./parts.js";
import { findSecondCopies, type SecondCopy } from "./second-copies.js";

/** What a layout means for a plant. Each list is complete, so it adds up to the totals. */
export interface Analysis {
  /** The totals, counted from the routes and flows. */
  readonly moves: Moves;
  /** The cells, in their given order. */
  readonly cells: readonly CellProfile[];
  /** The intercell moves by pair of cells and direction, heaviest first. */
  readonly cellFlows: readonly CellFlow[];
  /** The intercell moves by pair of machines and direction, heaviest first. */
  readonly crossings: readonly Crossing[];
  /** The parts, by the intercell moves that they cause. Empty for a plant of from-to flows. */
  readonly parts: readonly PartProfile[];
  /** The copies that would save moves, best first. They need routes, as `parts` does. */
  readonly copies: readonly SecondCopy[];
  /** Null for a plant without parts. */
  readonly measures: Measures | null;
}

/**
 * Analyses any layout, whether or not it keeps the rules. They only decide whether a copy fits.
 * @throws {@link InputError} for a bad rule, or a machine that is unknown or in two cells.
 */
export function analyse(plant: Plant, cells: readonly Cell[], rules: Rules = {}): Analysis {
  const resolved = resolveRules(plant, rules);
  const placement = placementOf(plant, cells);
  const placed = { plant, cells, placement };
  const moves = directedMoves(plant);
  const profiles = profileCells(plant, cells, moves);
  const parts = partsOf(plant);
  const homes = homeCells(parts, placement, cells.length);
  return {
    moves: countMoves(plant, placement),
    cells: profiles,
    cellFlows: sumCellFlows(placed, moves),
    crossings: findCrossings(placed, moves),
    parts: profileParts(placed, parts, homes),
    copies: findSecondCopies(placed, profiles, resolved),
    measures: parts.length > 0 ? measureParts(placed, parts, homes) : null,
  };
}
