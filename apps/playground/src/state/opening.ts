import openingResult from "virtual:opening-result";
import { type FileKind, LIMITS } from "@cell/io";
import { formatNumber } from "@cell/model";
import { type Signal, signal } from "@preact/signals";
import { ask, subjectOf } from "../engine/client.js";
import { type Failure, TaskError } from "../engine/protocol.js";
import { type Example, exampleStudy, OPENING, withoutExample } from "../study/examples.js";
import { EMPTY_STUDY, type Files, type Study, type StudyFile } from "../study/study.js";
import { amend, commit, history, stepBack, stepForward, study } from "./history.js";
import { isLearning, show } from "./route.js";
import { scoreCells, solveNow } from "./solving.js";
import { keepBest, keepHistory, loadKept } from "./storage.js";
import { activity, change, untilStop } from "./work.js";

/** A study whose files could not be read. It waits beside the good one, to be mended or dropped. */
export interface Attempt extends Failure {
  readonly files: Files;
  readonly kind: FileKind;
  /** Nothing of the study on show belongs with these files. */
  readonly fresh: boolean;
}

export const attempt: Signal<Attempt | null> = signal(null);

export const started: Signal<boolean> = signal(false);

async function openingStudy(): Promise<Study> {
  const lastSearch = openingResult.moves.intercell;
  return { ...(await exampleStudy(OPENING)), result: openingResult, lastSearch };
}

/** Brings back the last visit's study, or else the opening example. */
export function start(): void {
  void change("page", async (stopped) => {
    const { kept, best } = await loadKept();
    if (kept) history.value = kept;
    else amend(await openingStudy());
    keepHistory();
    started.value = true;
    const current = study.value;
    if (best) {
      void keepBest(null);
      const result = { ...(await scoreCells(current, best)), interrupted: true };
      commit({ ...current, result, lastSearch: result.moves.intercell });
    } else if (current.files.plant && !current.result) await solveNow(stopped);
  });
}

async function tryFiles(
  { files, kind, fresh }: Omit<Attempt, keyof Failure>,
  stopped: AbortSignal,
): Promise<void> {
  const base = fresh ? EMPTY_STUDY : study.value;
  const next: Study = { ...base, files, result: null, lastSearch: null, curve: [] };
  activity.value = "reading";
  try {
    if (files.plant) await ask("read", subjectOf(next), { signal: untilStop() });
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    attempt.value = { ...error.failure, files, kind: error.failure.details?.file ?? kind, fresh };
    return show("data");
  }
  attempt.value = null;
  commit(next);
  if (files.plant && !stopped.aborted) await solveNow(stopped);
}

/** Replaces or removes one file, and solves again. Routings of the user's own end an example. */
export function setFile(kind: FileKind, file: StudyFile | File | null): void {
  void change("page", async (stopped) => {
    const given = file instanceof File ? await copyOf(file) : file;
    const base = attempt.value ?? { files: study.value.files, fresh: false };
    const replaced = kind === "plant" && given?.blob !== base.files.plant?.blob;
    const leaves = replaced && !base.fresh && study.value.example !== null;
    const files = { ...(leaves ? withoutExample(base.files) : base.files), [kind]: given };
    await tryFiles({ files, kind, fresh: leaves || base.fresh }, stopped);
  });
}

/** A copy in memory, which stays readable when the file on disk changes. */
async function copyOf(file: File): Promise<StudyFile> {
  if (file.size > LIMITS.bytes) {
    throw new Error(
      `${file.name} is past the limit of ${formatNumber(LIMITS.bytes)} bytes. Export fewer rows or columns.`,
    );
  }
  return { name: file.name, blob: new Blob([await file.arrayBuffer()]), options: {} };
}

/** Takes a file that was dropped, chosen or pasted: a table, or a saved study. */
export async function takeFile(kind: FileKind, file: File): Promise<void> {
  // A file that cannot be read fails again below, where that is reported.
  const head = await file.slice(0, 200).text().catch(String);
  if (/"format"\s*:\s*"cell-study"/.test(head)) return openStudy(file);
  if (isLearning()) show("cells");
  setFile(kind, file);
}

function replace(next: Study): void {
  attempt.value = null;
  commit(next);
}

export function openExample(example: Example): void {
  void change("page", async (stopped) => {
    replace(example === OPENING ? await openingStudy() : await exampleStudy(example));
    if (!study.value.result && !stopped.aborted) await solveNow(stopped);
  });
}

export function openStudy(file: File): void {
  void change("study", async () => {
    activity.value = "reading";
    const next = await ask("openStudy", { name: file.name, blob: file }, { signal: untilStop() });
    // A study whose parts do not fit each other must not replace a good one.
    await ask("profile", { subject: subjectOf(next), cells: next.result?.cells ?? [] }).catch(
      ({ message }: Error) => Promise.reject(new Error(`${file.name} is damaged. ${message}`)),
    );
    replace(next);
  });
}

export function newStudy(): void {
  show("cells");
  void change("page", () => replace(EMPTY_STUDY));
}

export function travel(direction: "back" | "forward"): void {
  void change("page", () => {
    attempt.value = null;
    (direction === "back" ? stepBack : stepForward)();
  });
}
