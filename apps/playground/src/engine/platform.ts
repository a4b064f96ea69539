import type { Thread, ThreadListener } from "@cell/planner";
import highsUrl from "highs/runtime?url";

const MOST_THREADS = 8;

/** How many workers search, this one included. */
export function countThreads(): number {
  return Math.min(navigator.hardwareConcurrency || 1, MOST_THREADS);
}

export function spawnThread({ onMessage, onError }: ThreadListener): Thread {
  const worker = new Worker(new URL("./search.worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<unknown>): void => onMessage(data);
  worker.onerror = (event: ErrorEvent): void => {
    // Otherwise the error would count as this worker's too.
    event.preventDefault();
    onError(new Error(event.message || "it could not be loaded"));
  };
  return worker;
}

/** Where the build has put HiGHS. */
export function locateFile(): string {
  return highsUrl;
}
