import type { LiveState } from "./live-state.js";
import type { MeanField } from "./mean-field.js";

/** An activation below e^−40 of the largest would be lost in their sum, so it is taken as zero. */
const NEGLIGIBLE = -40;

/** The Potts update, ⟨x_ik⟩ = e^(−h_ik / T) / Σ_k' e^(−h_ik' / T), over the cells of lowest field. */
export class Updater {
  /** The cells that the node will keep. */
  private readonly chosen: Int32Array;
  /** The node's activations before the update, by cell. It is all zero between updates. */
  private readonly before: Float64Array;
  private readonly cellsBefore: Int32Array;

  /** @param loadChanged Is told of each cell whose load an update has changed. */
  constructor(
    private readonly state: LiveState,
    private readonly field: MeanField,
    private readonly penalty: { loadChanged(cell: number): void },
  ) {
    this.chosen = new Int32Array(state.width);
    this.cellsBefore = new Int32Array(state.width);
    this.before = new Float64Array(state.cellCount);
  }

  /** Updates one node, and gives the share of it that moved. */
  update(node: number, temperature: number): number {
    const { state, chosen, before, cellsBefore, penalty } = this;
    const { width, ends, cells, levels } = state;
    const { fields } = this.field;
    this.choose(this.field.compute(node));

    const first = node * width;
    const countBefore = ends[node] - first;
    for (let place = 0; place < countBefore; place++) {
      cellsBefore[place] = cells[first + place];
      before[cells[first + place]] = levels[first + place];
    }

    // Measured from the lowest field, no exponential overflows and their sum is at least 1.
    let lowest = Infinity;
    for (let place = 0; place < width; place++) lowest = Math.min(lowest, fields[chosen[place]]);
    state.withdraw(node);
    let end = first;
    for (let place = 0; place < width; place++) {
      const exponent = (lowest - fields[chosen[place]]) / temperature;
      if (exponent < NEGLIGIBLE) continue;
      cells[end] = chosen[place];
      levels[end++] = Math.exp(exponent);
    }
    ends[node] = end;
    state.deposit(node);

    let stayed = 0;
    for (let at = first; at < end; at++) {
      stayed += Math.min(levels[at], before[cells[at]]);
      if (before[cells[at]] === 0) penalty.loadChanged(cells[at]);
    }
    for (let place = 0; place < countBefore; place++) {
      before[cellsBefore[place]] = 0;
      penalty.loadChanged(cellsBefore[place]);
    }
    return 1 - stayed;
  }

  /** Fills `chosen` with the candidates of lowest field. There are always enough of them. */
  private choose(count: number): void {
    const { chosen } = this;
    const { candidates, fields } = this.field;
    for (let place = 0; place < chosen.length; place++) chosen[place] = candidates[place];
    for (let next = chosen.length; next < count; next++) {
      let worst = 0;
      for (let place = 1; place < chosen.length; place++) {
        if (fields[chosen[place]] > fields[chosen[worst]]) worst = place;
      }
      const highest = fields[chosen[worst]];
      while (next < count && fields[candidates[next]] >= highest) next++;
      if (next < count) chosen[worst] = candidates[next];
    }
  }
}
