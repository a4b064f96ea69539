/** A machine, or any work centre that a part visits. */
export interface Machine {
  /** Unique within a plant. Always text: `0041` is not `41`. */
  readonly name: string;
  /** Floor area, or any unit that the size limits share. */
  readonly size: number;
  /** Stands outside all cells: every move to or from it is intercell. */
  readonly shared: boolean;
  /** The name of the cell that it must be in. */
  readonly pin?: string;
  /** Today's cell. It constrains nothing. */
  readonly cell?: string;
}

/** The way of one part, or of one order of it, through the plant. `M` identifies a machine. */
export interface Route<M = number> {
  /** Several routes may share a part, as its orders do. */
  readonly part: string;
  /** The order or case, where the route is one of several for its part. */
  readonly order?: string;
  /** The pieces that take this route: one trip each, unless there is a `batch`. */
  readonly demand: number;
  /** The machine of each operation, in order. */
  readonly machines: readonly M[];
  /** Pieces per container: the route then makes ⌈demand / batch⌉ trips. */
  readonly batch?: number;
  /** A quantity per operation, where it varies. A move carries that of the one it arrives at. */
  readonly quantities?: readonly number[];
  /** The order of `machines` is unknown, so the moves are spread evenly over their pairs. */
  readonly unordered?: boolean;
}

/** Moves from one machine to another that belong to no known part. */
export interface Flow<M = number> {
  /** The machine that the moves leave. */
  readonly from: M;
  /** The machine that they reach. */
  readonly to: M;
  /** The number of moves. */
  readonly flow: number;
}

/** A factory. Routes and flows refer to machines by their index in `machines`. */
export interface Plant {
  /** Every machine, visited or not. */
  readonly machines: readonly Machine[];
  /** Empty for a plant given only as from-to flows. */
  readonly routes: readonly Route[];
  /** Moves besides those along the routes. */
  readonly flows: readonly Flow[];
}

/** A machine as a user gives it: its size defaults to 1, and it is not shared. */
export type MachineInput = Pick<Machine, "name"> & Partial<Machine>;

/** A plant as a user gives it, with machines by name. Only those with data need listing. */
export interface PlantInput {
  /** Machines that have data, or that no part visits. */
  readonly machines?: readonly MachineInput[];
  /** The ways of the parts through the plant. */
  readonly routes?: readonly Route<string>[];
  /** Moves besides those along the routes. */
  readonly flows?: readonly Flow<string>[];
}
