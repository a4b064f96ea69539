import type { Demand } from "../plant/demand.js";
import type { Stations } from "./stations.js";
import { cheapestUnordered, movesUnordered } from "./unordered.js";

/** The work done so far, in the units of `Step.work`. */
export interface Meter {
  work: number;
  /** A route without an order was too long to route exactly, so nothing is proved. */
  inexact?: boolean;
}

/**
 * Finds the cheapest path of one route: its intercell moves, plus a charge for its load at each
 * station. The charge is `price · load` plus the growth of `stiffness · max(0, excess)²`.
 */
export class Router {
  readonly price: Float64Array;
  readonly excess: Float64Array;
  readonly stiffness: Float64Array;
  /** The routing that `find` chose, and the station of each of its visits. */
  routing = 0;
  readonly path: Int32Array;
  /** One entry for each station that each visit may use, with the cheapest way to reach it. */
  private readonly station: Int32Array;
  private readonly zone: Int32Array;
  private readonly link: Int32Array;
  private readonly cost: Float64Array;
  /** The cheapest entry in each zone, for odd and for even visits. */
  private readonly inZone: Int32Array;

  constructor(
    readonly demand: Demand,
    readonly stations: Stations,
    readonly meter: Meter,
  ) {
    const { visitStart, typeStart, unit } = demand;
    let options = 0;
    for (let at = 1; at < visitStart.length; at++) {
      options = Math.max(options, typeStart[visitStart[at]] - typeStart[visitStart[at - 1]]);
    }
    this.path = new Int32Array(options);
    this.station = new Int32Array(options * stations.width);
    this.zone = new Int32Array(this.station.length);
    this.link = new Int32Array(this.station.length);
    this.cost = new Float64Array(this.station.length);
    this.inZone = new Int32Array(2 * (stations.width + unit.length));
    this.price = new Float64Array(stations.count.length);
    this.stiffness = new Float64Array(this.price.length);
    this.excess = new Float64Array(this.price.length).fill(-Infinity);
  }

  /** Sets `routing` and `path`, and gives their cost. A tie goes to the earlier routing. */
  find(route: number): number {
    const { routingStart, unordered } = this.demand;
    let least = Infinity;
    for (let routing = routingStart[route]; routing < routingStart[route + 1]; routing++) {
      const cost = unordered[route]
        ? cheapestUnordered(this, routing, least)
        : this.cheapestOrdered(routing, least);
      if (cost >= least) continue;
      least = cost;
      this.routing = routing;
    }
    return least;
  }

  charge(station: number, load: number): number {
    const before = this.excess[station];
    const after = before + load;
    const linear = this.price[station] * load;
    if (after <= 0) return linear;
    return (
      linear + this.stiffness[station] * (before > 0 ? load * (before + after) : after * after)
    );
  }

  /** The intercell moves of the path that `find` chose. */
  moves(route: number): number {
    const { visitStart, trips, unordered } = this.demand;
    if (unordered[route]) return movesUnordered(this);
    const first = visitStart[this.routing];
    let moves = 0;
    let previous = 0;
    for (let visit = first; visit < visitStart[this.routing + 1]; visit++) {
      const zone = this.stations.zoneOf(this.path[visit - first]);
      if (visit > first && zone !== previous) moves += trips[visit];
      previous = zone;
    }
    return moves;
  }

  /** A visit is reached from its own zone for nothing, or from the cheapest one for its trips. */
  private cheapestOrdered(routing: number, rival: number): number {
    const { visitStart, typeStart, types, trips, loads } = this.demand;
    const { width, spread, list } = this.stations;
    const { station, zone, link, cost, inZone } = this;
    const first = visitStart[routing];
    const end = visitStart[routing + 1];
    let previousStart = 0;
    let entries = 0;
    let least = 0;
    let best = -1;
    for (let visit = first; visit < end; visit++) {
      const start = entries;
      const side = visit & 1;
      const crossing = visit > first ? least + trips[visit] : 0;
      const across = best;
      const load = loads[visit];
      least = Infinity;
      for (let option = typeStart[visit]; option < typeStart[visit + 1]; option++) {
        const type = types[option];
        const base = type * width;
        for (let at = base, last = base + spread[type]; at < last; at++) {
          const here = list[at];
          const area = here - base < width - 1 ? here - base : width - 1 + type;
          const near = inZone[2 * area + 1 - side];
          const stays =
            near >= previousStart && near < start && zone[near] === area && cost[near] <= crossing;
          const total = (stays ? cost[near] : crossing) + (load > 0 ? this.charge(here, load) : 0);
          const other = inZone[2 * area + side];
          if (other >= start && other < entries && zone[other] === area && cost[other] <= total) {
            continue;
          }
          if (total < least) {
            least = total;
            best = entries;
          }
          inZone[2 * area + side] = entries;
          station[entries] = here;
          zone[entries] = area;
          link[entries] = stays ? near : across;
          cost[entries++] = total;
        }
      }
      previousStart = start;
    }
    this.meter.work += 4 + entries + 2 * (end - first);
    if (least >= rival) return least;
    for (let place = end - first - 1; place >= 0; place--, best = link[best]) {
      this.path[place] = station[best];
    }
    return least;
  }
}
