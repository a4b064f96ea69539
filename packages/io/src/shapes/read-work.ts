import { plural } from "@cell/model/internal";
import type { ReadOptions } from "../options.js";
import { quote } from "../origin.js";
import { headerKey } from "../table/match-header.js";
import type { Field, Table } from "../table/table.js";
import { chooseTimeColumn, timeColumns, timeHeader, unitIn } from "../table/time-columns.js";
import { carriesUnit, PER_HOUR, readDurations, unitColumn } from "../values/durations.js";
import { type Numbers, readAmounts } from "../values/read-amounts.js";
import type { Work } from "./hours.js";
import { readSpans, type Spans } from "./spans.js";

/** The times in each row. */
export type WorkAt = (row: number) => Work;

/** The columns that give an operation's times. */
type TimeColumns = Partial<Record<"hours" | "run" | "setup" | "lot", Field>>;

/** SAP gives a run time for so many pieces. */
const BASE_QUANTITY = /^(plpo|afvv)?bmsch$|^base(quantity|qty)$|^basismenge$/;

function isPerLot(run: Field | undefined): boolean {
  return /(per |pro |je |\/ ?)(lot|batch|los|charge)\b/i.test(
    run?.header.replaceAll("_", " ") ?? "",
  );
}

/** Where no column gives the lot, a "Batch size" does, though it gives the container too. */
function chooseLot(table: Table): void {
  chooseTimeColumn(table, "lot");
  const { lot, batch } = table.roles;
  if (lot || table.origin.options.columns?.lot === "") return;
  if (!batch || !/^batch(size|qty|quantity)$/.test(headerKey(batch.header))) return;
  table.roles.lot = batch;
  table.warnings.push(
    `${quote(batch.label)} was also taken for the lot, with a setup for each. If it is not, pass ${table.flag("lot", "")}.`,
  );
}

/** A column of times in hours. It records where the unit came from, or that there is none. */
function readHours(
  table: Table,
  field: Field,
  all: readonly Field[],
  options: ReadOptions,
): Numbers {
  const own = unitIn(field.header);
  const unit = own ?? unitColumn(table, field) ?? options.timeUnit;
  const name = quote(field.label);
  if (carriesUnit(table, field)) table.notes.push(`The times in ${name} name their own unit.`);
  else if (typeof unit === "object")
    table.notes.push(`The unit of ${name} was read from ${quote(unit.label)}.`);
  else if (unit)
    table.notes.push(`${name} is in ${unit}, as ${own ? "its header" : "--time-unit"} says.`);
  else {
    // Only the proportions count until a capacity is stated, but a setup and a run must be alike.
    const beside = all.map(({ header }) => unitIn(header)).find(Boolean);
    if (typeof table.times === "string") table.times = { unknownUnit: field.label };
    (beside ? table.warnings : table.notes).push(
      `${name} names no unit, and was taken to be in ${beside ?? "hours"}. To say which, pass --time-unit seconds, minutes or hours.`,
    );
    return readDurations(table, field, beside ?? "hours");
  }
  return readDurations(table, field, unit ?? "hours");
}

/** The hours for one piece. */
function readRun(table: Table, run: Field, hoursAt: Numbers): Numbers {
  const { isRate = false, pieces = 1, unit = "hours" } = timeHeader(run.header) ?? {};
  // A rate has been divided by its unit as a time is, and so is divided twice here.
  if (isRate) return (row) => hoursAt(row) && 1 / (hoursAt(row) * PER_HOUR[unit] ** 2);
  const base = table.fields.find(({ header }) => BASE_QUANTITY.test(headerKey(header)));
  if (base) table.notes.push(`${quote(run.label)} is for the pieces in ${quote(base.label)}.`);
  const baseAt = readAmounts(table, base, "lot");
  return (row) => hoursAt(row) / (baseAt(row) || pieces);
}

