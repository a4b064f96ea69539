import type { Command } from "commander";

/** The flags that say how to read the plant. */
export interface ReadingFlags {
  machines?: string;
  demand?: string;
}

export function addReadingFlags(command: Command): void {
  command
    .optionsGroup("Input:")
    .option("--machines <file>", "a table of machines with any of: size, cell, pin, shared")
    .option("--demand <file>", "a table of parts with their demand");
}
