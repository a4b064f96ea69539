import type { Highs, Model } from "highs";
import type { Task } from "../proof/proof.js";
import type { Column, CreateProgram, Optimum, Program } from "./program.js";

const WORK_PER_CALL = 1e7;
const MOST_CALLS = 200;
const PRIMAL_SIMPLEX = 4;

/** Linear programs on HiGHS, whose sparse factors need less work than a dense inverse. */
export function highsPrograms(highs: Highs): CreateProgram {
  return (sides, meter) => new HighsProgram(highs, sides, meter);
}

class HighsProgram implements Program {
  private readonly model: Model;
  /** The number of rows that each column is in. */
  private lengths: number[] = [];

  constructor(
    private readonly highs: Highs,
    private readonly sides: readonly number[],
    private readonly meter: { work: number },
  ) {
    const shape = { numRows: sides.length, numCols: 0 };
    this.model = highs.createModel({
      ...shape,
      sense: highs.constants.objectiveSense.maximize,
      rowLower: sides,
      rowUpper: sides,
      colCost: [],
      colLower: [],
      colUpper: [],
      matrix: { ...shape, format: "csc", starts: [0], indices: [], values: [] },
    });
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      simplex_strategy: PRIMAL_SIMPLEX,
      simplex_scale_strategy: 0,
    });
  }

  add(columns: readonly Column[]): void {
    const starts = [0];
    const indices: number[] = [];
    for (const { rows } of columns) {
      starts.push(indices.push(...rows));
      this.lengths.push(rows.length);
    }
    this.model.addCols({
      cost: Float64Array.from(columns, ({ cost }) => cost),
      lower: new Float64Array(columns.length),
      upper: Float64Array.from(columns, ({ upper }) => Math.min(upper, this.highs.infinity)),
      matrix: {
        format: "csc",
        numRows: this.sides.length,
        numCols: columns.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(columns.flatMap(({ rows, sign }) => rows.map(() => sign))),
      },
    });
  }

  remove(columns: readonly number[]): void {
    const removed = new Set(columns);
    this.model.deleteCols({ kind: "set", indices: columns });
    this.lengths = this.lengths.filter((_, column) => !removed.has(column));
  }

  setCosts(costs: readonly number[]): void {
    this.model.changeColsCost({ kind: "range", from: 0, to: costs.length - 1 }, costs);
  }

  /** It solves in short calls, so that the run can be stopped between them. */
  *solve(): Task<Optimum | null> {
    const { model } = this;
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    const entries = this.lengths.reduce((count, length) => count + length, 0);
    const perIteration = 500 + entries * 0.6 + this.sides.length ** 2 * 0.12;
    model.options.set("simplex_iteration_limit", Math.ceil(WORK_PER_CALL / perIteration));
    for (let call = 0; call < MOST_CALLS; call++) {
      if (model.raw.run().status === this.highs.constants.status.error) return null;
      const iterations = Number(model.info.get("simplex_iteration_count"));
      this.meter.work += Math.ceil(3e4 + 10 * entries + Math.max(0, iterations) * perIteration);
      yield;
      const outcome = model.getModelStatus();
      if (outcome === iterationLimit) continue;
      if (outcome !== optimal) return null;
      const { colValue, rowDual } = model.getSolution();
      return { values: colValue, duals: rowDual };
    }
    return null;
  }

  dispose(): void {
    this.model.dispose();
  }
}
