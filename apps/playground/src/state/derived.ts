import type { Result } from "@cell/model";
import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { ask, subjectOf } from "../engine/client.js";
import type { Shown } from "../engine/pictures.js";
import type { PlantView } from "../engine/plants.js";
import type { Profile } from "../engine/profiles.js";
import type { Subject } from "../engine/protocol.js";
import { type Files, needsOf, type Pin, type Settings } from "../study/study.js";
import { study } from "./history.js";
import { fail } from "./work.js";

// The parts of the study, so that what follows one is not redone for a change to another.
export const files: ReadonlySignal<Files> = computed(() => study.value.files);
export const settings: ReadonlySignal<Settings> = computed(() => study.value.settings);
export const result: ReadonlySignal<Result | null> = computed(() => study.value.result);
const pins: ReadonlySignal<readonly Pin[]> = computed(() => study.value.pins);
// As text, so that a change to another rule does not count as a change to these.
const needs: ReadonlySignal<string> = computed(() => JSON.stringify(needsOf(settings.value.rules)));

export const subject: ReadonlySignal<Subject | null> = computed(() =>
  files.value.plant
    ? subjectOf({ files: files.value, pins: pins.value }, JSON.parse(needs.value))
    : null,
);

export const shown: ReadonlySignal<Shown | null> = computed(
  () => subject.value && result.value && { subject: subject.value, result: result.value },
);

/** How many answers the page is waiting for. */
export const awaited: Signal<number> = signal(0);

/**
 * Keeps a signal at the worker's answer to a question, which is asked again whenever a signal that
 * it reads changes. The last answer stays until the next is in. Gives the way to stop.
 */
export function follow<T>(answer: Signal<T | null>, question: () => Promise<T> | null): () => void {
  return effect(() => {
    let wanted = true;
    const asked = question();
    if (asked) awaited.value = awaited.peek() + 1;
    else answer.value = null;
    asked
      ?.then((value) => {
        if (wanted) answer.value = value;
      })
      .catch((error: unknown) => wanted && fail(error, "page"))
      .finally(() => awaited.value--);
    return () => {
      wanted = false;
    };
  });
}

export const plant: Signal<PlantView | null> = signal(null);
export const profile: Signal<Profile | null> = signal(null);

follow(plant, () => subject.value && ask("read", subject.value));
follow(profile, () => shown.value && ask("profile", shown.value));
