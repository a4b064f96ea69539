import type { Plant } from "@cell/model";
import type { ReadOptions, Shape } from "../options.js";
import { PENALTY } from "../table/match-header.js";
import { type Field, firstRows, type Rows, sampleOf, type Table } from "../table/table.js";
import { spacedWords, timeHeader } from "../table/time-columns.js";
import { looksLikeDate } from "../values/parse-date.js";

/** Columns that would give a plant of sorts, and are never its machines or its orders. */
const OTHER_FACT =
  /\b(operator|worker|employee|user|owner|person|shift|status|state|priority|customer|supplier|unit|uom|colou?r|cost|price|qty|quantity|scrap|remarks?|notes?|comments?|desc\w*|day|week|month|year)\b|^type$/;

/** One way to read a table, and the plant that it gives. */
export interface Attempt {
  readonly table: Table;
  readonly shape: Shape;
  readonly plant: Plant;
  readonly options: ReadOptions;
  /** The table's rows of data, with those that this reading left out. */
  readonly rows: Rows;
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
  /** Left out where no other reading changes the sign, as with the spelling of names. */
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
export function spareColumns({ table, rows }: Attempt): Field[] {
  const taken = new Set(Object.values(table.roles));
  const isFigure = (text: string): boolean =>
    /^\d+[.,]\d+$/.test(text) || (/[-/.]/.test(text) && looksLikeDate(text));
  return table.fields
    .filter(
      (field) =>
        !taken.has(field) &&
        !timeHeader(field.header) &&
        !OTHER_FACT.test(spacedWords(field.header)),
    )
    .filter((field) => !sampleOf(field, rows).some(isFigure))
    .map((field) => ({ field, count: firstRows(field, rows).length }))
    .filter(({ count }) => count > 1 && (count < rows.length || count < 10))
    .sort((one, other) => one.count - other.count)
    .map(({ field }) => field);
}
