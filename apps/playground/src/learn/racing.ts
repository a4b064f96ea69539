import { messageOf } from "@cell/model";
import { batch, computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { ask } from "../engine/client.js";
import type { Lane } from "../engine/race.js";
import { racePlant, raceSeconds, trialOn } from "./choices.js";

export const lanes: Signal<readonly Lane[]> = signal([]);
export const racing: Signal<boolean> = signal(false);
export const raceError: Signal<string | null> = signal(null);

const number: Signal<number> = signal(0);
const round: ReadonlySignal<{ number: number; seconds: number }> = computed(() => ({
  number: number.value,
  seconds: raceSeconds.value,
}));
let controller = new AbortController();

export function toggleRace(): void {
  if (racing.value) controller.abort();
  else number.value++;
}

/** The best that is known to be possible, and whether a layout has reached it. */
export function floorOf(all: readonly Lane[]): { value: number; optimal: boolean } | null {
  const value = Math.max(...all.map(({ bound }) => bound ?? -1));
  if (value < 0) return null;
  return {
    value,
    optimal: all.some(({ finds }) => (finds.at(-1)?.intercell ?? Infinity) <= value),
  };
}

/** Races anew whenever the plant or a setting changes, or the user asks. Gives the way to stop. */
export function keepRacing(): () => void {
  return effect(() => {
    const trial = trialOn(racePlant.value);
    const { seconds } = round.value;
    if (!trial) return undefined;
    const mine = new AbortController();
    controller = mine;
    batch(() => {
      lanes.value = [];
      racing.value = true;
      raceError.value = null;
    });
    const onNews = (lane: Lane): void => {
      if (controller !== mine) return;
      lanes.value = [...lanes.value.filter(({ solver }) => solver !== lane.solver), lane];
    };
    trial
      .then((it) => ask("race", { ...it, seconds }, { signal: mine.signal, onNews }))
      .catch((error: unknown) => {
        if (!mine.signal.aborted) raceError.value = messageOf(error);
      })
      .finally(() => {
        if (controller === mine) racing.value = false;
      });
    return () => mine.abort();
  });
}
