import { Argument, type Command } from "commander";
import { parseNumber } from "./flags.js";

const KINDS = ["paper", "hidden", "shop"] as const;

/** A kind of random plant. */
export type Kind = (typeof KINDS)[number];

/** The flags of `cell generate`. */
export interface GenerateFlags {
  machines?: number;
  parts?: number;
  seed?: number;
  delta?: number;
  max?: number;
  out?: string;
  layout?: string;
}

const HELP = `
Kinds:
  paper   the paper's recipe: uniform routes, 20 machines, 2 parts each
  hidden  routes drawn around hidden cells: 500 machines, 20 parts each
  shop    a job shop with very uneven flows: 130 machines, 3,000 parts

Examples:
  cell generate --machines 50 --delta 25 | cell solve - --min 2 --cells fewest
  cell generate hidden --machines 5000 --out plant.csv --layout hidden.csv
  cell solve plant.csv --max 12 --machines hidden.csv`;

export function addGenerateFlags(command: Command): Command {
  return command
    .addArgument(new Argument("[kind]", "the kind of plant").choices(KINDS).default("paper"))
    .option("--machines <count>", "from 2 to 50,000", parseNumber)
    .option("--parts <count>", "from half the machines to 1,000,000", parseNumber)
    .option("--seed <number>", "one seed gives one plant (default: 1)", parseNumber)
    .option("--delta <number>", "paper: demand is 100 ± delta (default: 10)", parseNumber)
    .option("--max <size>", "hidden: the most machines in a cell (default: 12)", parseNumber)
    .option("--layout <file>", "hidden: write the hidden cells as a machines table (.csv)")
    .option("--out <file>", "write the routes to a .csv instead of standard output")
    .addHelpText("after", HELP);
}
