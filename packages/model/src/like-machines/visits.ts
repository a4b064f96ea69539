import { forEachRouteMove } from "../plant/moves.js";
import type { Plant, Route, Routing } from "../plant/plant.js";
import { InputError } from "../support/errors.js";
import { printable } from "../support/text.js";
import { typeOf } from "./expand-machines.js";

/** Operations in a row that have the same eligible types, with no move between them. */
export interface RouteVisit {
  /** The types that can do it, that of the routing's own machine first. */
  readonly types: readonly string[];
  /** The places of its operations in the routing. */
  readonly operations: number[];
  /** The trips that arrive at it, for the whole demand. */
  readonly trips: number;
  /** Its hours for the whole demand, or its pieces in a plant without times. */
  load: number;
}

/** A route or a from-to flow as visits. */
export interface VisitedRoute {
  /** For a from-to flow, a route of two operations whose part is empty. */
  readonly route: Route;
  /** The visits of the route itself, and then those of each of its alternates. */
  readonly routings: readonly (readonly RouteVisit[])[];
}

/** The trips that carry so many pieces, as the plant's moves count them. */
export function trips(pieces: number, batch: number | undefined): number {
  let total = 0;
  forEachRouteMove({ part: "", machines: [0, 1], demand: pieces, batch }, (_from, _to, count) => {
    total = count;
  });
  return total;
}

/** Whether loads are in hours. Otherwise they are in pieces. */
export function hasTimes({ routes }: Plant): boolean {
  return routes.some(({ hours, alternates }) => hours ?? alternates?.some((it) => it.hours));
}

/**
 * The plant's routes and then its from-to flows, which have no load. A route without an order
 * visits each of its types once.
 */
export function visitedRoutes(plant: Plant): VisitedRoute[] {
  const types = plant.machines.map(typeOf);
  const byName = new Map(plant.machines.map(({ name }, machine) => [name, types[machine]]));
  const typeNamed = (machine: number | string): string =>
    typeof machine === "number" ? types[machine] : (byName.get(machine) ?? machine);
  const timed = hasTimes(plant);

  const visitsOf = (route: Route, routing: Routing<number | string>): RouteVisit[] => {
    const visits: RouteVisit[] = [];
    for (const [step, machine] of routing.machines.entries()) {
      const eligible = [...new Set([machine, ...(routing.eligible?.[step] ?? [])].map(typeNamed))];
      if (route.unordered && eligible.length > 1) {
        throw new InputError(
          `The route of ${printable(route.part)} has no order, so an operation cannot have several eligible types. Give it an order, or give those machines one type.`,
        );
      }
      const ownQuantities = routing === route && !route.unordered;
      const pieces = (ownQuantities ? route.quantities?.[step] : undefined) ?? route.demand;
      const load = routing.hours?.[step] ?? (timed ? 0 : pieces);
      const same = (route.unordered ? visits : visits.slice(-1)).find(
        ({ types }) =>
          types.length === eligible.length && types.every((it) => eligible.includes(it)),
      );
      if (same) {
        same.operations.push(step);
        same.load += load;
      } else {
        visits.push({
          types: eligible,
          operations: [step],
          trips: trips(pieces, route.batch),
          load,
        });
      }
    }
    return visits;
  };
  const flows = plant.flows.map(
    ({ from, to, flow }): Route => ({
      part: "",
      demand: flow,
      machines: [from, to],
      hours: [0, 0],
    }),
  );
  return [...plant.routes, ...flows].map((route) => ({
    route,
    routings: [route, ...(route.alternates ?? [])].map((routing) => visitsOf(route, routing)),
  }));
}
