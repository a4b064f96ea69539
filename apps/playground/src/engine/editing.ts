import { priceMove } from "@cell/analysis";
import { type Cell, type Result, type Violation, withMachines } from "@cell/model";
import { newCellNames, routedPlant, violationsSince } from "@cell/model/internal";
import { assess } from "@cell/planner";
import type { Settings } from "../study/study.js";
import { scoringOptions } from "./blame.js";
import { loadPlant } from "./plants.js";
import { locateFile } from "./platform.js";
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
  const read = await loadPlant(subject);
  return (await assess(read.plant, cells, { ...scoringOptions(settings, read), locateFile }))
    .result;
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

/** One offer for each cell, and a last one for a cell of the machine's own. */
export async function offerMoves(input: Held & { machine: string }): Promise<Offer[]> {
  const { cells, machine, settings } = input;
  // Under `split` a move changes the routing too, so each is scored whole.
  const routed = settings.rules.split ? await score(input) : null;
  const { plant: read } = await loadPlant(input.subject);
  const pinned = routed ? routedPlant(read, routed) : read;
  // A pin moves with its machine, so it is never what a move breaks.
  const plant = withMachines(pinned, [{ name: machine, pin: undefined }]);
  const targets = [...cells, { name: newCellNames(pinned, cells)(), machines: [] }];
  const changes = priceMove(plant, targets, machine);
  const broken = violationsSince(plant, routed?.rules ?? settings.rules, cells);
  const offers: Offer[] = [];
  for (const [index, { name: to }] of targets.entries()) {
    const change = routed
      ? (await move({ ...input, to })).moves.intercell - routed.moves.intercell
      : changes[index];
    offers.push({ cell: to, change, breaks: broken(withMove(cells, machine, to)) });
  }
  return offers;
}

/** Moves a machine to a cell, which may be a new one, and scores the layout. */
export function move(input: Held & { machine: string; to: string }): Promise<Result> {
  return score({ ...input, cells: withMove(input.cells, input.machine, input.to) });
}
