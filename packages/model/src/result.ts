import type { Cell } from "./plant/cells.js";
import type { Costs, Moves } from "./plant/cost.js";
import type { Machine } from "./plant/plant.js";
import type { Rules } from "./rules/rules.js";
import type { Violation } from "./rules/violations.js";
import type { OptionValues } from "./solving/options.js";

/** A cell with its part family. */
export interface ResultCell extends Cell {
  /** The parts whose home this cell is. */
  readonly parts: readonly string[];
}

/** A machine that must move to get from today's layout to the new one. */
export interface Relocation {
  /** Its name. */
  readonly machine: string;
  /** Today's cell; null where it has none. */
  readonly from: string | null;
  /** Its new cell; null where it ends up in none. */
  readonly to: string | null;
}

/** Today's layout, scored like the new one. */
export interface CurrentLayout {
  /** Today's cells. A machine in none of them counts as a cell of its own. */
  readonly cells: readonly Cell[];
  /** The moves under today's layout. */
  readonly moves: Moves;
  /** Their cost, at the result's `costs`. */
  readonly cost: number;
  /** The rules that it breaks, which make the comparison uneven. */
  readonly violations: readonly Violation[];
  /** The shortest list of machines to move. */
  readonly relocations: readonly Relocation[];
}

/** An answer, with the settings that repeat it. This is the JSON that the command prints. */
export interface Result {
  /** Marks the JSON as a result. */
  readonly format: "cell-result";
  /** The version of that format. */
  readonly version: 1;
  /** The solver's name; `none` for a layout that was only evaluated. */
  readonly solver: string;
  /** The seed of the search. */
  readonly seed: number;
  /** The time spent solving. */
  readonly seconds: number;
  /** The work spent solving, on all threads, in the units of `Step.work`. */
  readonly work: number;
  /** `optimal` only with a proof. `invalid` only for an evaluated layout that breaks a rule. */
  readonly status: "optimal" | "feasible" | "invalid";
  /** Every machine that is not shared is in one of these, unless the layout is `invalid`. */
  readonly cells: readonly ResultCell[];
  /** The machines that stand outside all cells. */
  readonly shared: readonly string[];
  /** The moves under this layout, counted along the routes. */
  readonly moves: Moves;
  /** Their cost, at `costs`. */
  readonly cost: number;
  /** A proved lower bound on intercell moves. */
  readonly bound: { readonly intercell: number } | null;
  /** Today's layout; null unless it was given. */
  readonly current: CurrentLayout | null;
  /** What the user should know about the input or the run. */
  readonly warnings: readonly string[];
  /** The rules that an evaluated layout breaks. */
  readonly violations: readonly Violation[];
  /** The routes had no sequence, so the moves are an estimate. */
  readonly estimate: boolean;
  /** The search was stopped by hand. */
  readonly interrupted: boolean;
  /** For a network: how many machines repair moved, and which. */
  readonly repair: { readonly moved: number; readonly machines: readonly string[] } | null;
  /** Local descent was run on the solver's answer. */
  readonly polished: boolean;
  /** The machines that have a size, a pin or a cell today, or are shared. */
  readonly machines: readonly Machine[];
  /** The rules, with their defaults filled in. */
  readonly rules: Required<Rules>;
  /** The cost of one move. */
  readonly costs: Costs;
  /** The solver's options that differ from their defaults. */
  readonly options: Readonly<OptionValues>;
  /** The time limit in seconds, where there was one. */
  readonly timeLimit: number | null;
}
