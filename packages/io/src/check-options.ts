import { InputError, listNames, printable } from "@cell/model";
import { type FileKind, type ReadOptions, ROLES, SHAPES, type TableOptions } from "./options.js";
import { quote } from "./origin.js";

function checkChoice(what: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError(
    printable(`${quote(String(value))} is not ${what}. Choose from ${listNames(choices, 20)}.`),
  );
}

function checkTable(kind: FileKind, { columns = {}, decimal }: TableOptions = {}): void {
  const what = `a column's role in ${kind === "plant" ? "the main file" : `the ${kind} table`}`;
  for (const role of Object.keys(columns)) checkChoice(what, role, ROLES[kind]);
  checkChoice("a decimal mark", decimal, ["point", "comma"]);
}

/** Refuses an override that is not one of its choices. */
export function checkOptions(options: ReadOptions): void {
  checkTable("plant", options);
  checkTable("machines", options.machines);
  checkTable("demand", options.demand);
  checkChoice("a unit of time", options.timeUnit, ["seconds", "minutes", "hours"]);
  checkChoice("a need for costs", options.costs, ["required", "optional"]);
  checkChoice("a need for positions", options.positions, ["required", "optional"]);
  checkChoice("a shape", options.shape, SHAPES);
  checkChoice("an order of day, month and year", options.dateOrder, ["dmy", "mdy", "ymd"]);
  checkChoice("what the rows of a matrix can be", options.matrixRows, ["parts", "machines"]);
}
