import type { Loading } from "../routing/loading.js";
import { ABSENT } from "../routing/stations.js";
import type { Arrangement } from "./arrangement.js";

/** The share of the moves inside a cell that a machine's leaving is hoped to cost. */
const LOSS = 0.6;
const SLOTS = 2 ** 16;

/** Guesses the cost of a change without routing anything, so that hopeless ones are not tried. */
export class Forecast {
  /** For each station, its moves within its cell. */
  private readonly inside: Float64Array;
  /** For each station, the intercell moves between its cell and its type elsewhere. */
  private readonly across: Float64Array;
  /** For each cell, when it last changed. */
  private readonly versions: Int32Array;
  private version = 0;
  /** The costs of changes that were tried, by a hash of their nodes and of their cells' versions. */
  private readonly keys: Int32Array = new Int32Array(SLOTS);
  private readonly costs: Float64Array = new Float64Array(SLOTS);

  constructor(
    private readonly arrangement: Arrangement,
    private readonly loading: Loading,
  ) {
    this.inside = new Float64Array(loading.stations.count.length);
    this.across = new Float64Array(this.inside.length);
    this.versions = new Int32Array(loading.stations.width);
    this.update();
  }

  /** A hopeful guess at the cost of the change in the journal, from the moves as they now run. */
  guess(): number {
    const { journal, layout, problem } = this.arrangement;
    const { stations, router } = this.loading;
    let cost = 0;
    for (let at = 0; at < journal.length; at += 2) {
      const from = journal[at + 1];
      const to = layout[journal[at]];
      for (const machine of problem.machinesOf[journal[at]]) {
        if (to !== ABSENT) cost -= this.across[stations.at(machine, to)];
        if (from === ABSENT) continue;
        const station = stations.at(machine, from);
        const displaced = router.excess[station] + stations.adds[machine];
        const share = displaced > 0 ? displaced / this.loading.loadAt(station) : 0;
        cost +=
          LOSS *
          this.inside[station] *
          (stations.count[station] > 1 && share < 1 ? Math.max(0, share) : 1);
      }
    }
    return cost;
  }

  /** The cost that the change had when it was last tried, unless one of its cells has changed. */
  recall(): number {
    const key = this.key();
    return this.keys[key & (SLOTS - 1)] === key ? this.costs[key & (SLOTS - 1)] : -Infinity;
  }

  remember(cost: number): void {
    const key = this.key();
    this.keys[key & (SLOTS - 1)] = key;
    this.costs[key & (SLOTS - 1)] = cost;
  }

  /** Takes note that the change in the journal was made. */
  update(): void {
    const { journal, layout } = this.arrangement;
    for (let at = 0; at < journal.length; at += 2) {
      this.versions[journal[at + 1] + 1] = ++this.version;
      this.versions[layout[journal[at]] + 1] = ++this.version;
    }
    const { demand, stations, stationOf, routingOf, router } = this.loading;
    const { inside, across } = this;
    inside.fill(0);
    across.fill(0);
    for (const routing of routingOf) {
      for (let at = demand.visitStart[routing] + 1; at < demand.visitStart[routing + 1]; at++) {
        const one = stationOf[at - 1];
        const other = stationOf[at];
        const shift = (other % stations.width) - (one % stations.width);
        const table = shift === 0 ? inside : across;
        table[one + shift] += demand.trips[at];
        table[other - shift] += demand.trips[at];
      }
    }
    router.meter.work += stationOf.length + inside.length / 8;
  }

  private key(): number {
    const { journal, layout } = this.arrangement;
    let key = 0;
    for (let at = 0; at < journal.length; at += 2) {
      const to = layout[journal[at]] + 1;
      let hash = Math.imul(journal[at] * 4099 + to + 1, 0x9e3779b1) ^ this.versions[to];
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ this.versions[journal[at + 1] + 1];
      hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
      key = (key + (hash ^ (hash >>> 16))) | 0;
    }
    return key;
  }
}
