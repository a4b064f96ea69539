import { messageOf } from "@cell/model/internal";
import { batch, computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { ask } from "../engine/client.js";
import type { Lane, RaceNews } from "../engine/race.js";
import { racePlant, raceSeconds, trialOn } from "./choices.js";

export const lanes: Signal<readonly Lane[]> = signal([]);
export const racing: Signal<boolean> = signal(false);
export const raceError: Signal<string | null> = signal(null);

const bound: Signal<number | null> = signal(null);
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

/** The best that is known to be possible, and whether a solver has reached it. */
export const lowerBound: ReadonlySignal<{ value: number; optimal: boolean } | null> = computed(
  () => {
    const value = bound.value;
    if (value === null) return null;
    const optimal = lanes.value.some(({ finds }) => (finds.at(-1)?.intercell ?? Infinity) <= value);
    return { value, optimal };
  },
);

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
      bound.value = null;
      racing.value = true;
      raceError.value = null;
    });
    const onNews = (news: RaceNews): void => {
      if (controller !== mine) return;
      if ("lowerBound" in news) bound.value = news.lowerBound;
      else
        lanes.value = [
          ...lanes.value.filter(({ solver }) => solver !== news.lane.solver),
          news.lane,
        ];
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
