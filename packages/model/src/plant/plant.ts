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
  /** Today's cell. It constrains a layout only under the rules `relocate` and `budget`. */
  readonly cell?: string;
  /** What it costs to move the machine out of today's cell. */
  readonly relocationCost?: number;
  /** Under `split`, this entry stands for so many like machines, each with its size and capacity. */
  readonly count?: number;
  /** Under `split`, machines of one type are interchangeable. Without one, its name is its type. */
  readonly type?: string;
  /** Under `split`, the hours that it can work in the period. */
  readonly capacity?: number;
  /** What it costs to buy another like it. */
  readonly price?: number;
  /** Under `split`, the machine that it was bought as a copy of. It then adds nothing to the even shares. */
  readonly copyOf?: string;
  /** Its centre today, measured along the hall's width from a corner. */
  readonly x?: number;
  /** Its centre today, measured along the hall's depth from that corner. */
  readonly y?: number;
  /** With `depth`, the shape that it keeps in a floor plan. */
  readonly width?: number;
  /** With `width`, the shape that it keeps in a floor plan. */
  readonly depth?: number;
}

/** One sequence of operations that makes a part. Only `split` reads more than its `machines`. */
export interface Routing<M = number> {
  /** The machine of each operation, in order. */
  readonly machines: readonly M[];
  /** For each operation, the names of the other machines or types that may do it instead. */
  readonly eligible?: readonly (readonly string[])[];
  /** Each operation's hours for the whole demand. Without them, its load is the pieces. */
  readonly hours?: readonly number[];
  /** Each operation's number or name in the file, such as `0010`. */
  readonly steps?: readonly string[];
  /** The routing's name in the file, where its part has several. */
  readonly name?: string;
}

/** The way of one part, or of one order of it, through the plant. `M` identifies a machine. */
export interface Route<M = number> extends Routing<M> {
  /** Several routes may share a part, as its orders do. */
  readonly part: string;
  /** The order or case, where the route is one of several for its part. */
  readonly order?: string;
  /** The pieces that take this route: one trip each, unless there is a `batch`. */
  readonly demand: number;
  /** Under `split`, other routings by which any share of this demand may be made, by name. */
  readonly alternates?: readonly Routing<string>[];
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
