import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { type Field, firstRows } from "../table/table.js";
import { spacedWords } from "../table/time-columns.js";
import type { Attempt, Check } from "./doubt.js";

const BEFORE =
  /\b(predecessor|preced[ei]n|depends on|vorg(a|ä|ae)nger|prev(ious)? (op|step|task|machine|station|work|process))/;
const NOTHING = /^(|-1?|0|none|start|\[\])$/i;

/** The column of orders or parts, where nothing but the file's order gave their routes a sequence. */
function ownerInFileOrder({ table, shape, options }: Attempt): Field | undefined {
  const { step, order, part } = table.roles;
  if (shape !== "operations" || step || options.columns?.step === "") return undefined;
  return order ?? part;
}

function remedyFor({ table }: Attempt): string {
  return `Add a column for the step, or name it with ${table.flag("step")}. If the file's order is right, pass ${table.flag("step", "")}.`;
}

/** A list of each machine's work says nothing of the order in which a part visits them. */
export const rowsAreByMachine: Check = (attempt) => {
  const { machine } = attempt.table.roles;
  const { rows } = attempt.table;
  const owner = ownerInFileOrder(attempt);
  if (!owner || !machine) return undefined;
  const [isByMachine, isByOwner] = [machine, owner].map(
    (field) =>
      rows.filter((row, place) => field.codes[row] !== field.codes[rows[place - 1]]).length ===
      firstRows(field, rows).length,
  );
  if (!isByMachine || isByOwner) return undefined;
  return {
    sign: "there is no step column, and the rows are grouped by machine, so every route visits the machines in the order of that list",
    remedy: remedyFor(attempt),
    rivals: [],
  };
};

/** A column of predecessors is not read, which does no harm while each names the row before. */
export const predecessorsDisagree: Check = (attempt) => {
  const { table } = attempt;
  const owner = ownerInFileOrder(attempt);
  const before = table.fields.find(({ header }) => BEFORE.test(spacedWords(header)));
  if (!owner || !before) return undefined;
  const lastRows = new Map<number, number>();
  const odd = table.rows.find((row) => {
    const last = lastRows.get(owner.codes[row]);
    lastRows.set(owner.codes[row], row);
    const named = textAt(before, row);
    if (last === undefined || NOTHING.test(named)) return false;
    return !table.fields.some((field) => field !== before && textAt(field, last) === named);
  });
  if (odd === undefined) return undefined;
  return {
    sign: `the routes keep the file's order, but ${quote(before.label)} in row ${table.number(odd)} does not name the operation before it`,
    remedy: remedyFor(attempt),
    rivals: [],
  };
};
