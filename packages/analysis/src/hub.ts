import { directedMoves, forEachEntry, type Plant, placementOf, type Result } from "@cell/model";
import { printable } from "@cell/model/internal";
import { crosses } from "./placed.js";
import { plantOf } from "./routed.js";
import { formatShare } from "./words/format.js";

/** A machine that takes part in more than half of the intercell moves. */
export interface Hub {
  readonly machine: string;
  /** Its share of the intercell moves. */
  readonly share: number;
}

/** With fewer partners, a machine is only one end of a heavy crossing, and no more at fault than they are. */
const FEWEST_PARTNERS = 3;

/** The machine that takes part in most crossings, if there is one that is not shared already. */
export function findHub(given: Plant, result: Result): Hub | null {
  const plant = plantOf(given, result);
  const placement = placementOf(plant, result.cells);
  const flows = directedMoves(plant);
  const crossing = new Float64Array(plant.machines.length);
  forEachEntry(flows, (from, to, moves) => {
    if (!crosses(placement, from, to)) return;
    if (placement[from] >= 0) crossing[from] += moves;
    if (placement[to] >= 0) crossing[to] += moves;
  });
  const hub = crossing.reduce((best, moves, at) => (moves > crossing[best] ? at : best), 0);
  const share = Math.min(1, crossing[hub] / result.moves.intercell);
  if (!(share > 0.5)) return null;
  const partners = new Set<number>();
  forEachEntry(flows, (from, to) => {
    if ((from === hub || to === hub) && crosses(placement, from, to)) {
      partners.add(from === hub ? to : from);
    }
  });
  return partners.size < FEWEST_PARTNERS ? null : { machine: plant.machines[hub].name, share };
}

/** "Oven takes part in 72% of the intercell moves. Consider …" */
export function describeHub({ machine, share }: Hub): string {
  return `${printable(machine)} takes part in ${formatShare(share)} of the intercell moves. Consider sharing it among the cells, or buying another.`;
}
