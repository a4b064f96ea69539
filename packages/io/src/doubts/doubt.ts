import type { Plant } from "@cell/model";
import type { ReadOptions, Shape } from "../options.js";
import { PENALTY } from "../table/match-header.js";
import { type Field, firstRows, sampleOf, type Table } from "../table/table.js";
import { looksLikeDate } from "../values/parse-date.js";

/** One way to read a table, and the plant that it gives. */
export interface Attempt {
  readonly table: Table;
  readonly shape: Shape;
  readonly plant: Plant;
  readonly options: ReadOptions;
  /** False where each route was given a demand of 1 for want of any. */
  readonly hasDemand: boolean;
}

/** Another way to read a table, as the overrides that ask for it. */
export interface Rival extends Pick<ReadOptions, "shape" | "headerRow" | "columns"> {
  /** No header speaks for it, so it is offered to the user and never taken unasked. */
  readonly isGuess?: boolean;
}

/** A sign that a reading is wrong. */
export interface Doubt {
  /** What was seen, as a clause without its capital and its full stop. */
  readonly sign: string;
  /** What to do where no rival reads better, as a sentence. */
  readonly remedy: string;
  /** Left out where the sign concerns only the spelling of names, which no other reading changes. */
  readonly rivals?: readonly Rival[];
  /** Set where the plant is surely wrong: the file is refused, unless the user passes these overrides. */
  readonly unless?: Rival;
}

/** Looks for one sign of a wrong reading. */
export type Check = (attempt: Attempt) => Doubt | undefined;

/** Whether a shape has a row for each operation. */
export function hasOperationRows(shape: Shape): boolean {
  return shape === "operations" || shape === "log";
}

/** Whether the machines come from anywhere but a column whose header surely names them. */
export function isGuessed({ table: { roles }, shape }: Attempt): boolean {
  if (!hasOperationRows(shape)) return shape !== "from-to-list";
  return !roles.machine?.matches.some(
    ({ role, rank }) => role === "machine" && rank < PENALTY.loose,
  );
}

/** The overrides by which a user insists on the machines as they were read. */
export function asRead({ table: { roles }, shape }: Attempt): Rival {
  return hasOperationRows(shape) ? { columns: { machine: roles.machine?.label } } : { shape };
}

/** The columns without a role that hold recurring names, those with the fewest first. */
export function spareColumns({ table }: Attempt, among: readonly Field[] = table.fields): Field[] {
  const taken = new Set(Object.values(table.roles));
  const counts = new Map<Field, number>();
  for (const field of among) {
    const texts = taken.has(field) ? [] : sampleOf(field, table.rows);
    if (
      texts.length > 0 &&
      !texts.some(
        (text) => /^\d+[.,]\d+$/.test(text) || (/[-/.]/.test(text) && looksLikeDate(text)),
      )
    )
      counts.set(field, firstRows(field, table.rows).length);
  }
  const isUseful = (count: number): boolean =>
    count > 1 && (count < table.rows.length || count < 10);
  return [...counts]
    .filter(([, count]) => isUseful(count))
    .sort(([, one], [, other]) => one - other)
    .map(([field]) => field);
}
