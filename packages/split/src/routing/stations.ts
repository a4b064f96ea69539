import type { Demand } from "../plant/demand.js";
import type { Equipment } from "../plant/shop.js";

/** The cell of a machine that stands outside all cells, and of one that has not been bought. */
export const OUTSIDE = -2;
export const ABSENT = -1;

/** A capacity without a limit is kept finite, at so many machines' worth, so that it can be subtracted. */
const AMPLE = 1e4;

/**
 * Where the machines stand. A station is the machines of one type in one cell, and has the number
 * `type * width + cell`. A type's last station holds its machines outside all cells.
 */
export class Stations {
  readonly width: number;
  /** For each station, its number of machines. */
  readonly count: Int32Array;
  /** For each station, their capacity; 0 for a type that cannot be overloaded. */
  readonly capacity: Float64Array;
  /** For each type, its number of stations that have a machine. */
  readonly spread: Int32Array;
  /** Those stations, from `type * width` on. */
  readonly list: Int32Array;
  /** For each machine, what it adds to `capacity`. */
  readonly adds: Float64Array;

  constructor(
    { unit }: Demand,
    readonly equipment: Equipment,
    cellCount: number,
  ) {
    this.width = cellCount + 1;
    this.count = new Int32Array(unit.length * this.width);
    this.capacity = new Float64Array(this.count.length);
    this.list = new Int32Array(this.count.length);
    this.spread = new Int32Array(unit.length);
    this.adds = equipment.capacity.map((it, at) => Math.min(it, AMPLE * unit[equipment.type[at]]));
  }

  /** The station that a machine belongs to in a cell. */
  at(machine: number, cell: number): number {
    return this.equipment.type[machine] * this.width + (cell === OUTSIDE ? this.width - 1 : cell);
  }

  typeOf(station: number): number {
    return Math.floor(station / this.width);
  }

  /** Equal for two stations if and only if there is no intercell move between them. */
  zoneOf(station: number): number {
    const cell = station % this.width;
    return cell < this.width - 1 ? cell : cell + this.typeOf(station);
  }

  /** The stations that have a machine. */
  all(): number[] {
    const found: number[] = [];
    for (let type = 0; type < this.spread.length; type++) {
      for (let at = 0; at < this.spread[type]; at++) found.push(this.list[type * this.width + at]);
    }
    return found;
  }

  /** Replaces the whole layout. */
  arrange(cellOf: (machine: number) => number): this {
    for (const station of this.all()) this.count[station] = this.capacity[station] = 0;
    this.spread.fill(0);
    for (let machine = 0; machine < this.adds.length; machine++) {
      const cell = cellOf(machine);
      if (cell !== ABSENT) this.add(machine, this.at(machine, cell));
    }
    return this;
  }

  add(machine: number, station: number): void {
    const type = this.equipment.type[machine];
    this.capacity[station] += this.adds[machine];
    if (this.count[station]++ === 0) this.list[type * this.width + this.spread[type]++] = station;
  }

  remove(machine: number, station: number): void {
    const type = this.equipment.type[machine];
    this.capacity[station] -= this.adds[machine];
    if (--this.count[station] > 0) return;
    const first = type * this.width;
    this.capacity[station] = 0;
    this.list[this.list.indexOf(station, first)] = this.list[first + --this.spread[type]];
  }

  /** Lists a cell's stations first, so that a tie between paths goes to that cell. */
  prefer(cell: number): void {
    for (let first = 0; first < this.list.length; first += this.width) {
      if (this.count[first + cell] === 0) continue;
      this.list[this.list.indexOf(first + cell, first)] = this.list[first];
      this.list[first] = first + cell;
    }
  }
}
