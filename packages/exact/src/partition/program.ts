import type { Task } from "../proof/proof.js";

/** A variable from 0 to `upper`, with the coefficient `sign` in each of its rows. */
export interface Column {
  readonly rows: readonly number[];
  readonly sign: 1 | -1;
  readonly cost: number;
  readonly upper: number;
}

/** The value of each column, and the dual of each row. */
export interface Optimum {
  readonly values: Float64Array;
  readonly duals: Float64Array;
}

/**
 * A linear program that maximises under equality rows, and is solved again after each change. Its
 * first columns must be one for each row in turn, with a coefficient of 1 there and no upper limit.
 */
export interface Program {
  add(columns: readonly Column[]): void;
  /** Removes columns that are not in use, given in ascending order. */
  remove(columns: readonly number[]): void;
  /** Changes the costs of the first columns. */
  setCosts(costs: readonly number[]): void;
  /** Null for any end but an optimum. */
  solve(): Task<Optimum | null>;
  /** Frees the memory that the garbage collector does not see. */
  dispose?(): void;
}

/** Makes a program with these right-hand sides, which adds its work to `meter`. */
export type CreateProgram = (sides: readonly number[], meter: { work: number }) => Program;
