import { Loading } from "../routing/loading.js";
import type { Meter } from "../routing/router.js";
import { ABSENT, Stations } from "../routing/stations.js";
import type { Arrangement } from "./arrangement.js";
import { machineCells } from "./layout.js";

/** Making way at the crowded stations can win back about this share of a change's added penalty. */
const RELIEF = 0.7;
/** A station is crowded once its excess is this share of a machine's capacity. */
const CROWDED = 0.05;

/** Prices the change in an arrangement's journal, by rerouting only the routes that it concerns. */
export class Trial {
  readonly loading: Loading;
  /** For each type, the visits that may use it. */
  private readonly visitsOf: Int32Array[];
  private readonly routeOf: Int32Array;
  /** For each visit, the range of `demand.types` that holds its own types and its neighbours'. */
  private readonly around: Int32Array;
  /** For each route, the last pass that rerouted it. */
  private readonly seen: Float64Array;
  private pass = 0;
  private next = 0;

  constructor(
    private readonly arrangement: Arrangement,
    private readonly meter: Meter,
  ) {
    const { problem, layout, members } = arrangement;
    const { routeCount, routingStart, visitStart, typeStart, types, unit, unordered } =
      problem.pieces;
    const stations = new Stations(problem.pieces, problem.equipment, members.length);
    this.loading = new Loading(
      problem.pieces,
      stations.arrange(machineCells(problem, layout)),
      meter,
    );
    this.seen = new Float64Array(routeCount);
    this.routeOf = new Int32Array(typeStart.length);
    this.around = new Int32Array(2 * typeStart.length);
    const visitsOf = Array.from(unit, (): number[] => []);
    for (let route = 0; route < routeCount; route++) {
      for (let routing = routingStart[route]; routing < routingStart[route + 1]; routing++) {
        const [first, end] = [visitStart[routing], visitStart[routing + 1]];
        const reach = unordered[route] ? end - first : 1;
        for (let visit = first; visit < end; visit++) {
          this.routeOf[visit] = route;
          this.around[2 * visit] = typeStart[Math.max(first, visit - reach)];
          this.around[2 * visit + 1] = typeStart[Math.min(end, visit + reach + 1)];
          for (const type of types.subarray(typeStart[visit], typeStart[visit + 1])) {
            visitsOf[type].push(visit);
          }
        }
      }
    }
    this.visitsOf = visitsOf.map((visits) => Int32Array.from(visits));
  }

  /** Makes the change and gives its cost. If that is above `allowance`, the routes are put back. */
  attempt(allowance: number): number {
    const { loading } = this;
    const { cost, penalty } = loading;
    this.pass++;
    this.forEachMachine((machine, from, to) => loading.moveMachine(machine, from, to));
    this.forEachMachine((machine, from, to) => this.rerouteFor(machine, from, to));
    const hope = RELIEF * (loading.penalty - penalty);
    if (loading.cost - cost > allowance && loading.cost - cost - hope < allowance) this.relieve();
    const change = loading.cost - cost;
    if (change > allowance) {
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

  /** Reroutes the routes that lose their station, and those that may gain by the new one. */
  private rerouteFor(machine: number, from: number, to: number): void {
    const { stations, stationOf, movesOf, router, demand } = this.loading;
    const { count, width } = stations;
    const type = stations.equipment.type[machine];
    const left = from === ABSENT ? -2 : stations.at(machine, from);
    for (const visit of this.visitsOf[type]) {
      const station = stationOf[visit];
      const route = this.routeOf[visit];
      if (this.seen[route] === this.pass) continue;
      const crowded = station >= 0 && router.excess[station] > 0;
      let concerned = station === left && (crowded || count[left] === 0);
      if (
        !concerned &&
        to !== ABSENT &&
        station !== type * width + to &&
        (crowded || movesOf[route] > 0)
      ) {
        concerned = crowded;
        for (let at = this.around[2 * visit]; !concerned && at < this.around[2 * visit + 1]; at++) {
          concerned = demand.types[at] !== type && count[demand.types[at] * width + to] > 0;
        }
      }
      if (!concerned) continue;
      this.seen[route] = this.pass;
      this.loading.reroute(route);
    }
    this.meter.work += 2 * this.visitsOf[type].length;
  }

  /** Reroutes the routes at crowded stations in the cells that the change touched. */
  private relieve(): void {
    const { stations, stationOf, router, demand } = this.loading;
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
      for (const visit of this.visitsOf[type]) {
        const route = this.routeOf[visit];
        if (stationOf[visit] !== station || this.seen[route] === this.pass) continue;
        this.seen[route] = this.pass;
        this.loading.reroute(route);
      }
      this.meter.work += this.visitsOf[type].length / 2;
    }
  }
}
