import type { Cell, Costs, Hall, OptionValues, RuleSet, Solver } from "@cell/model";
import type { SpawnThread } from "./threads/protocol.js";

/** How to score a layout. */
export interface EvaluateOptions {
  /** Default: cells of at most 7. */
  readonly rules?: RuleSet;
  /** Default 0 within a cell and 1 between cells. */
  readonly costs?: Partial<Costs>;
  /** Warnings from reading the plant, which the result carries on. */
  readonly warnings?: readonly string[];
  /** Doubts from reading the plant, which the result keeps beside its finding. */
  readonly doubts?: readonly string[];
}

/** Where a plan stands. */
export interface PlanProgress {
  /** The intercell moves of the best layout so far. */
  readonly intercell: number | null;
  /** A proved lower bound on intercell moves. */
  readonly bound: number | null;
  /** All moves of the plant. */
  readonly total: number;
  /** All work so far, on all threads. */
  readonly work: number;
  /** The time since the search began. */
  readonly seconds: number;
  /** While the floor plan is searched: the travel of the best plan so far, or null before the first. */
  readonly travel?: number | null;
  /** The cells of the best layout so far, worked out when asked for. */
  cells(): Cell[] | null;
}

/** How to find a layout. */
export interface PlanOptions extends EvaluateOptions {
  /** One of `SOLVER_NAMES`, or a solver of your own. Default `auto`. */
  readonly solver?: string | Solver;
  /** The solver's options. Names may be spelt as on the command line, and values may be text. */
  readonly options?: Readonly<OptionValues>;
  /** Default 1. */
  readonly seed?: number;
  /** Search for this long, or until a proof. Without it, one seed gives one answer. */
  readonly seconds?: number;
  /** Also draw a floor plan in this hall. A time limit covers the cells and the plan together. */
  readonly hall?: Hall;
  /** Run local descent on the solver's answer. Default false. */
  readonly polish?: boolean;
  /** A layout that the answer must match or beat. It is ignored if it breaks a rule. */
  readonly incumbent?: readonly Cell[];
  /** Aborting gives the best layout so far. An `AbortSignal` fits. */
  readonly signal?: { readonly aborted: boolean };
  /** Called after each step of each search. */
  readonly onProgress?: (progress: PlanProgress) => void;
  /** How many threads search, this one included. More than 1 needs `spawnThread`. Default 1. */
  readonly threads?: number;
  /** Starts another thread. It is called only where that pays. */
  readonly spawnThread?: SpawnThread;
  /** Gives the address of HiGHS's `.wasm`, where a bundler has moved it. */
  readonly locateFile?: (file: string) => string;
}
