import type { Plant, Route, Routing } from "@cell/model";
import { countLots } from "../values/read-amounts.js";

/** An operation's times in hours, from which its load follows once the demand is known. */
export interface Work {
  /** For the whole demand. */
  readonly whole: number;
  /** For each piece. */
  readonly run: number;
  /** For each lot. */
  readonly setup: number;
  /** The pieces in a lot. Infinite where the whole demand is one lot. */
  readonly lot: number;
}

/** A symbol, so that the times survive every copy of a route and appear in no file. */
const WORK: unique symbol = Symbol("work");

interface Timed {
  readonly [WORK]?: {
    readonly operations: readonly Work[];
    /** The demand that the file gave beside the times; 0 where it gave none. */
    readonly demand: number;
  };
}

/** A route that carries its operations' times until {@link settleHours} turns them into hours. */
export function withWork<R extends Route>(
  route: R,
  operations: readonly Work[],
  hasDemand: boolean,
): R {
  return { ...route, [WORK]: { operations, demand: hasDemand ? route.demand : 0 } };
}

function settle<R extends Routing<unknown>>(
  routing: R & Timed,
  demand: number,
  quantities?: readonly number[],
): R {
  const work = routing[WORK];
  if (!work) return routing;
  const { [WORK]: _, ...rest } = routing;
  const scale = work.demand > 0 ? demand / work.demand : 1;
  const hours = work.operations.map(({ whole, run, setup, lot }, step) => {
    const pieces = quantities?.[step] ?? demand;
    const lots = pieces > 0 ? Math.max(1, countLots(pieces, lot)) : 0;
    return whole * scale + setup * lots + run * pieces;
  });
  return { ...(rest as R), hours };
}

/** Works out each operation's hours. It comes last, since further tables change the demand. */
export function settleHours(plant: Plant): Plant {
  const routes = plant.routes.map((route): Route => {
    const { demand, quantities, alternates } = route;
    const settled = settle(route, demand, quantities);
    if (!alternates) return settled;
    return { ...settled, alternates: alternates.map((one) => settle(one, demand)) };
  });
  return { ...plant, routes };
}
