import type { Cell } from "./plant/cells.js";
import type { Costs, Moves } from "./plant/cost.js";
import type { Machine } from "./plant/plant.js";
import type { ResolvedRules } from "./rules/rules.js";
import type { Violation } from "./rules/violations.js";
import type { OptionValues } from "./solving/options.js";

/** A cell with its part family. */
export interface ResultCell extends Cell {
  /** The parts whose home this cell is. */
  readonly parts: readonly string[];
  /** No move stays inside it, so it is no working cell, but machines that are left over. */
  readonly idle?: true;
}

/** A machine to buy. */
export interface Purchase {
  /** The name that it has in the cells. */
  readonly machine: string;
  /** The machine whose type, size and capacity it has. */
  readonly copyOf: string;
}

/** One or more operations in a row that are done on one type of machine in one cell. */
export interface Visit {
  /** The type of machine. */
  readonly type: string;
  /** Null for a shared machine. */
  readonly cell: string | null;
}

/** The way that a share of one route's demand takes through the cells. */
export interface RoutedPath {
  /** The part; empty for a from-to flow. */
  readonly part: string;
  /** The order, where the route has one. */
  readonly order?: string;
  /** The route's index among the plant's routes, which its from-to flows follow. */
  readonly route: number;
  /** The index among the route's `alternates`, where it takes one of them. */
  readonly alternate?: number;
  /** Above 0. The shares of one route add up to 1. */
  readonly share: number;
  /** In the order of the operations. */
  readonly visits: readonly Visit[];
}

/** The work that the machines of one type get in one cell. */
export interface Load extends Visit {
  /** Those machines. */
  readonly machines: readonly string[];
  /** In hours, or in pieces where the plant has no times. */
  readonly load: number;
  /** What they can take together, in the same unit; null where it is unlimited. */
  readonly capacity: number | null;
}

/** The building that a floor plan must fit, in the unit whose square is that of the sizes. */
export interface Hall {
  /** Along x. */
  readonly width: number;
  /** Along y. */
  readonly depth: number;
  /** No machine is more than so many times as long as it is wide. */
  readonly aspect?: number;
  /** The least gap between two cells, or between a cell and a shared machine. */
  readonly aisle?: number;
}

/** The rectangle of a cell or a machine in the hall. */
export interface Block {
  /** The name of the cell or the machine. */
  readonly name: string;
  /** Its centre along the hall's width. */
  readonly x: number;
  /** Its centre along the hall's depth. */
  readonly y: number;
  /** Its extent along x. */
  readonly width: number;
  /** Its extent along y. */
  readonly depth: number;
}

/** Where the cells and their machines stand. It is a good plan, and never a proved one. */
export interface FloorPlan {
  /** The hall, with its defaults filled in. */
  readonly hall: Required<Hall>;
  /** The sum over all moves of the rectilinear distance between the two machines' centres. */
  readonly travel: number;
  /** One for each cell. */
  readonly cells: readonly Block[];
  /** One for each machine, shared or not. */
  readonly machines: readonly Block[];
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
  /** Under `split`: the best routing through today's cells. */
  readonly routing?: readonly RoutedPath[];
}

/** An answer, with the settings that repeat it. This is the JSON that the command prints. */
export interface Result {
  /** Marks the JSON as a result. */
  readonly format: "cell-result";
  /** The version of that format: 2 where there is a rule that version 1 lacks, and otherwise 1. */
  readonly version: 1 | 2;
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
  readonly rules: ResolvedRules;
  /** The cost of one move. */
  readonly costs: Costs;
  /** The solver's options that differ from their defaults. */
  readonly options: Readonly<OptionValues>;
  /** The time limit in seconds, where there was one. */
  readonly timeLimit: number | null;
  /** Signs that the input was misread, which belong beside the finding. Each is in `warnings` too. */
  readonly doubts?: readonly string[];
  /** What the relocations and purchases cost. It is there under a budget, and wherever the costs are known. */
  readonly spent?: number;
  /** Under `split`: the machines to buy. */
  readonly bought?: readonly Purchase[];
  /** Under `split`: the paths of the routes. One that has no choice may be left out. */
  readonly routing?: readonly RoutedPath[];
  /** Under `split`: the load of each type in each cell. */
  readonly loads?: readonly Load[];
  /** The floor plan, where a hall was given. */
  readonly floor?: FloorPlan;
  /** Where a hall was given and no floor plan was found: why not, and what to loosen. */
  readonly floorFailure?: string;
  /** The travel between the machines where they stand today, if each one with a flow has `x` and `y`. */
  readonly travelToday?: number;
}
