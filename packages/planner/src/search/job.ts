import type { OptionValues, Problem } from "@cell/model";
import type { Pool } from "../threads/pool.js";
import type { CombinedProgress } from "./combined-progress.js";

/** One problem being solved: what every step of a plan needs. */
export interface Job extends Pool {
  readonly problem: Problem;
  readonly found: CombinedProgress;
  readonly seed: number;
  /** The solver's options, checked and with their defaults. */
  readonly options: OptionValues;
  readonly locateFile?: (file: string) => string;
}
