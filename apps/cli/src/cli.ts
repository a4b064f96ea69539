#!/usr/bin/env node
import { reportFailure } from "./failure.js";
import { createProgram } from "./program.js";

// A reader that has gone away, as `head` does, is no fault, and files must still be written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout) reportFailure(error);
  });
}

createProgram().parseAsync().catch(reportFailure);
