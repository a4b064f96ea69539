import { Loading } from "../routing/loading.js";
import type { Meter } from "../routing/router.js";
import { ABSENT, Stations } from "../routing/stations.js";
import type { Arrangement } from "./arrangement.js";
import { machineCells } from "./layout.js";
import { mayGain } from "./may-gain.js";

/** Making way at the crowded stations can win back about this share of a change's added penalty. */
const RELIEF = 0.7;
/** A station is crowded once its excess is this share of a machine's capacity. */
const CROWDED = 0.05;
/** A trial ends early once its moves are this many trips per node above the allowance. */
const SLACK = 0.05;

/** Prices the change in an arrangement's journal, by rerouting only the routes that it concerns. */
export class Trial {
  readonly loading: Loading;
  /** For each type, the visits that may use it. */
  private readonly visitsOf: Int32Array[];
  private readonly routeOf: Int32Array;
  /** For each route, the last pass that rerouted it. */
  private readonly seen: Float64Array;
  /** The trips per node. */
  readonly scale: number;
  private pass = 0;
  private next = 0;

  constructor(
    private readonly arrangement: Arrangement,
    private readonly meter: Meter,
  ) {
    const { problem, layout, members } = arrangement;
    const { routeCount, routingStart, visitStart, typeStart, types, unit } = problem.pieces;
    const stations = new Stations(problem.pieces, problem.equipment, members.length);
    this.loading = new Loading(
      problem.pieces,
      stations.arrange(machineCells(problem, layout)),
      meter,
    );
    this.scale = (problem.pieces.total || 1) / problem.ownedCount;
    this.seen = new Float64Array(routeCount);
    this.routeOf = new Int32Array(typeStart.length);
    const visitsOf = Array.from(unit, (): number[] => []);
    for (let route = 0; route < routeCount; route++) {
      for (let routing = routingStart[route]; routing < routingStart[route + 1]; routing++) {
        const [first, end] = [visitStart[routing], visitStart[routing + 1]];
        for (let visit = first; visit < end; visit++) {
          this.routeOf[visit] = route;
          for (const type of types.subarray(typeStart[visit], typeStart[visit + 1])) {
            visitsOf[type].push(visit);
          }
        }
      }
    }
    this.visitsOf = visitsOf.map((visits) => Int32Array.from(visits));
  }

  /** Gives the change's cost. The routes follow it if that is within `allowance` and `keep` is set. */
  attempt(allowance: number, keep = true): number {
    const { loading } = this;
    const { cost, penalty, moves } = loading;
    this.pass++;
    this.forEachMachine((machine, from, to) => loading.moveMachine(machine, from, to));
    this.forEachMachine((machine, _from, to) => this.attract(machine, to));
    // The routes that are displaced seldom gain, so the trial ends once they have lost too much.
    let hopeless = false;
    const isHopeless = (): boolean => {
      hopeless ||= loading.moves - moves > allowance + SLACK * this.scale;
      return hopeless;
    };
    this.forEachMachine((machine, from) => {
      if (from !== ABSENT) this.vacate(loading.stations.at(machine, from), isHopeless);
    });
    const excess = loading.cost - cost - allowance;
    if (!hopeless && excess > 0 && excess < RELIEF * (loading.penalty - penalty)) this.relieve();
    const change = hopeless ? loading.moves - moves : loading.cost - cost;
    if (change > allowance || !keep) {
      loading.undo();
      this.forEachMachine((machine, from, to) => loading.moveMachine(machine, to, from));
    }
    loading.commit();
    return change;
  }

  /** Reroutes a share of all routes, in turn, since a change shifts prices beyond its own types. */
  refresh(share: number): void {
    const { routeCount } = this.loading.demand;
    for (let left = share * routeCount; left > 0; left--) {
      this.loading.reroute(this.next);
      this.next = (this.next + 1) % routeCount;
    }
    this.loading.commit();
  }

  private forEachMachine(visit: (machine: number, from: number, to: number) => void): void {
    const { journal, layout, problem } = this.arrangement;
    for (let at = 0; at < journal.length; at += 2) {
      const node = journal[at];
      for (const machine of problem.machinesOf[node]) visit(machine, journal[at + 1], layout[node]);
    }
  }

  /** Reroutes the routes that gain by a machine's new station. */
  private attract(machine: number, cell: number): void {
    if (cell === ABSENT) return;
    const { stations, stationOf, movesOf, router, demand } = this.loading;
    const target = stations.at(machine, cell);
    const visits = this.visitsOf[stations.equipment.type[machine]];
    for (const visit of visits) {
      const station = stationOf[visit];
      const route = this.routeOf[visit];
      if (station === target || this.seen[route] === this.pass) continue;
      // The quick test knows only the path that the route has, and only with an order.
      const known = station >= 0 && !demand.unordered[route];
      if (movesOf[route] === 0 && (station < 0 || router.excess[station] <= 0)) continue;
      if (!known || mayGain(this.loading, route, visit, target, cell)) this.reroute(route);
    }
    this.meter.work += 14 * visits.length;
  }

  /** Reroutes the routes at a station for as long as it is gone or overloaded. */
  private vacate(station: number, isHopeless: () => boolean): void {
    const { stations, stationOf, router } = this.loading;
    const visits = this.visitsOf[stations.typeOf(station)];
    for (const visit of visits) {
      if (stationOf[visit] !== station || this.seen[this.routeOf[visit]] === this.pass) continue;
      if ((stations.count[station] > 0 && router.excess[station] <= 0) || isHopeless()) break;
      this.reroute(this.routeOf[visit]);
    }
    this.meter.work += visits.length;
  }

  private reroute(route: number): void {
    this.seen[route] = this.pass;
    this.loading.reroute(route);
  }

  /** Reroutes the routes at crowded stations in the cells that the change touched. */
  private relieve(): void {
    const { stations, router, demand } = this.loading;
    const cells = new Set<number>();
    const moved = new Set<number>();
    this.forEachMachine((machine, from, to) => {
      cells.add(from).add(to);
      moved.add(stations.equipment.type[machine]);
    });
    this.pass++;
    for (const station of stations.all()) {
      const type = stations.typeOf(station);
      if (!moved.has(type) && !cells.has(station % stations.width)) continue;
      if (router.excess[station] <= CROWDED * demand.unit[type]) continue;
      this.vacate(station, () => false);
    }
  }
}
