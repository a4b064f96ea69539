import { InputError } from "@cell/model";
import { listNames, printable } from "@cell/model/internal";
import {
  type ReadOptions,
  ROLES,
  type RoutingsSource,
  SHAPES,
  type TableKind,
  type TableOptions,
} from "./options.js";
import { quote } from "./origin.js";

function checkChoice(what: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError(
    printable(`${quote(String(value))} is not ${what}. Choose from ${listNames(choices, 20)}.`),
  );
}

function checkTable(kind: TableKind, { columns = {}, decimal }: TableOptions = {}): void {
  const what = `a column's role in ${kind === "plant" ? "the main file" : `the ${kind} table`}`;
  for (const role of Object.keys(columns)) checkChoice(what, role, ROLES[kind]);
  checkChoice("a decimal mark", decimal, ["point", "comma"]);
}

function checkRoutings(options: ReadOptions): void {
  checkTable("plant", options);
  checkChoice("a shape", options.shape, SHAPES);
  checkChoice("an order of day, month and year", options.dateOrder, ["dmy", "mdy", "ymd"]);
  checkChoice("what the rows of a matrix can be", options.matrixRows, ["parts", "machines"]);
  checkChoice("a unit of time", options.timeUnit, ["seconds", "minutes", "hours"]);
}

/** Refuses an override that is not one of its choices. */
export function checkOptions(options: ReadOptions, files: readonly RoutingsSource[]): void {
  const others = (options.otherColumns ?? []).map((columns) => ({ columns }));
  for (const one of [options, ...files, ...others]) checkRoutings(one);
  for (const kind of ["machines", "demand", "bom"] as const) checkTable(kind, options[kind]);
  for (const what of ["costs", "positions"] as const)
    checkChoice(`a need for ${what}`, options[what], ["required", "optional"]);
}
