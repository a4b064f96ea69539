import type { Demand } from "../plant/demand.js";
import { type Meter, Router } from "./router.js";
import { ABSENT, type Stations } from "./stations.js";

/** The penalty starts at this share of a station's capacity. */
const ONSET = 0.88;
/** At this share of a machine's capacity above that, a unit of load costs as much as its trips. */
const SOFTNESS = 0.6;

/**
 * A quick estimate of the best routing. Each route takes one path, and a station may be overloaded
 * at a quadratic penalty, so that its price rises with its load. Changes can be undone.
 */
export class Loading {
  readonly router: Router;
  /** The station of each visit; −1 for those of the routings that are not taken. */
  readonly stationOf: Int32Array;
  readonly routingOf: Int32Array;
  /** The intercell moves of each route, and of all. */
  readonly movesOf: Float64Array;
  moves = 0;
  penalty = 0;
  /** The former paths of the routes that changed since `commit`, each followed by its routing, moves and route. */
  private readonly journal: number[] = [];

  constructor(
    readonly demand: Demand,
    readonly stations: Stations,
    meter: Meter,
  ) {
    const { unit, worth, trips, routeCount, routingStart } = demand;
    this.router = new Router(demand, stations, meter);
    const { excess, stiffness } = this.router;
    for (let station = 0; station < excess.length; station++) {
      const type = stations.typeOf(station);
      excess[station] = -ONSET * stations.capacity[station];
      stiffness[station] = unit[type] && worth[type] / (2 * SOFTNESS * unit[type]);
    }
    this.stationOf = new Int32Array(trips.length).fill(-1);
    this.routingOf = routingStart.slice(0, -1);
    this.movesOf = new Float64Array(routeCount);
    for (let sweep = 0; sweep < 3; sweep++) {
      for (let route = 0; route < routeCount; route++) this.reroute(route);
      this.commit();
    }
  }

  get cost(): number {
    return this.moves + this.penalty;
  }

  loadAt(station: number): number {
    return this.router.excess[station] + ONSET * this.stations.capacity[station];
  }

  /** Moves a machine between cells. The routes that lose their station must then be rerouted. */
  moveMachine(machine: number, from: number, to: number): void {
    const { stations } = this;
    if (from !== ABSENT) {
      stations.remove(machine, stations.at(machine, from));
      this.add(stations.at(machine, from), ONSET * stations.adds[machine]);
    }
    if (to !== ABSENT) {
      stations.add(machine, stations.at(machine, to));
      this.add(stations.at(machine, to), -ONSET * stations.adds[machine]);
    }
  }

  /** Gives a route its cheapest path while the others keep theirs. */
  reroute(route: number): void {
    const { router, stationOf, journal } = this;
    const { visitStart } = this.demand;
    const routing = this.routingOf[route];
    const first = visitStart[routing];
    const end = visitStart[routing + 1];
    this.load(routing, -1);
    router.find(route);
    let same = router.routing === routing;
    for (let at = first; same && at < end; at++) same = stationOf[at] === router.path[at - first];
    if (!same) {
      for (let visit = first; visit < end; visit++) {
        journal.push(stationOf[visit]);
        stationOf[visit] = -1;
      }
      journal.push(routing, this.movesOf[route], route);
      const start = visitStart[router.routing];
      for (let visit = start; visit < visitStart[router.routing + 1]; visit++) {
        stationOf[visit] = router.path[visit - start];
      }
      this.record(route, router.routing, router.moves(route));
    }
    this.load(router.routing, 1);
  }

  commit(): void {
    this.journal.length = 0;
  }

  /** Gives the routes the paths that they had at the last `commit`. */
  undo(): void {
    const { journal, stationOf } = this;
    const { visitStart } = this.demand;
    while (journal.length > 0) {
      const route = journal.pop() as number;
      const moves = journal.pop() as number;
      const routing = journal.pop() as number;
      const taken = this.routingOf[route];
      this.load(taken, -1);
      if (taken !== routing) stationOf.fill(-1, visitStart[taken], visitStart[taken + 1]);
      for (let visit = visitStart[routing + 1] - 1; visit >= visitStart[routing]; visit--) {
        stationOf[visit] = journal.pop() as number;
      }
      this.record(route, routing, moves);
      this.load(routing, 1);
    }
  }

  private record(route: number, routing: number, moves: number): void {
    this.moves += moves - this.movesOf[route];
    this.movesOf[route] = moves;
    this.routingOf[route] = routing;
  }

  private load(routing: number, sign: number): void {
    const { visitStart, loads } = this.demand;
    for (let visit = visitStart[routing]; visit < visitStart[routing + 1]; visit++) {
      const station = this.stationOf[visit];
      if (station >= 0 && loads[visit] > 0) this.add(station, sign * loads[visit]);
    }
    this.router.meter.work += visitStart[routing + 1] - visitStart[routing];
  }

  private add(station: number, load: number): void {
    const { excess, stiffness } = this.router;
    const before = excess[station];
    const after = before + load;
    excess[station] = after;
    if (after > 0) this.penalty += stiffness[station] * after * after;
    if (before > 0) this.penalty -= stiffness[station] * before * before;
  }
}
