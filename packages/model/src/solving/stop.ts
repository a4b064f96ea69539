import { InputError } from "../support/errors.js";

/** When to stop a search before it ends by itself. */
export interface Stop {
  /** Search for this long, or until a proof. The answer then depends on the machine's speed. */
  readonly seconds?: number;
  /** Stop at the first step past this much work, which is the same step on any machine. */
  readonly work?: number;
  /** Stop once this is aborted. An `AbortSignal` fits. */
  readonly signal?: { readonly aborted: boolean };
}

/** The stop criteria of one run, with its clock started. */
export interface Stopwatch {
  elapsed(): number;
  secondsLeft(): number;
  isDue(work: number): boolean;
}

/** Checks the criteria and starts their clock. */
export function startStopwatch({ seconds = Infinity, work = Infinity, signal }: Stop): Stopwatch {
  if (!(seconds >= 0 && work >= 0)) {
    throw new InputError("A limit on time or work must be a number from 0.");
  }
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  return {
    elapsed,
    secondsLeft: () => Math.max(0, seconds - elapsed()),
    isDue: (done) => done >= work || signal?.aborted === true || elapsed() >= seconds,
  };
}
