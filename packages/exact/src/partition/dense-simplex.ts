import { PAUSE, type Task } from "../proof/proof.js";
import type { Column, CreateProgram, Optimum, Program } from "./program.js";

interface Variable extends Column {
  cost: number;
  value: number;
  basic: boolean;
}

/** The least reduced cost that is worth a pivot, and the least entry to pivot on. */
const TOLERANCE = 1e-7;
/** Each right-hand side is raised by up to this, so that no two vertices coincide. */
const PERTURBATION = 1e-9;
const PIVOTS_PER_ROW = 200;

/**
 * The revised primal simplex method with a dense inverse. On a small plant it is done before HiGHS
 * has been compiled. It only suggests prices, so its rounding can cost time but never a proof.
 */
export const denseSimplex: CreateProgram = (sides, meter) => new DenseSimplex(sides, meter);

class DenseSimplex implements Program {
  private variables: Variable[] = [];
  private readonly basis: Variable[] = [];
  /** The inverse of the basis, row by row. */
  private readonly inverse: Float64Array;
  private readonly duals: Float64Array;
  /** How much each basic variable falls as the entering one rises. */
  private readonly direction: Float64Array;

  constructor(
    private readonly sides: readonly number[],
    private readonly meter: { work: number },
  ) {
    this.inverse = new Float64Array(sides.length ** 2);
    this.duals = new Float64Array(sides.length);
    this.direction = new Float64Array(sides.length);
    for (let row = 0; row < sides.length; row++) this.inverse[row * (sides.length + 1)] = 1;
  }

  add(columns: readonly Column[]): void {
    const { sides, basis } = this;
    for (const { rows, sign, cost, upper } of columns) {
      const row = basis.length;
      const basic = row < sides.length;
      const value = basic ? sides[row] + PERTURBATION * (Math.sqrt(row + 0.5) % 1) : 0;
      const variable = { rows, sign, cost, upper, value, basic };
      this.variables.push(variable);
      if (basic) basis.push(variable);
    }
  }

  remove(columns: readonly number[]): void {
    const removed = new Set(columns);
    this.variables = this.variables.filter((_, column) => !removed.has(column));
  }

  setCosts(costs: readonly number[]): void {
    for (const [column, cost] of costs.entries()) this.variables[column].cost = cost;
  }

  *solve(): Task<Optimum | null> {
    const { meter, variables, duals } = this;
    const perPivot = 100 + 5 * variables.length + 0.4 * duals.length ** 2;
    let pause = meter.work + PAUSE;
    this.correctDuals();
    for (let pivots = 0; pivots < PIVOTS_PER_ROW * duals.length; pivots++) {
      meter.work += Math.ceil(perPivot);
      const entering = this.mostProfitable();
      if (!entering) {
        this.correctDuals();
        return { values: new Float64Array(variables.map(({ value }) => value)), duals };
      }
      if (!this.enter(entering)) return null;
      if (meter.work < pause) continue;
      yield;
      pause = meter.work + PAUSE;
    }
    return null;
  }

  private reducedCost({ rows, sign, cost }: Variable): number {
    let paid = 0;
    for (let place = 0; place < rows.length; place++) paid += this.duals[rows[place]];
    return cost - sign * paid;
  }

  /** Makes the reduced cost of each basic variable 0, after a change of costs or drift from rounding. */
  private correctDuals(): void {
    for (let row = 0; row < this.basis.length; row++) {
      this.addRow(this.duals, 0, row, this.reducedCost(this.basis[row]));
    }
  }

  private mostProfitable(): Variable | null {
    const { variables } = this;
    let best: Variable | null = null;
    let most = TOLERANCE;
    for (let column = 0; column < variables.length; column++) {
      const variable = variables[column];
      if (variable.basic || variable.upper === 0) continue;
      const gain = this.reducedCost(variable) * (variable.value > 0 ? -1 : 1);
      if (gain <= most) continue;
      most = gain;
      best = variable;
    }
    return best;
  }

  /** Moves a variable off its limit until it, or a basic one, meets a limit; false if none does. */
  private enter(entering: Variable): boolean {
    const { basis, direction, inverse } = this;
    const { rows, sign } = entering;
    const way = entering.value > 0 ? -1 : 1;
    let length = entering.upper;
    let leaving = -1;
    for (let row = 0; row < basis.length; row++) {
      let entry = 0;
      for (let at = 0; at < rows.length; at++) entry += inverse[row * basis.length + rows[at]];
      direction[row] = sign * entry;
      const fall = way * sign * entry;
      const room = fall > 0 ? basis[row].value : basis[row].upper - basis[row].value;
      if (Math.abs(fall) < TOLERANCE || room >= length * Math.abs(fall)) continue;
      length = Math.max(0, room) / Math.abs(fall);
      leaving = row;
    }
    if (length === Infinity) return false;
    entering.value += way * length;
    for (let row = 0; row < basis.length; row++) basis[row].value -= way * length * direction[row];
    if (leaving < 0) return true;
    basis[leaving].value = way * direction[leaving] > 0 ? 0 : basis[leaving].upper;
    this.pivot(leaving, entering);
    return true;
  }

  private pivot(leaving: number, entering: Variable): void {
    const { basis, direction, inverse } = this;
    const size = basis.length;
    for (let at = leaving * size; at < (leaving + 1) * size; at++)
      inverse[at] /= direction[leaving];
    for (let row = 0; row < size; row++) {
      if (row === leaving || Math.abs(direction[row]) < 1e-14) continue;
      this.addRow(inverse, row * size, leaving, -direction[row]);
    }
    this.addRow(this.duals, 0, leaving, this.reducedCost(entering));
    basis[leaving].basic = false;
    basis[leaving] = entering;
    entering.basic = true;
  }

  /** Adds a multiple of a row of the inverse to `target`, from `offset` on. */
  private addRow(target: Float64Array, offset: number, row: number, factor: number): void {
    const { inverse } = this;
    const size = this.basis.length;
    for (let at = 0; at < size; at++) target[offset + at] += factor * inverse[row * size + at];
  }
}
