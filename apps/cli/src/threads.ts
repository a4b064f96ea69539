import type { Thread, ThreadListener } from "@cell/planner";

/** Starts a search thread. */
export function spawnThread({ onMessage, onError }: ThreadListener): Thread {
  // Loaded here, since small plants never need it.
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  return new Worker(new URL("worker.js", import.meta.url))
    .on("message", onMessage)
    .on("error", onError)
    .on("exit", (status) => onError(new Error(`it exited with status ${status}`)));
}
