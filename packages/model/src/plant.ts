/** A machine, or any work centre that a part visits. */
export interface Machine {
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
  readonly order?: string;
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
  readonly from: M;
  readonly to: M;
  readonly flow: number;
}

/** A factory. Routes and flows refer to machines by their index in `machines`. */
export interface Plant {
  readonly machines: readonly Machine[];
  readonly routes: readonly Route[];
  readonly flows: readonly Flow[];
}

/** A machine as a user gives it: its size defaults to 1, and it is not shared. */
export type MachineInput = Pick<Machine, "name"> & Partial<Machine>;

/** A plant as a user gives it, with machines by name. Only those with data need listing. */
export interface PlantInput {
  readonly machines?: readonly MachineInput[];
  readonly routes?: readonly Route<string>[];
  readonly flows?: readonly Flow<string>[];
}
