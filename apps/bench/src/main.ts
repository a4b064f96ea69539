import { CellError } from "@cell/model";
import { Command, CommanderError } from "commander";
import { floorCommand } from "./floor.js";
import { metisCommand } from "./metis/command.js";
import { networksCommand } from "./networks/command.js";
import { paperCommand } from "./paper/command.js";
import { proofsCommand } from "./proofs.js";
import { readingCommand } from "./reading.js";
import { recordsCommand } from "./records/command.js";
import { shopCommand } from "./shop.js";
import { splitCommand } from "./split.js";
import { startupCommand } from "./startup.js";
import { threadsCommand } from "./threads.js";

const COMMANDS = [
  paperCommand,
  proofsCommand,
  metisCommand,
  networksCommand,
  recordsCommand,
  shopCommand,
  splitCommand,
  floorCommand,
  threadsCommand,
  startupCommand,
  readingCommand,
];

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