/** Reads some columns of times. `spans` take the place of a column of hours. */
function readTimeColumns(
  table: Table,
  { hours, run, setup, lot }: TimeColumns,
  options: ReadOptions,
  spans?: Spans,
): WorkAt {
  if (table.times === "none")
    table.times = spans?.unknownUnit ? { unknownUnit: spans.unknownUnit } : "hours";
  const all = [hours, run, setup].filter((field) => field !== undefined);
  const read = (field: Field | undefined): Numbers =>
    field ? readHours(table, field, all, options) : (): number => Number.NaN;
  const wholeAt = spans?.hoursAt ?? read(hours);
  const runAt = run ? readRun(table, run, read(run)) : read(run);
  const [setupAt, lotAt] = [read(setup), readAmounts(table, lot, "lot")];
  const addsSetup = hours && timeHeader(hours.header)?.lacksSetup;
  // A run time for a whole lot counts as a setup does.
  const [perLot, perPiece] = isPerLot(run) ? [1, 0] : [0, 1];
  return (row) => {
    const whole = wholeAt(row);
    const running = Number.isNaN(whole) ? runAt(row) || 0 : 0;
    const isWhole = !Number.isNaN(whole);
    return {
      whole: whole || 0,
      run: perPiece * running,
      setup: perLot * running + (isWhole && !addsSetup ? 0 : setupAt(row) || 0),
      lot: lotAt(row) || Infinity,
    };
  };
}

/** A header such as "Duration" is an order's whole time, or else a part's time for one piece. */
function chooseVagueColumn(table: Table): void {
  const [role, other] = table.roles.order
    ? (["hours", "run"] as const)
    : (["run", "hours"] as const);
  chooseTimeColumn(table, role, "vague");
  const field = table.roles[role];
  if (!field) return;
  const meaning = { hours: "the whole demand", run: "one piece" };
  (table.roles.demand || role === "run" ? table.warnings : table.notes).push(
    `${quote(field.label)} was taken as the time for ${meaning[role]}. If it is for ${meaning[other]}, pass ${table.flag(other, field.label)}.`,
  );
}

/** Finds and reads the times of a table with a row for each operation; undefined where it has none. */
export function readWork(table: Table, options: ReadOptions, paired?: Spans): WorkAt | undefined {
  const { roles } = table;
  const isGiven = roles.hours ?? roles.run;
  if (!isGiven && !roles.end) chooseTimeColumn(table, "hours");
  const ends = (): Spans | undefined =>
    roles.hours || roles.run ? undefined : (paired ?? readSpans(table, options));
  // A log says what happened, which counts for more than a standard time.
  let spans = roles.time || roles.end ? ends() : undefined;
  if (!spans) {
    chooseTimeColumn(table, "run");
    spans = roles.time ? undefined : ends();
  }
  if (!spans) {
    if (!roles.hours && !roles.run) chooseVagueColumn(table);
    chooseTimeColumn(table, "setup");
    if (roles.setup || isPerLot(roles.run)) chooseLot(table);
  }
  const { hours, run, setup, lot } = roles;
  if (!spans && !hours && !run && !setup) return undefined;

  const workAt = readTimeColumns(table, roles, options, spans);
  const perLot = lot
    ? `for each lot of ${quote(lot.label)}`
    : `once for each ${roles.order ? "order" : "part"}`;
  const terms = [
    hours
      ? quote(hours.label)
      : run && `${quote(run.label)} ${isPerLot(run) ? perLot : "times the demand"}`,
    setup && (!hours || timeHeader(hours.header)?.lacksSetup) && `${quote(setup.label)} ${perLot}`,
  ];
  table.notes.push(`The hours are ${spans?.how ?? terms.filter(Boolean).join(", plus ")}.`);
  const blank = [...table.rows].filter((row) =>
    spans
      ? Number.isNaN(spans.hoursAt(row))
      : !(hours?.codes[row] || run?.codes[row] || setup?.codes[row]),
  );
  if (blank.length > 0) {
    table.warnings.push(
      `There is no time for ${plural(blank.length, "operation")} (${table.listRows(blank)}), which put no load on a machine.`,
    );
  }
  return workAt;
}

/** The times of each column of operations, where each has its own, as in "Op 1, Time 1, Op 2, Time 2". */
export function readWorkBeside(
  table: Table,
  columns: readonly Field[],
  options: ReadOptions,
): WorkAt[] | undefined {
  const [hours, run, vague, setup] = (["hours", "run", "vague", "setup"] as const).map((role) => {
    const series = timeColumns(table, role);
    const isOff = options.columns?.[role === "vague" ? "run" : role] === "";
    return series.length === columns.length && !isOff ? series : [];
  });
  const [first] = [...hours, ...run, ...vague];
  if (!first) return undefined;
  if (setup.length > 0) chooseTimeColumn(table, "lot");
  table.notes.push(
    `${quote(first.label)} and the columns like it are times for ${hours[0] ? "the whole demand" : "one piece"}.`,
  );
  const { lot } = table.roles;
  return columns.map((_, step) =>
    readTimeColumns(
      table,
      { hours: hours[step], run: run[step] ?? vague[step], setup: setup[step], lot },
      options,
    ),
  );
}
