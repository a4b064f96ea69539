import type { State } from "../state/state.js";
import type { Noise } from "../support/noise.js";

/** A cell that scores this many temperatures below the best so far is not worth a random number. */
const REACH = 6;

/** Visits every node in turn, and moves or swaps it by Boltzmann's law. */
export class Sweeper {
  private ownWork = 0;
  private spare = 0;

  constructor(
    private readonly state: State,
    private readonly baseTemperature: Float64Array,
    private readonly noise: Noise,
  ) {}

  /** All work so far. */
  get work(): number {
    return this.ownWork + this.state.cellFlows.work;
  }

  /** Visits each node at `level` times its base temperature. Gives the number with flow that moved singly. */
  sweep(level: number, swapping: boolean): number {
    const { state, baseTemperature } = this;
    let moved = 0;
    for (let node = 0; node < baseTemperature.length; node++) {
      const temperature = level * baseTemperature[node];
      const listed = state.cellFlows.focus(node, this.nextSpare());
      this.ownWork += 4 + (listed >> 2);
      if (state.mayLeave(node) && this.move(node, listed, temperature)) {
        if (baseTemperature[node] > 0) moved++;
      } else if (swapping) this.swap(node, listed, temperature);
    }
    return moved;
  }

  /** Every cell in turn is offered besides a node's neighbours, so that empty ones are reached. */
  private nextSpare(): number {
    if (++this.spare >= this.state.cellCount) this.spare = 0;
    return this.spare;
  }

  /** A heat-bath step: draws the node's cell from all that are listed. Tells whether it moved. */
  private move(node: number, listed: number, temperature: number): boolean {
    const { state, noise } = this;
    const { penalties } = state;
    const { slope } = penalties;
    const { cells, values, offset, stride } = state.cellFlows;
    const size = state.problem.sizes[node];
    const home = state.cellOf[node];
    const reach = REACH * temperature;
    let chosen = home;
    const ownFlow = values[offset + home * stride];
    let best = ownFlow + penalties.cost(home, -size) + temperature * noise.gumbel();
    for (let place = 0; place < listed; place++) {
      const cell = cells[place];
      const flow = values[offset + cell * stride];
      if (flow - slope[cell] * size + reach <= best || cell === home) continue;
      this.ownWork += 2;
      const score = flow - penalties.cost(cell, size) + temperature * noise.gumbel();
      if (score <= best || !state.allows(cell, node)) continue;
      best = score;
      chosen = cell;
    }
    if (chosen === home) return false;
    state.move(node, chosen, values[offset + chosen * stride] - ownFlow);
    this.ownWork += 10;
    return true;
  }

  /**
   * Metropolis's rule for swaps. One node of a swap brings at least half of its gain, so only the
   * cells where this one would are searched for a partner.
   */
  private swap(node: number, listed: number, temperature: number): void {
    const { state } = this;
    const { price } = state.penalties;
    const { cells, values, offset, stride } = state.cellFlows;
    const size = state.problem.sizes[node];
    const home = state.cellOf[node];
    const ownFlow = values[offset + home * stride];
    const least = -temperature * this.noise.exponential();
    const threshold = ownFlow - price[home] * size + least / 2;
    this.ownWork += 2 + (listed >> 2);
    const first = this.spare % listed;
    for (let turn = 0; turn < listed; turn++) {
      const cell = cells[first + turn < listed ? first + turn : first + turn - listed];
      const flow = values[offset + cell * stride];
      if (flow - price[cell] * size <= threshold || cell === home) continue;
      const partner = this.findPartner(node, cell, least - (flow - ownFlow));
      if (partner < 0) continue;
      state.move(node, cell, flow - ownFlow);
      state.moveTo(partner, home);
      this.ownWork += 20;
      return;
    }
  }

  /** The member of a cell that adds most, and more than `needed`, to a swap with the node; or −1. */
  private findPartner(node: number, cell: number, needed: number): number {
    const { state } = this;
    const { penalties, cellFlows } = state;
    const { sizes } = state.problem;
    const home = state.cellOf[node];
    const members = state.members[cell];
    let chosen = -1;
    let best = needed;
    for (let place = 0; place < members.length; place++) {
      const partner = members[place];
      const growth = sizes[node] - sizes[partner];
      const cost = growth === 0 ? 0 : penalties.cost(cell, growth) + penalties.cost(home, -growth);
      const score = cellFlows.gainInPlaceOf(partner, node, best + cost) - cost;
      if (!(score > best)) continue;
      if (!state.allows(cell, node, partner) || !state.allows(home, partner, node)) continue;
      best = score;
      chosen = partner;
    }
    this.ownWork += members.length;
    return chosen;
  }
}
