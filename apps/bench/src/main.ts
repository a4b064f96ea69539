import { CellError } from "@cell/model";
import { Command, CommanderError } from "commander";
import { readingCommand } from "./reading.js";
import { startupCommand } from "./startup.js";

const COMMANDS = [readingCommand, startupCommand];

const program = new Command("bench")
  .description("The benchmarks of cell. Run them on a quiet machine.")
  .exitOverride();
for (const create of COMMANDS) program.addCommand(create().exitOverride());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CellError) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
