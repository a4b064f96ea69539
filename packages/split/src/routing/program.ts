import { SolverError } from "@cell/model";
import type { Highs, Model } from "highs";
import type { Router } from "./router.js";

/** One way through the stations, with the share of its route that takes it. */
export interface Path {
  readonly routing: number;
  readonly stations: Int32Array;
  /** The intercell moves if the whole route takes it. */
  readonly moves: number;
  share: number;
}

/** HiGHS's tolerances are absolute, so all the trips are always scaled to this. */
export const SCALED_TRIPS = 2 ** 20;
const NEGLIGIBLE = 1e-9;
const ITERATIONS_PER_CALL = 500;
const PRIMAL_SIMPLEX = 4;

/** Visits the station and the load of each visit of a path that has a load. */
export function forEachLoad(
  { demand: { visitStart, loads } }: Router,
  { routing, stations }: Path,
  visit: (station: number, load: number) => void,
): void {
  for (let place = 0; place < stations.length; place++) {
    const load = loads[visitStart[routing] + place];
    if (load > 0) visit(stations[place], load);
  }
}

/**
 * The linear program over the paths found so far. A column shifts work from a route's first path
 * to another, so a route with one path needs no row. Each station has a row for its capacity, and
 * a column that overloads it at a fine, which keeps the program feasible and its prices moderate.
 */
export class Program {
  private readonly model: Model;
  private readonly scale: number;
  /** For each station whose type can be overloaded, its row. */
  private readonly rows: Map<number, number>;
  private readonly fines: number[];
  private readonly routeRows: Map<number, number> = new Map();
  private readonly columns: Path[] = [];
  private overloaded: number[] = [];

  constructor(
    private readonly highs: Highs,
    private readonly router: Router,
    private readonly paths: readonly Path[][],
    loads: Float64Array,
  ) {
    const { demand, stations } = router;
    const scarce = stations.all().filter((station) => this.unitAt(station) > 0);
    this.scale = SCALED_TRIPS / (demand.total || 1);
    this.rows = new Map(scarce.map((station, row) => [station, row]));
    this.fines = scarce.map(
      (station) => 1 + demand.worth[stations.typeOf(station)] * this.unitAt(station) * this.scale,
    );
    const size = { numRows: scarce.length, numCols: scarce.length };
    const each = (value: number): number[] => scarce.map(() => value);
    const indices = [...scarce.keys()];
    this.model = highs.createModel({
      ...size,
      rowLower: each(-highs.infinity),
      rowUpper: scarce.map((it) => (stations.capacity[it] - loads[it]) / this.unitAt(it)),
      colCost: this.fines,
      colLower: each(0),
      colUpper: each(highs.infinity),
      matrix: {
        ...size,
        format: "csc",
        starts: [...indices, scarce.length],
        indices,
        values: each(-1),
      },
    });
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      simplex_strategy: PRIMAL_SIMPLEX,
      simplex_scale_strategy: 0,
      simplex_iteration_limit: ITERATIONS_PER_CALL,
      primal_feasibility_tolerance: NEGLIGIBLE,
    });
    router.meter.work += 5e4;
  }

  /** Adds a path to each of some routes. */
  add(fresh: ReadonlyMap<number, Path>): void {
    const { model, routeRows, rows, router } = this;
    const [starts, indices, values, cost]: number[][] = [[0], [], [], []];
    for (const [route, path] of fresh) {
      if (!routeRows.has(route)) {
        routeRows.set(route, rows.size + routeRows.size);
        model.addRow(-this.highs.infinity, 1, { indices: [], values: [] });
      }
      const [first] = this.paths[route];
      const shift = new Map<number, number>();
      forEachLoad(router, path, (at, load) => shift.set(at, (shift.get(at) ?? 0) + load));
      forEachLoad(router, first, (at, load) => shift.set(at, (shift.get(at) ?? 0) - load));
      for (const [station, load] of shift) {
        const row = rows.get(station);
        if (row === undefined || Math.abs(load) <= NEGLIGIBLE * this.unitAt(station)) continue;
        indices.push(row);
        values.push(load / this.unitAt(station));
      }
      values.push(1);
      starts.push(indices.push(routeRows.get(route) as number));
      cost.push((path.moves - first.moves) * this.scale);
      this.paths[route].push(path);
      this.columns.push(path);
    }
    if (fresh.size === 0) return;
    const size = { numRows: rows.size + routeRows.size, numCols: fresh.size };
    model.addCols({
      cost: Float64Array.from(cost),
      lower: new Float64Array(fresh.size),
      upper: new Float64Array(fresh.size).fill(this.highs.infinity),
      matrix: {
        ...size,
        format: "csc",
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
    router.meter.work += 600 * fresh.size;
  }

  /** Sets the paths' shares and the router's prices, and tells whether all capacities are kept. */
  *solve(): Generator<void, boolean> {
    const { model, rows, router, columns } = this;
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    do {
      model.raw.run();
      const iterations = Math.max(0, Number(model.info.get("simplex_iteration_count")));
      router.meter.work += 3e4 + 100 * columns.length + iterations * (500 + 2 * columns.length);
      yield;
    } while (model.getModelStatus() === iterationLimit);
    if (model.getModelStatus() !== optimal) {
      throw new SolverError(
        `HiGHS could not route the work (status ${model.getModelStatus()}). Check the times and the capacities for extreme values.`,
      );
    }
    const { colValue, rowDual } = model.getSolution();
    for (const [station, row] of rows) {
      router.price[station] = Math.max(0, -rowDual[row]) / this.scale / this.unitAt(station);
    }
    const clean = (share: number): number => (share > NEGLIGIBLE ? Math.min(share, 1) : 0);
    for (const [at, path] of columns.entries()) path.share = clean(colValue[rows.size + at]);
    for (const route of this.routeRows.keys()) {
      const [first, ...others] = this.paths[route];
      first.share = clean(others.reduce((left, { share }) => left - share, 1));
    }
    this.overloaded = [...rows.values()].filter((row) => colValue[row] > 10 * NEGLIGIBLE);
    return this.overloaded.length === 0;
  }

  /** Multiplies the fine of each station that is overloaded. */
  raiseFines(factor: number): void {
    for (const row of this.overloaded) {
      this.fines[row] = Math.min(this.fines[row] * factor, 1e15);
      this.model.changeColCost(row, this.fines[row]);
    }
  }

  /** Frees HiGHS's memory, which the garbage collector does not see. */
  dispose(): void {
    this.model.dispose();
  }

  private unitAt(station: number): number {
    return this.router.demand.unit[this.router.stations.typeOf(station)];
  }
}
