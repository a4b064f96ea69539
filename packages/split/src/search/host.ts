import type { Cell, Plant, RuleSet } from "@cell/model";
import type { Highs } from "highs";
import type { Meter } from "../routing/router.js";
import type { AnnealInput, AnnealReport } from "./anneal.js";

/** What the search needs from its caller, who owns the solvers, the threads and the clock. */
export interface Host {
  readonly highs: Highs | null;
  readonly meter: Meter;
  readonly seed: number;
  readonly signal: { readonly aborted: boolean };
  /** Multiply the work of the search and of the proof. */
  readonly effort: number;
  readonly proof: number;
  /** Cells that the answer must match or beat, if they keep the rules. */
  readonly incumbent?: readonly Cell[];
  /** `Infinity` without a time limit. */
  secondsLeft(): number;
  /** Solves an ordinary plant. */
  solve(plant: Plant, rules: RuleSet): Promise<readonly Cell[]>;
  /** Does `runs` runs of `anneal` within `seconds`, and adds their work to the meter. */
  anneal(input: AnnealInput, seed: number, runs: number, seconds: number): Promise<AnnealReport[]>;
  /** Takes all the steps. */
  drive<Last>(steps: Iterator<void, Last>): Promise<Last>;
  /** Told of each better layout. */
  onBest?(intercell: number, cells: () => Cell[]): void;
}
