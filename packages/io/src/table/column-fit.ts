import type { Role } from "../options.js";
import { isClock, looksLikeDate } from "../values/parse-date.js";
import { looksNumeric } from "../values/parse-number.js";
import { stepNumber } from "../values/read-steps.js";
import { headerKey, type Match, PENALTY } from "./match-header.js";
import { type Field, firstRows, mostly, sampleOf, type Table } from "./table.js";
import { isLotSize } from "./time-columns.js";

/** Lot numbers also go by the name of batch. They are long, or begin with a zero. */
function isContainerSize(text: string): boolean {
  return looksNumeric(text) && !/^0\d|^\d{6}/.test(text);
}

function isStep(text: string): boolean {
  return looksNumeric(text) || !Number.isNaN(stepNumber(text));
}

/** What most values of a column must be for a loose header to mean the role. */
const FITS: Partial<Record<Role, (text: string) => boolean>> = {
  demand: looksNumeric,
  flow: looksNumeric,
  size: looksNumeric,
  batch: isContainerSize,
  step: isStep,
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
  if (role === "order" && headerKey(field.header) === "lot") return !isLotSize(table, field);
  const fits = FITS[role];
  return !loose || !fits || mostly(sample, fits);
}

/** Whether each of a column's values goes with one machine, as Odoo's "work orders" do. */
function staysOnMachine({ rows, roles: { machine } }: Table, { codes, values }: Field): boolean {
  const machines = new Int32Array(values.length);
  return (
    machine !== undefined &&
    rows.every((row) => {
      machines[codes[row]] ||= machine.codes[row];
      return machines[codes[row]] === machine.codes[row];
    })
  );
}

/** Demotes a column that could not do its job, such as a step that never changes. */
export function handicap(table: Table, role: Role, field: Field, periodic = false): number {
  const { rows, roles } = table;
  switch (role) {
    case "demand":
      return periodic && roles.order ? PENALTY.description : 0;
    case "step":
      return firstRows(field, rows).length < 2 || !mostly(sampleOf(field, rows), isStep)
        ? PENALTY.guess
        : 0;
    case "order":
      return staysOnMachine(table, field) ? PENALTY.loose : 0;
    case "route":
      // A routing's own number, such as R12 or RT-0012.
      return sampleOf(field, rows).every((text) => /^\w+(-\d+)?$/.test(text)) ? PENALTY.guess : 0;
    case "machine": {
      const blanks = rows.reduce((count, row) => count + (field.codes[row] === 0 ? 1 : 0), 0);
      return Math.floor((10 * blanks) / rows.length) * (PENALTY.description / 2);
    }
    default:
      return 0;
  }
}
