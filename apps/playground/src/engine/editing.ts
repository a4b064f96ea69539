import { priceMove } from "@cell/analysis";
import {
  type Cell,
  findViolations,
  type Plant,
  type Result,
  type Violation,
  withMachines,
} from "@cell/model";
import { evaluate } from "@cell/planner";
import type { Settings } from "../study/study.js";
import { scoringOptions } from "./blame.js";
import { loadPlant } from "./plants.js";
import type { Subject } from "./protocol.js";

/** A layout that the user holds. */
interface Held {
  readonly subject: Subject;
  readonly settings: Settings;
  readonly cells: readonly Cell[];
}

/** What moving a machine to one cell would do. */
export interface Offer {
  readonly cell: string;
  /** The change in intercell moves. */
  readonly change: number;
  /** The rules that the move would newly break. */
  readonly breaks: readonly Violation[];
}

/** Scores a layout under the study's rules. */
export async function score({ subject, settings, cells }: Held): Promise<Result> {
  const { plant, warnings } = await loadPlant(subject);
  return evaluate(plant, cells, scoringOptions(settings, warnings));
}

function withMove(cells: readonly Cell[], machine: string, to: string): Cell[] {
  const all = cells.some(({ name }) => name === to)
    ? cells
    : [...cells, { name: to, machines: [] }];
  return all
    .map(({ name, machines }): Cell => {
      const others = machines.filter((other) => other !== machine);
      return { name, machines: name === to ? [...others, machine] : others };
    })
    .filter(({ machines }) => machines.length > 0);
}

function unusedName({ machines }: Plant, cells: readonly Cell[]): string {
  const used = new Set([...cells.map(({ name }) => name), ...machines.map(({ pin }) => pin)]);
  const prefix = machines.some(({ cell }) => cell !== undefined) ? "New " : "";
  let number = 1;
  while (used.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

/** One offer for each cell, and a last one for a cell of the machine's own. */
export async function offerMoves(input: Held & { machine: string }): Promise<Offer[]> {
  const { cells, machine, settings } = input;
  // A pin moves with its machine, so it is never what a move breaks.
  const { plant: pinned } = await loadPlant(input.subject);
  const plant = withMachines(pinned, [{ name: machine, pin: undefined }]);
  const targets = [...cells, { name: unusedName(pinned, cells), machines: [] }];
  const changes = priceMove(plant, targets, machine);
  const before = new Set(findViolations(plant, settings.rules, cells).map((it) => it.message));
  const home = cells.find(({ machines }) => machines.includes(machine))?.name;
  // An overfull cell that loses a machine gets a new message, but no worse.
  const isNew = ({ message, rule, cell }: Violation): boolean =>
    !before.has(message) && !(rule === "max" && cell === home);
  return targets.map(({ name }, index): Offer => {
    const after = findViolations(plant, settings.rules, withMove(cells, machine, name));
    return { cell: name, change: changes[index], breaks: after.filter(isNew) };
  });
}

/** Moves a machine to a cell, which may be a new one, and scores the layout. */
export function move(input: Held & { machine: string; to: string }): Promise<Result> {
  return score({ ...input, cells: withMove(input.cells, input.machine, input.to) });
}
