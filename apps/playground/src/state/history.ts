import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { EMPTY_STUDY, type Study } from "../study/study.js";

/** The study on show, between those that undo and redo lead to. The nearest of each come last. */
export interface History {
  readonly past: readonly Study[];
  readonly present: Study;
  readonly future: readonly Study[];
}

const MOST_STEPS = 100;

export const history: Signal<History> = signal({ past: [], present: EMPTY_STUDY, future: [] });

export const study: ReadonlySignal<Study> = computed(() => history.value.present);

/** Makes a change that can be undone. */
export function commit(next: Study): void {
  const { past, present } = history.value;
  history.value = { past: [...past, present].slice(-MOST_STEPS), present: next, future: [] };
}

/** Completes the last change, as a file's first layout does, so that one undo takes back both. */
export function amend(present: Study): void {
  history.value = { ...history.value, present };
}

export function stepBack(): void {
  const { past, present, future } = history.value;
  const last = past.at(-1);
  if (last)
    history.value = { past: past.slice(0, -1), present: last, future: [...future, present] };
}

export function stepForward(): void {
  const { past, present, future } = history.value;
  const next = future.at(-1);
  if (next)
    history.value = { past: [...past, present], present: next, future: future.slice(0, -1) };
}
