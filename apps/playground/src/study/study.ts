import type { FileKind, ReadOptions } from "@cell/io";
import type { Costs, OptionValues, Result, Rules } from "@cell/model";
import type { SolverName, SweepRow } from "@cell/planner";

/** The user's choices on how to read one file. */
export type FileOptions = Omit<ReadOptions, "machines" | "demand">;

/** A file as the user gave it. A blob reaches a worker or the browser's storage without a copy. */
export interface StudyFile {
  readonly name: string;
  readonly blob: Blob;
  readonly options: FileOptions;
}

export type Files = Readonly<Record<FileKind, StudyFile | null>>;

/** A pin set on the page, which overrides the machines table. A null cell lifts that table's pin. */
export interface Pin {
  readonly machine: string;
  readonly cell: string | null;
}

export interface Settings {
  readonly rules: Required<Rules>;
  readonly costs: Costs;
  readonly solver: SolverName;
  readonly options: Readonly<OptionValues>;
  readonly seed: number;
  readonly timeLimit: number | null;
}

/** Everything that the user has given and got. It is never changed, only replaced. */
export interface Study {
  readonly files: Files;
  /** The example that the routings came from. */
  readonly example: string | null;
  readonly pins: readonly Pin[];
  readonly settings: Settings;
  /** The layout on show: a search's, or one that was changed by hand and scored. */
  readonly result: Result | null;
  /** The intercell moves of the last search, to measure changes by hand against. */
  readonly lastSearch: number | null;
  readonly curve: readonly SweepRow[];
}

export const FILE_KINDS: readonly FileKind[] = ["plant", "machines", "demand"];

export const EMPTY_STUDY: Study = {
  files: { plant: null, machines: null, demand: null },
  example: null,
  pins: [],
  settings: {
    rules: { max: 7, min: 0, cells: null, together: [], apart: [] },
    costs: { intracell: 0, intercell: 1 },
    solver: "auto",
    options: {},
    seed: 1,
    timeLimit: null,
  },
  result: null,
  lastSearch: null,
  curve: [],
};

export function textFile(name: string, text: string): StudyFile {
  return { name, blob: new Blob([text]), options: {} };
}

/** The name of the routings without its extension, for naming downloads. */
export function stemOf({ plant }: Files): string {
  return plant?.name.replace(/\.[^.]*$/, "") || "plant";
}
