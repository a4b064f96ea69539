import type { Hall, Rules } from "@cell/model";
import { type Command, InvalidArgumentError } from "commander";

/** The flags that say what a layout must keep, and what a move costs. */
export interface RuleFlags {
  min?: number;
  cells?: Rules["cells"];
  together?: string[];
  apart?: string[];
  intraCost?: number;
  interCost?: number;
  split?: boolean;
  headroom?: number | "none";
}

/** The limits that a sweep can vary. Each is a number, or for a sweep a list of them. */
export type LimitFlags<T = number> = Partial<Record<keyof typeof LIMITS, T>>;

/** The flags that ask for a floor plan. */
export interface HallFlags {
  hall?: Hall;
  aspect?: number;
  aisle?: number;
}

/** The flags that say how to search. */
export interface SearchFlags {
  solver?: string;
  set?: string[];
  seed?: number;
  time?: number;
  threads?: number;
  polish?: boolean;
}

/** The flags that say where the answer goes. */
export interface OutputFlags {
  json?: boolean;
  out?: string[];
}

export function parseNumber(text: string): number {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())
    ? Number(text)
    : Number.NaN;
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a number, such as 6 or 2.5.");
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parseCells(text: string): Rules["cells"] {
  if (text === "fewest") return text;
  const [, least, most] = /^(\d+)(?:-(\d+))?$/.exec(text.trim()) ?? [];
  if (least === undefined)
    throw new InvalidArgumentError('Give a count (4), a range (3-5) or "fewest".');
  return most === undefined ? Number(least) : { min: Number(least), max: Number(most) };
}

const MOST_SIZES = 200;

/** `3-10`, `20-60:10` or `4,6,8`. */
export function parseSizes(text: string): number[] {
  const sizes = text.split(",").flatMap((item) => {
    const range = /^([\d.]+)-([\d.]+)(?::([\d.]+))?$/.exec(item.trim());
    if (!range) return parseNumber(item);
    const [from, to, step] = [range[1], range[2], range[3] ?? "1"].map(parseNumber);
    if (from > to || step <= 0)
      throw new InvalidArgumentError(
        "A range must rise by a step above 0, as in 3-10 or 20-60:10.",
      );
    const length = Math.min(Math.floor((to - from) / step + 1e-9) + 1, MOST_SIZES + 1);
    return Array.from({ length }, (_, index) => Number((from + index * step).toPrecision(12)));
  });
  if (sizes.length <= MOST_SIZES) return sizes;
  throw new InvalidArgumentError(
    `A sweep takes at most ${MOST_SIZES} values. Give a step, as in 100-1000:50.`,
  );
}

function parseHall(text: string): Hall {
  const sides = text.split(/[x×*]/i);
  if (sides.length === 2) return { width: parseNumber(sides[0]), depth: parseNumber(sides[1]) };
  throw new InvalidArgumentError("Give the width and the depth, as in 60x40.");
}

export const LIMITS = {
  max: ["size", "the most that a cell holds: machines, or the sum of their sizes (default: 7)"],
  relocate: ["count", "move at most so many machines out of today's cells"],
  budget: ["amount", "spend at most this on moving and buying machines"],
  buy: ["count", "add at most so many machines; implies --split"],
} as const;

/** The flags of the questions that most people ask, which therefore come first in the help. */
export function addCommonFlags(command: Command, parse: (text: string) => unknown): void {
  command.optionsGroup("Common:");
  for (const [flag, [value, description]] of Object.entries(LIMITS)) {
    command.option(`--${flag} <${value}>`, description, parse);
  }
  command
    .option("--split", "divide like machines among the cells, within their capacity")
    .option(
      "--out <file>",
      "write .html, .xlsx, .csv, .svg, .json or a floor plan's .dxf; repeatable",
      collect,
    )
    .option("--json", "print JSON instead of a summary");
}

export function addHallFlags(command: Command): void {
  command
    .optionsGroup("Floor plan:")
    .option("--hall <WxD>", "place the cells in a hall of this width and depth", parseHall)
    .option("--aisle <width>", "the least gap between cells", parseNumber)
    .option("--aspect <ratio>", "the most that a machine is longer than wide", parseNumber);
}

export function addRuleFlags(command: Command): void {
  command
    .optionsGroup("Rules:")
    .option("--min <size>", "the least that a cell holds (default: no minimum)", parseNumber)
    .option("--cells <count>", 'N, A-B or "fewest" (default: whichever is best)', parseCells)
    .option("--together <A,B>", "keep these machines in one cell; repeatable", collect)
    .option("--apart <A,B,C>", "keep these in different cells; repeatable", collect)
    .option(
      "--headroom <percent>",
      'with --split, how far above its even share a machine without a capacity may be loaded, or "none" (default: 25)',
      (text) => (text === "none" ? text : parseNumber(text.replace(/%$/, ""))),
    )
    .option("--intra-cost <cost>", "the cost of a move inside a cell (default: 0)", parseNumber)
    .option("--inter-cost <cost>", "the cost of a move between cells (default: 1)", parseNumber);
}

export function addSearchFlags(command: Command): void {
  command
    .optionsGroup("Search:")
    .option(
      "--solver <name>",
      "one that \"cell solvers\" lists, a module's path or a package's name (default: auto)",
    )
    .option("--set <key=value>", "an option of the solver; repeatable", collect)
    .option("--polish", "run local descent on the solver's answer");
  addEffortFlags(command);
}

export function addEffortFlags(command: Command): void {
  command
    .optionsGroup("Search:")
    .option("--seed <number>", "one seed gives one answer (default: 1)", parseNumber)
    .option("--time <seconds>", "search for this long, or until a proof", parseNumber)
    .option("--threads <count>", "how many threads search (default: all cores)", parseNumber);
}
