import { messageOf } from "@cell/model/internal";
import { batch, effect, type Signal, signal } from "@preact/signals";
import { ask } from "../engine/client.js";
import type { Ending, Frame, NetworkNews } from "../engine/network.js";
import { network, networkOptions, networkPlant, trialOn } from "./choices.js";

/** A network's run, as far as the worker has got. */
export interface Recording {
  readonly rows: readonly string[];
  readonly frames: readonly Frame[];
  readonly ending: Ending | null;
  readonly error: string | null;
}

const BLANK: Recording = { rows: [], frames: [], ending: null, error: null };
/** A run plays in about this time, within the limits on a step. */
const PLAY_MS = 9000;
const STEP_MS = { least: 25, most: 700 };

export const recording: Signal<Recording> = signal(BLANK);
export const position: Signal<number> = signal(0);
export const playing: Signal<boolean> = signal(false);

export function isAtEnd(): boolean {
  const { frames, ending, error } = recording.value;
  return (ending !== null || error !== null) && position.value >= frames.length - 1;
}

export function seek(step: number): void {
  playing.value = false;
  position.value = Math.max(0, Math.min(step, recording.value.frames.length - 1));
}

export function togglePlay(): void {
  if (!playing.value && isAtEnd()) position.value = 0;
  playing.value = !playing.value;
}

/** Runs the network anew whenever the plant or a parameter changes. Gives the way to stop. */
export function keepRecording(): () => void {
  return effect(() => {
    const trial = trialOn(networkPlant.value);
    if (!trial) return undefined;
    const name = network.value;
    const options = networkOptions.value[name];
    const controller = new AbortController();
    const update = (patch: Partial<Recording>): void => {
      if (!controller.signal.aborted) recording.value = { ...recording.value, ...patch };
    };
    const onNews = (news: NetworkNews): void =>
      update("frame" in news ? { frames: [...recording.value.frames, news.frame] } : news);
    batch(() => {
      recording.value = BLANK;
      position.value = 0;
      playing.value = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    });
    trial
      .then((it) =>
        ask("recordNetwork", { ...it, name, options }, { signal: controller.signal, onNews }),
      )
      .then(
        (ending) => update({ ending }),
        (error: unknown) => update({ error: messageOf(error) }),
      );
    return () => controller.abort();
  });
}

/** Half of the time goes to the steps in which the network makes up its mind, which may be few. */
function dwell(frames: readonly Frame[], at: number): number {
  const rise = Math.abs((frames[at + 1]?.saturation ?? 0) - (frames[at]?.saturation ?? 0));
  const share = (1 / frames.length + (at + 1 < frames.length ? rise : 0)) / 2;
  return Math.max(STEP_MS.least, Math.min(STEP_MS.most, share * PLAY_MS));
}

/** Advances the position while the run is playing. Gives the way to stop. */
export function keepPlaying(): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const tick = (): void => {
    const { frames } = recording.value;
    if (playing.value && position.value < frames.length - 1) position.value++;
    if (isAtEnd()) playing.value = false;
    timer = setTimeout(tick, dwell(frames, position.value));
  };
  tick();
  return () => clearTimeout(timer);
}
