import type { Floor } from "./floor.js";
import type { Noise } from "./noise.js";

/** A cell that falls this many temperatures short of the leader is not worth a random number. */
const REACH = 6;

/** The thermal motion: visits every node in turn, and moves or swaps it by Boltzmann's law. */
export class Sweeper {
  private ownWork = 0;
  private spare = 0;

  constructor(
    private readonly floor: Floor,
    private readonly heat: Float64Array,
    private readonly noise: Noise,
  ) {}

  /** All work so far. */
  get work(): number {
    return this.ownWork + this.floor.pulls.work;
  }

  /** Visits each node at `level` times its own heat. Gives the number with flow that moved singly. */
  sweep(level: number, swapping: boolean): number {
    const { floor, heat } = this;
    let moved = 0;
    for (let node = 0; node < heat.length; node++) {
      const temperature = level * heat[node];
      const listed = floor.pulls.focus(node, this.nextSpare());
      this.ownWork += 4 + (listed >> 2);
      if (floor.mayLeave(node) && this.move(node, listed, temperature)) {
        if (heat[node] > 0) moved++;
      } else if (swapping) this.swap(node, listed, temperature);
    }
    return moved;
  }

  /** Every cell in turn is offered besides a node's neighbours, so that empty ones are reached. */
  private nextSpare(): number {
    if (++this.spare >= this.floor.cellCount) this.spare = 0;
    return this.spare;
  }

  /** The heat bath: draws the node's cell from all that are listed. Tells whether it moved. */
  private move(node: number, listed: number, temperature: number): boolean {
    const { floor, noise } = this;
    const { walls } = floor;
    const { slope } = walls;
    const { cells, values, offset, stride } = floor.pulls;
    const size = floor.problem.sizes[node];
    const home = floor.cellOf[node];
    const reach = REACH * temperature;
    let chosen = home;
    const held = values[offset + home * stride];
    let lead = held + walls.cost(home, -size) + temperature * noise.gumbel();
    for (let place = 0; place < listed; place++) {
      const cell = cells[place];
      const pull = values[offset + cell * stride];
      if (pull - slope[cell] * size + reach <= lead || cell === home) continue;
      this.ownWork += 2;
      const bid = pull - walls.cost(cell, size) + temperature * noise.gumbel();
      if (bid <= lead || !floor.admits(cell, node, -1)) continue;
      lead = bid;
      chosen = cell;
    }
    if (chosen === home) return false;
    floor.move(node, chosen, values[offset + chosen * stride] - held);
    this.ownWork += 10;
    return true;
  }

  /**
   * Metropolis's rule for swaps. One node of a swap brings at least half of its gain, so only the
   * cells where this one would are searched for a partner.
   */
  private swap(node: number, listed: number, temperature: number): void {
    const { floor } = this;
    const { price } = floor.walls;
    const { cells, values, offset, stride } = floor.pulls;
    const size = floor.problem.sizes[node];
    const home = floor.cellOf[node];
    const held = values[offset + home * stride];
    const least = -temperature * this.noise.exponential();
    const bar = held - price[home] * size + least / 2;
    this.ownWork += 2 + (listed >> 2);
    const first = this.spare % listed;
    for (let turn = 0; turn < listed; turn++) {
      const cell = cells[first + turn < listed ? first + turn : first + turn - listed];
      const pull = values[offset + cell * stride];
      if (pull - price[cell] * size <= bar || cell === home) continue;
      const partner = this.findPartner(node, cell, least - (pull - held));
      if (partner < 0) continue;
      floor.move(node, cell, pull - held);
      floor.relocate(partner, home);
      this.ownWork += 20;
      return;
    }
  }

  /** The member of a cell that adds most, and more than `needed`, to a swap with the node; or −1. */
  private findPartner(node: number, cell: number, needed: number): number {
    const { floor } = this;
    const { walls, pulls } = floor;
    const { sizes } = floor.problem;
    const home = floor.cellOf[node];
    const members = floor.members[cell];
    let chosen = -1;
    let lead = needed;
    for (let place = 0; place < members.length; place++) {
      const partner = members[place];
      const growth = sizes[node] - sizes[partner];
      const cost = growth === 0 ? 0 : walls.cost(cell, growth) + walls.cost(home, -growth);
      const bid = pulls.gainInPlaceOf(partner, node, lead + cost) - cost;
      if (!(bid > lead)) continue;
      if (!floor.admits(cell, node, partner) || !floor.admits(home, partner, node)) continue;
      lead = bid;
      chosen = partner;
    }
    this.ownWork += members.length;
    return chosen;
  }
}
