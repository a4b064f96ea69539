/**
 * The size limits as penalties, in the form of an augmented Lagrangian. Each cell has a price per
 * unit of size, which settles where the cell keeps its limits on average, and a quadratic penalty
 * that holds it near them. A node can therefore enter a full cell before another has left.
 */
export class SizePenalties {
  readonly price: Float64Array;
  /** The penalty's derivative. Times a change of load, it is a lower bound on `cost`. */
  readonly slope: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly stiffness: Float64Array;
  /** How far the price has moved the limits inwards. */
  readonly shift: Float64Array;
  private readonly penalty: Float64Array;

  constructor(private readonly loads: Float64Array) {
    const perCell = (): Float64Array => new Float64Array(loads.length);
    this.low = perCell();
    this.high = perCell();
    this.price = perCell();
    this.slope = perCell();
    this.stiffness = perCell();
    this.shift = perCell();
    this.penalty = perCell();
  }

  /** How much the penalty rises if a cell's load changes. */
  cost(cell: number, change: number): number {
    const excess = this.excess(cell, change);
    return 0.5 * this.stiffness[cell] * excess * excess - this.penalty[cell];
  }

  /** To be called when a cell's load has changed. */
  update(cell: number): void {
    const excess = this.excess(cell, 0);
    this.slope[cell] = this.stiffness[cell] * excess;
    this.penalty[cell] = 0.5 * this.stiffness[cell] * excess * excess;
  }

  /** Sets a cell's price and the stiffness of its penalty. */
  set(cell: number, price: number, stiffness: number): void {
    this.price[cell] = price;
    this.stiffness[cell] = stiffness;
    this.shift[cell] = price / stiffness;
    this.update(cell);
  }

  /** Sets a cell's least and greatest size, which take effect with the next `set`. */
  limit(cell: number, low: number, high: number): void {
    this.low[cell] = low;
    this.high[cell] = high;
  }

  private excess(cell: number, change: number): number {
    const shiftedLoad = this.loads[cell] + change + this.shift[cell];
    if (shiftedLoad > this.high[cell]) return shiftedLoad - this.high[cell];
    return shiftedLoad < this.low[cell] ? shiftedLoad - this.low[cell] : 0;
  }
}
