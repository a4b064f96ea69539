import type { Plant, Route, Routing } from "@cell/model";

/** An operation's times in hours, from which its load follows once the demand is known. */
export interface Work {
  /** For each piece. */
  readonly run: number;
  /** For each lot. */
  readonly setup: number;
  /** The pieces in a lot. Infinite where the whole demand is one lot. */
  readonly lot: number;
  /** Whatever the demand is. */
  readonly fixed: number;
}

/** A symbol, so that the times survive every copy of a route and appear in no file. */
const WORK: unique symbol = Symbol("work");

type Timed<R> = R & { readonly [WORK]?: readonly Work[] };

/** A routing that carries its operations' times until {@link settleHours} turns them into hours. */
export function withWork<R extends Routing<unknown>>(routing: R, work: readonly Work[]): R {
  return { ...routing, [WORK]: work };
}

function hoursOf({ run, setup, lot, fixed }: Work, pieces: number): number {
  if (pieces === 0) return fixed;
  // The slack keeps 2.1 / 0.3 at 7 lots.
  const lots = Math.max(1, Math.ceil((pieces / lot) * (1 - 4 * Number.EPSILON)));
  return fixed + setup * lots + run * pieces;
}

function settle<R extends Routing<unknown>>(
  routing: Timed<R>,
  piecesAt: (step: number) => number,
): R {
  const { [WORK]: work, ...rest } = routing;
  if (!work) return routing;
  return { ...(rest as R), hours: work.map((one, step) => hoursOf(one, piecesAt(step))) };
}

/** Works out each operation's hours. It comes last, since further tables change the demand. */
export function settleHours(plant: Plant): Plant {
  const routes = plant.routes.map((route): Route => {
    const { demand, quantities, alternates } = route;
    const settled = settle(route, (step) => quantities?.[step] ?? demand);
    if (!alternates) return settled;
    return { ...settled, alternates: alternates.map((one) => settle(one, () => demand)) };
  });
  return { ...plant, routes };
}
