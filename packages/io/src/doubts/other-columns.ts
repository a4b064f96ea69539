import type { Flow } from "@cell/model";
import { listNames } from "@cell/model/internal";
import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { candidatesFor } from "../table/choose-columns.js";
import { headerWords } from "../table/match-header.js";
import { type Field, mostly, sampleOf, type Table } from "../table/table.js";
import { spacedWords } from "../table/time-columns.js";
import { looksNumeric } from "../values/parse-number.js";
import { type Check, hasOperationRows, spareColumns } from "./doubt.js";

const DISTANCE = /\b(distan[cz]\w+|dist|entfernung\w*|abstand\w*)\b/;
const FLOW = /flow|fluss|flu[xj]|trips|loads/;
const PERSON = /^(user|operator|worker|employee|mitarbeiter|werker)(?!\p{L})/iu;
const CANCELLED = /^(cancell?ed|storniert|annul[eé]e?|anulad[oa]|cancelad[oa]|annullat[oa])$/i;
const JUDGED_ROWS = 2000;

/** Whether a list of pairs of machines gives their distance and nothing else. */
export function listsDistances(table: Table): boolean {
  const { fields } = table;
  return (
    fields.length === 3 &&
    fields.some(({ header }) => DISTANCE.test(spacedWords(header))) &&
    candidatesFor(table, "flow").length === 0
  );
}

/** A list of single moves has the same pair again and again, and a list of totals does not. */
function isOnceEach(flows: readonly Flow[]): boolean {
  return new Set(flows.map(({ from, to }) => `${from} ${to}`)).size === flows.length;
}

/** Two machines and a figure are nearly always a flow, whatever the figure is called. */
export const flowIsUnread: Check = ({ table, shape, plant, options }) => {
  const { fields, roles, rows } = table;
  const field = fields[2];
  if (shape !== "from-to-list" || fields.length !== 3 || listsDistances(table)) return undefined;
  if (Object.values(roles).includes(field) || field.matches.length > 0) return undefined;
  if (options.columns?.flow === "" || !mostly(sampleOf(field, rows), looksNumeric))
    return undefined;
  if (!isOnceEach(plant.flows)) return undefined;
  return {
    sign: `each row was counted as one move, and the figures in ${quote(field.label)} were not read`,
    remedy: `If they are no flows, pass ${table.flag("flow", "")}.`,
    rivals: [{ columns: { flow: field.label }, isGuess: true }],
  };
};

/** A table of distances has the same form as one of flows. */
export const flowsAreDistances: Check = ({ table, shape, plant: { flows } }) => {
  const { fields, header, sheet } = table;
  const remedy = "Give the table of the moves between the machines.";
  const sign = "the table seems to hold distances, and no flows";
  if (shape === "from-to-list")
    return listsDistances(table) && isOnceEach(flows) ? { sign, remedy, rivals: [] } : undefined;
  if (shape !== "from-to-chart" || header < 0) return undefined;
  const titles = [header - 1, header]
    .filter((row) => row >= 0)
    .map((row) => textAt(sheet.columns[0], row));
  const title = headerWords(titles.join(" "));
  if (!DISTANCE.test(title) || FLOW.test(title)) return undefined;
  const { codes } = fields[fields.length - 1];
  const again = codes.indexOf(codes[header], header + 1);
  return { sign, remedy, rivals: again > 0 ? [{ headerRow: table.number(again) }] : [] };
};

/**
 * A log's "resources" may be people, and a machine's number may count only within its type. Either
 * way, each of them turns up at most of the shop's kinds of work.
 */
export const machinesDoAllWork: Check = (attempt) => {
  const { table, shape, options, plant } = attempt;
  const { machine, order, part } = table.roles;
  const owner = order ?? part;
  if (!hasOperationRows(shape) || !machine || !owner || options.columns?.machine) return undefined;
  const names = plant.machines.map(({ name }) => name);
  const isResource = /res+ource/i.test(machine.header);
  if (!isResource && !names.every((name) => /^\d$/.test(name))) return undefined;
  const namesWork = ({ header, matches }: Field): boolean =>
    isResource
      ? matches.some(({ role }) => role === "machine")
      : /^(machine|equipment|station) (type|group|class)$/.test(spacedWords(header));
  if (!table.fields.some((field) => field !== machine && namesWork(field))) return undefined;
  const arePeople = mostly(names, (name) => PERSON.test(name));
  const rows = table.rows.subarray(0, JUDGED_ROWS);
  const count = (...columns: Field[]): number =>
    new Set(Array.from(rows, (row) => columns.map(({ codes }) => codes[row]).join())).size;
  const work = spareColumns({ ...attempt, rows }).find(
    (field) =>
      namesWork(field) &&
      !sampleOf(field, rows).some((text) => /^\p{L}{0,9}[ _-]?\d+$/u.test(text)) &&
      count(field) > 2 &&
      (arePeople || count(machine, field) > (count(machine) * count(field)) / 2) &&
      // Every machine has a setup and a run too, but those come again within an order.
      count(owner, field, machine) < 1.3 * count(owner, field),
  );
  if (!work || names.length < 2) return undefined;
  return {
    sign: `the machines (${listNames(names.map(quote), 3)}) may be ${isResource ? "people" : "numbers within a type"}, and the places of work may be in ${quote(work.label)}`,
    remedy: `If they are machines, pass ${table.flag("machine", machine.label)}.`,
    rivals: [{ columns: { machine: work.label }, isGuess: true }],
  };
};

/** A cancelled order may or may not have run, and only the user knows which. */
export const rowsAreCancelled: Check = ({ table }) => {
  for (const field of table.fields) {
    if (!/\b(status|state|statut|estado|stato)\b/.test(spacedWords(field.header))) continue;
    const isCancelled = field.values.map((text) => CANCELLED.test(text));
    const rows = [...table.rows.filter((row) => isCancelled[field.codes[row]])];
    if (rows.length === 0) continue;
    return {
      sign: `work that ${quote(field.label)} marks as cancelled was counted (${table.listRows(rows)})`,
      remedy: "If it never ran, filter it out of the file. If it did, remove that column.",
    };
  }
  return undefined;
};
