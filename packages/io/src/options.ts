/** A file, or anything else that has bytes. The name appears in messages. */
export interface Source {
  /** What messages call the file. Its ending plays no part. */
  readonly name: string;
  /** The whole file. */
  readonly bytes: Uint8Array;
}

/** The ways in which a table can describe a plant. */
export const SHAPES = [
  "routes",
  "route-columns",
  "operations",
  "log",
  "matrix",
  "from-to-list",
  "from-to-chart",
] as const;

/** One of {@link SHAPES}. */
export type Shape = (typeof SHAPES)[number];

/** What a column can mean, in each kind of table. */
export const ROLES = {
  plant: [
    "part",
    "demand",
    "batch",
    "route",
    "step",
    "machine",
    "order",
    "alternate",
    "time",
    "clock",
    "from",
    "to",
    "flow",
    "hours",
    "run",
    "setup",
    "lot",
    "end",
  ],
  machines: [
    "machine",
    "size",
    "cell",
    "pin",
    "shared",
    "count",
    "type",
    "capacity",
    "cost",
    "price",
    "copy",
    "x",
    "y",
    "width",
    "depth",
  ],
  demand: ["part", "demand", "batch", "order"],
  bom: ["parent", "component", "quantity", "base"],
} as const;

/** Which of the three files is meant: the main one, the machines table or the demand table. */
export type FileKind = Exclude<TableKind, "bom">;

/** A {@link FileKind}, or the bill of materials. */
export type TableKind = keyof typeof ROLES;

/** One of {@link ROLES}. */
export type Role = (typeof ROLES)[TableKind][number];

/** Overrides for one file. Whatever is left out is recognised from the file itself. */
export interface TableOptions {
  /** A header for each role, or `#3` for the third column. An empty text leaves the role unused. */
  readonly columns?: Readonly<Partial<Record<Role, string>>>;
  /** The sheet of a workbook. */
  readonly sheet?: string;
  /** Any label that `TextDecoder` knows, or `cp850`. A byte-order mark wins over it. */
  readonly encoding?: string;
  /** What stands between two fields: one character, or `tab` or `space`. */
  readonly separator?: string;
  /** The number of the header's row, or 0 where there is none. */
  readonly headerRow?: number;
  /** The decimal mark. */
  readonly decimal?: "point" | "comma";
}

/** The further tables, and overrides for the main file. */
export interface ReadOptions extends TableOptions {
  /** The machines table. Where it leaves doubt, the main file's overrides settle it. */
  readonly machines?: Source & TableOptions;
  /** The demand table, likewise. */
  readonly demand?: Source & TableOptions;
  /** The bill of materials, likewise. Its columns are `parent`, `component` and `quantity`. */
  readonly bom?: Source & TableOptions;
  /** Read every visible sheet of a workbook, as if each were a file of its own. */
  readonly allSheets?: boolean;
  /** Among several files: further headers for the roles, for a file that lacks those of `columns`. */
  readonly otherColumns?: readonly Readonly<Partial<Record<Role, string>>>[];
  /** How the main file's table is laid out. */
  readonly shape?: Shape;
  /** What stands between the machines of a route: any text, or `space`. */
  readonly routeSeparator?: string;
  /** Which comes first in a date such as 01/02/2026. */
  readonly dateOrder?: "dmy" | "mdy" | "ymd";
  /** What the rows of a matrix are. */
  readonly matrixRows?: "parts" | "machines";
  /** Take the routes as having no sequence, which makes the moves an estimate. */
  readonly unordered?: boolean;
  /**
   * Read each machine's relocation cost and price. Where they are `required`, as under a budget, a
   * bad or blank cost is an error. Where they are `optional`, a column with a fault is left out.
   */
  readonly costs?: "required" | "optional";
  /**
   * Read each machine's `x`, `y`, `width` and `depth`. Where they are `required`, as for a floor
   * plan, a fault is an error, and so is a plant without sizes.
   */
  readonly positions?: "required" | "optional";
  /**
   * Also read what only the rule `split` needs: times, eligible machines and alternate routings,
   * and each machine's count, type, capacity and price.
   */
  readonly split?: boolean;
  /** The unit of those times whose header names none. */
  readonly timeUnit?: "seconds" | "minutes" | "hours";
}

/** One of several files of routings. Its own overrides win over those for all files. */
export type RoutingsSource = Source &
  TableOptions &
  Pick<ReadOptions, "shape" | "routeSeparator" | "dateOrder" | "matrixRows" | "timeUnit">;
