import type { OptionValues, Problem } from "@cell/model";
import type { SpawnThread } from "../threads/protocol.js";
import type { CombinedProgress } from "./combined-progress.js";

/** One problem being solved: what every step of a plan needs. */
export interface Job {
  readonly problem: Problem;
  readonly found: CombinedProgress;
  readonly seed: number;
  /** The solver's options, checked and with their defaults. */
  readonly options: OptionValues;
  readonly threads: number;
  readonly spawnThread?: SpawnThread;
  readonly locateFile?: (file: string) => string;
  readonly signal: { readonly aborted: boolean };
  /** `Infinity` without a time limit. */
  secondsLeft(): number;
  warn(message: string): void;
}

/** A signal that follows a condition. */
export function abortWhen(condition: () => boolean): { readonly aborted: boolean } {
  return {
    get aborted(): boolean {
      return condition();
    },
  };
}
