import { CellError, type ErrorKind } from "@cell/model";
import { messageOf } from "@cell/model/internal";
import { CommanderError } from "commander";
import { note } from "./terminal.js";

export const INTERRUPTED = 130;

const EXIT_STATUS: Record<ErrorKind, number> = {
  input: 2,
  solver: 2,
  impossible: 3,
  "not-found": 4,
};

/** Tells the user what went wrong, without a stack trace, and sets the exit status. */
export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_STATUS.input;
  } else if (error instanceof CellError) {
    note(`error: ${error.message}`);
    process.exitCode ??= EXIT_STATUS[error.kind];
  } else {
    note(`error: cell failed unexpectedly: ${messageOf(error)}. CELL_DEBUG=1 shows where.`);
    process.exitCode = 1;
  }
  if (process.env.CELL_DEBUG) console.error(error);
}
