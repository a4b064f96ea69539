import { messageOf } from "@cell/model/internal";
import { type Signal, signal } from "@preact/signals";
import { Abandoned } from "../engine/client.js";
import { type Cause, type Failure, TaskError } from "../engine/protocol.js";

/** The work that takes long enough to be shown, and to be stopped. */
export type Activity = "reading" | "solving" | "sweeping" | "placing";

export const activity: Signal<Activity | null> = signal(null);

/** How many changes are under way or waiting. */
export const pending: Signal<number> = signal(0);

export const failure: Signal<Failure | null> = signal(null);

let queue: Promise<void> = Promise.resolve();
let latest = new AbortController();
let byHand = new AbortController();

/** Shows an error beside `cause`, unless it knows its own. */
export function fail(error: unknown, cause: Cause): void {
  if (error instanceof Abandoned) return;
  const known = error instanceof TaskError ? error.failure : { message: messageOf(error) };
  failure.value = { cause, ...known };
}

/** Asks the work under way to end with what it has. */
export function stop(): void {
  latest.abort();
  byHand.abort();
  byHand = new AbortController();
}

/** For work that only Stop may end, since the next change builds on it, as on a file being read. */
export function untilStop(): AbortSignal {
  return byHand.signal;
}

/**
 * Changes the study once every earlier change is done, so that each builds on the last. A search
 * under way is stopped for it, and keeps its best.
 */
export function change(cause: Cause, work: (stopped: AbortSignal) => unknown): Promise<void> {
  latest.abort();
  latest = new AbortController();
  const { signal: stopped } = latest;
  pending.value++;
  queue = queue.then(async () => {
    failure.value = null;
    try {
      await work(stopped);
    } catch (error) {
      fail(error, cause);
    }
    activity.value = null;
    pending.value--;
  });
  return queue;
}
