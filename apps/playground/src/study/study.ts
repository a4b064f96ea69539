import type { FileKind, ReadOptions } from "@cell/io";
import type { Costs, Hall, OptionValues, ResolvedRules, Result } from "@cell/model";
import type { SolverName, SweepOptions, SweepRow } from "@cell/planner";

/** The user's choices on how to read one file. */
export type FileOptions = Omit<
  ReadOptions,
  "machines" | "demand" | "bom" | "otherColumns" | keyof Needs
>;

/** The further columns that the rules need read. */
export type Needs = Pick<ReadOptions, "split" | "costs" | "positions">;

/** A file as the user gave it. A blob reaches a worker or the browser's storage without a copy. */
export interface StudyFile {
  readonly name: string;
  readonly blob: Blob;
  readonly options: FileOptions;
}

/** The last two are optional, since a study that the browser kept may be older than they are. */
export interface Files extends Readonly<Record<FileKind, StudyFile | null>> {
  readonly bom?: StudyFile;
  /** The routings after the first. */
  readonly more?: readonly StudyFile[];
}

export type NamedSlot = FileKind | "bom";

/** A file's place in a study. A number counts the routings after the first. */
export type Slot = NamedSlot | number;

/** A rule that a curve can vary. */
export type Limit = NonNullable<SweepOptions["over"]>;

/** A pin set on the page, which overrides the machines table. A null cell lifts that table's pin. */
export interface Pin {
  readonly machine: string;
  readonly cell: string | null;
}

export interface Settings {
  readonly rules: ResolvedRules;
  readonly costs: Costs;
  readonly solver: SolverName;
  readonly options: Readonly<OptionValues>;
  readonly seed: number;
  readonly timeLimit: number | null;
  /** The hall, as far as it has been filled in. */
  readonly hall?: Partial<Hall>;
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

export const SLOTS: readonly NamedSlot[] = ["plant", "machines", "demand", "bom"];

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

export function fileAt(files: Files, slot: Slot): StudyFile | null {
  return (typeof slot === "number" ? files.more?.[slot] : files[slot]) ?? null;
}

/** The files with one replaced, or removed. */
export function withFile(files: Files, slot: Slot, file: StudyFile | null): Files {
  if (slot === "bom") return { ...files, bom: file ?? undefined };
  if (typeof slot === "string") return { ...files, [slot]: file };
  const more = files.more?.flatMap((old, place) => (place === slot ? (file ?? []) : old));
  return { ...files, more: more?.length ? more : undefined };
}

/** Every file with its place, the routings first. */
export function filesOf(files: Files): { slot: Slot; file: StudyFile }[] {
  return [SLOTS[0], ...(files.more ?? []).keys(), ...SLOTS.slice(1)].flatMap((slot) => {
    const file = fileAt(files, slot);
    return file ? { slot, file } : [];
  });
}

export function needsOf({ split, budget }: ResolvedRules): Needs {
  return { ...(split && { split }), ...(budget !== undefined && { costs: "required" }) };
}

/** The name of the routings without its extension, for naming downloads. */
export function stemOf({ plant }: Files): string {
  return plant?.name.replace(/\.[^.]*$/, "") || "plant";
}
