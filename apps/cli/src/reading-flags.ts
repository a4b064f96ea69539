import type { ReadOptions } from "@cell/io";
import type { Hall } from "@cell/model";
import { type Command, InvalidArgumentError } from "commander";
import { collect } from "./flags.js";

/** The flags that say how to read the plant. `@cell/io` checks their values. */
export interface ReadingFlags
  extends Omit<
    ReadOptions,
    "machines" | "demand" | "bom" | "otherColumns" | "columns" | "costs" | "positions"
  > {
  machines?: string;
  demand?: string;
  bom?: string;
  column?: string[];
  addSheet?: string[];
  machinesSheet?: string;
  demandSheet?: string;
  bomSheet?: string;
  /** These two rules matter to reading only by being there. */
  buy?: unknown;
  budget?: unknown;
  hall?: Hall;
  aspect?: number;
}

function collectColumn(text: string, earlier?: string[]): string[] {
  if (text.includes("=")) return collect(text, earlier);
  throw new InvalidArgumentError('Give a role and a header, as in "machine=Work Center".');
}

function parseRow(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a row's number, or 0 for none.");
}

export function addReadingFlags(command: Command): void {
  command
    .optionsGroup("Input:")
    .option(
      "--machines <file>",
      "a table of machines with their size, cell, count, type, relocation cost, x, y, ...",
    )
    .option("--demand <file>", "a table of parts, or of orders, with their demand")
    .option("--bom <file>", "a bill of materials: parent, component and quantity")
    .option("--all-sheets", "read every sheet of a workbook, as one plant")
    .option("--unordered", "the routes have no sequence: estimate the moves");
  // The other commands have --split among their rules.
  if (command.name() === "inspect") {
    command
      .option("--split", "also read counts, types, capacities, times and alternatives")
      .option("--all", "as --split, and also relocation costs, prices and positions");
  }
  command
    .optionsGroup('Overrides, where "cell inspect" shows that a file is misread:')
    .option(
      "--column <role=header>",
      "read a role (part, machine, step, demand, ...) from this column, or #3 for the third; repeatable",
      collectColumn,
    )
    .option("--sheet <name>", "the sheet of a workbook")
    .option("--add-sheet <name>", "a further sheet of the same plant; repeatable", collect)
    .option("--machines-sheet <name>", "the sheet of --machines, or else of <file>")
    .option("--demand-sheet <name>", "the sheet of --demand, or else of <file>")
    .option("--bom-sheet <name>", "the sheet of --bom, or else of <file>")
    .option(
      "--shape <shape>",
      "routes, route-columns, operations, log, matrix, from-to-list or from-to-chart",
    )
    .option("--header-row <number>", "the header's row; 0 for none", parseRow)
    .option("--encoding <name>", "such as windows-1250 or shift_jis")
    .option("--separator <char>", 'between fields: a character, "tab" or "space"')
    .option("--route-separator <text>", 'between the machines of a route, or "space"')
    .option("--decimal <mark>", "point or comma")
    .option("--date-order <order>", "dmy, mdy or ymd")
    .option("--time-unit <unit>", "seconds, minutes or hours, for times whose header names none")
    .option("--matrix-rows <kind>", "parts or machines");
}
