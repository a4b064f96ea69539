import type { ExtraRule } from "../problem/extra-rules.js";
import type { Layout } from "../problem/layout.js";
import type { Problem } from "../problem/problem.js";
import type { OptionSpecs, OptionValues } from "./options.js";
import type { Random } from "./random.js";

/** The state of a neural network at one step. */
export interface NetworkState {
  /** In the units of the network's own energy. */
  readonly temperature: number;
  /** The energy of the activations, penalties included. */
  readonly energy: number;
  /** How decided the network is: 0 when every activation is undecided, 1 when all are 0 or 1. */
  readonly saturation: number;
  /** The number of columns of `activations`. */
  readonly cellCount: number;
  /** Nodes by cells, row by row. The solver may reuse the array: copy it to keep it. */
  readonly activations: Float64Array | Float32Array;
}

/** What a solver reports each time that it yields, which should be some 20 times a second. */
export interface Step {
  /** All work so far. A unit is one pass of an inner loop, so 10⁸ take about a second. */
  readonly work: number;
  /** A valid layout, as each node's cell. The runner copies and scores it, and keeps the best. */
  readonly assignment?: ArrayLike<number>;
  /** A proved lower bound on the plant's intercell moves. One that meets the best layout is a proof. */
  readonly bound?: number;
  /** It is proved that no layout exists. */
  readonly impossible?: boolean;
  /** For a network: its state. */
  readonly network?: NetworkState;
  /** The nodes that repair moved to make `assignment` valid. */
  readonly repaired?: ArrayLike<number>;
}

/** What the runner hands to a solver besides the problem. */
export interface SearchContext<O extends OptionValues = OptionValues> {
  /** The options, checked, with defaults filled in. */
  readonly options: O;
  /** Seeded by the runner. Any other source of randomness breaks repeatability. */
  readonly random: Random;
  /** A valid layout to improve on, which the solver may ignore. */
  readonly start: Layout | null;
  /**
   * The time until the runner stops the search, which should go on until then if it can.
   * `Infinity` means no time limit: the solver ends by itself, and must not read any clock.
   */
  secondsLeft(): number;
  /** True during the one last step that a solver gets once it is stopped: yield your best now. */
  stopped(): boolean;
}

/** A way to search for layouts. The caller drives the generator, and may drop it at any step. */
export interface Solver<O extends OptionValues = OptionValues> {
  /** The name in results and messages. */
  readonly name: string;
  /** One line for `cell solvers`. */
  readonly description?: string;
  /**
   * The rules that it keeps besides sizes, cell counts and nodes that are apart. The runner refuses
   * to hand it a problem with any other.
   */
  readonly supports?: readonly ExtraRule[];
  /** Its options, which `--set` and `RunOptions.options` change. */
  readonly options?: OptionSpecs<O>;
  /** Usually a generator. One that ends without a layout has given up, which proves nothing. */
  search(problem: Problem, context: SearchContext<O>): Iterable<Step>;
}
