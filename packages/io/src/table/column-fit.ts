import type { Role } from "../options.js";
import { isClock, looksLikeDate } from "../values/parse-date.js";
import { looksNumeric } from "../values/parse-number.js";
import { stepNumber } from "../values/read-steps.js";
import type { Match } from "./match-header.js";
import { type Field, mostly, sampleOf, type Table } from "./table.js";

/** Lot numbers also go by the name of batch. They are long, or begin with a zero. */
function isContainerSize(text: string): boolean {
  return looksNumeric(text) && !/^0\d|^\d{6}/.test(text);
}

/** What most values of a column must be for a loose header to mean the role. */
const FITS: Partial<Record<Role, (text: string) => boolean>> = {
  demand: looksNumeric,
  flow: looksNumeric,
  size: looksNumeric,
  batch: isContainerSize,
  step: (text) => looksNumeric(text) || !Number.isNaN(stepNumber(text)),
  machine: (text) => !looksNumeric(text),
  route: (text) => !looksNumeric(text),
  time: looksLikeDate,
  clock: isClock,
};

/** Whether a column's values let its header mean the role. An empty column means nothing. */
export function fitsRole(table: Table, field: Field, { role, loose }: Match): boolean {
  const sample = sampleOf(field, table.rows);
  if (sample.length === 0) return false;
  // "Start time" is a whole timestamp in one export, and the time of day in the next.
  if (role === "time" && mostly(sample, isClock)) return false;
  const fits = FITS[role];
  return !loose || !fits || mostly(sample, fits);
}
