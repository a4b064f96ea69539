// The entry of the bundle that holds the whole command. `cli.ts` and `worker.ts` load it.

import { reportFailure } from "./failure.js";
import { createProgram } from "./program.js";

/** Runs the command with these arguments. */
export async function runCommand(args: readonly string[]): Promise<void> {
  // A reader that has gone away, as `head` does, is no fault, and files must still be written.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE" && stream === process.stdout) reportFailure(error);
    });
  }
  await createProgram().parseAsync(args, { from: "user" }).catch(reportFailure);
}

/** The inside of a search thread. */
export async function runThread(): Promise<void> {
  const { parentPort } = process.getBuiltinModule("node:worker_threads");
  const { serveSearches } = await import("@cell/planner");
  parentPort?.on(
    "message",
    serveSearches((message) => parentPort.postMessage(message)),
  );
}
