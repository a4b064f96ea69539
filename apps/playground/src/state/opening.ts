import openingResult from "virtual:opening-result";
import { LIMITS } from "@cell/io";
import { formatNumber } from "@cell/model/internal";
import { type Signal, signal } from "@preact/signals";
import { ask, subjectUnderRules } from "../engine/client.js";
import { type Failure, TaskError } from "../engine/protocol.js";
import { type Example, exampleStudy, OPENING, withoutExample } from "../study/examples.js";
import {
  EMPTY_STUDY,
  type Files,
  fileAt,
  filesOf,
  type NamedSlot,
  type Slot,
  type Study,
  type StudyFile,
  withFile,
} from "../study/study.js";
import { amend, commit, history, stepBack, stepForward, study } from "./history.js";
import { isLearning, show } from "./route.js";
import { scoreCells, solveNow } from "./solving.js";
import { keepBest, keepHistory, loadKept } from "./storage.js";
import { activity, change, fail, untilStop } from "./work.js";

/** A study whose files could not be read. It waits beside the good one, to be mended or dropped. */
export interface Attempt extends Failure {
  readonly files: Files;
  readonly slot: Slot;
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
  { files, slot, fresh }: Omit<Attempt, keyof Failure>,
  stopped: AbortSignal,
): Promise<void> {
  const base = fresh ? EMPTY_STUDY : study.value;
  const next: Study = { ...base, files, result: null, lastSearch: null, curve: [] };
  activity.value = "reading";
  try {
    if (files.plant) await ask("read", subjectUnderRules(next), { signal: untilStop() });
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    const { details } = error.failure;
    const named = filesOf(files).filter(({ file }) => file.name === details?.name);
    const faulty =
      named.find((it) => it.slot === (details?.isBom ? "bom" : details?.file)) ?? named[0];
    attempt.value = { ...error.failure, files, slot: faulty?.slot ?? slot, fresh };
    return show("data");
  }
  attempt.value = null;
  commit(next);
  if (files.plant && !stopped.aborted) await solveNow(stopped);
}

/**
 * Replaces or removes one file, and solves again. New routings replace all the old ones, and may
 * come in `more` files. Routings of the user's own end an example.
 */
export function setFile(
  slot: Slot,
  file: StudyFile | File | null,
  more: readonly File[] = [],
): void {
  void change("page", async (stopped) => {
    const given = file instanceof File ? await copyOf(file) : file;
    const base = attempt.value ?? { files: study.value.files, fresh: false };
    const replaced = slot === "plant" && given?.blob !== fileAt(base.files, slot)?.blob;
    const leaves = replaced && !base.fresh && study.value.example !== null;
    const kept = withFile(leaves ? withoutExample(base.files) : base.files, slot, given);
    const others = more.length > 0 ? await Promise.all(more.map(copyOf)) : undefined;
    const files = replaced ? { ...kept, more: others } : kept;
    await tryFiles({ files, slot, fresh: leaves || base.fresh }, stopped);
  });
}

/** Adds files of routings to those that the study has, and solves again. */
export function addRoutings(added: readonly File[]): void {
  void change("page", async (stopped) => {
    const { files, fresh } = attempt.value ?? { files: study.value.files, fresh: false };
    const more = [...(files.more ?? []), ...(await Promise.all(added.map(copyOf)))];
    await tryFiles({ files: { ...files, more }, slot: more.length - 1, fresh }, stopped);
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

/** Takes what was dropped, chosen or pasted: a table, several files of routings, or a saved study. */
export async function takeFiles(slot: NamedSlot, [file, ...more]: readonly File[]): Promise<void> {
  if (slot !== "plant" && more.length > 0)
    return fail("This place takes one file. Only routings may come in several.", "page");
  // A file that cannot be read fails again below, where that is reported.
  const head = await file.slice(0, 200).text().catch(String);
  if (/"format"\s*:\s*"cell-study"/.test(head)) return openStudy(file);
  if (isLearning()) show("cells");
  setFile(slot, file, more);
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
    const [subject, { result }] = [subjectUnderRules(next), next];
    await (result ? ask("profile", { subject, result }) : ask("read", subject)).catch(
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
