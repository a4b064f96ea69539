/** What went wrong, for callers that switch on it instead of on the class. */
export type ErrorKind = "input" | "impossible" | "not-found" | "solver";

/** The base of every error that `cell` raises on purpose. Its message is meant for the user. */
export abstract class CellError extends Error {
  /** Which of the four errors this is. */
  abstract readonly kind: ErrorKind;
}

/** A file, a rule or an option is wrong. The message names the place and the remedy. */
export class InputError extends CellError {
  override readonly name: string = "InputError";
  readonly kind: "input" = "input";
}

/** It is proved that no layout keeps the rules. */
export class ImpossibleError extends CellError {
  override readonly name: string = "ImpossibleError";
  readonly kind: "impossible" = "impossible";
}

/** The search found no layout, and did not rule one out. */
export class NotFoundError extends CellError {
  override readonly name: string = "NotFoundError";
  readonly kind: "not-found" = "not-found";
}

/** A solver threw, or broke its contract. */
export class SolverError extends CellError {
  override readonly name: string = "SolverError";
  readonly kind: "solver" = "solver";
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
