import { basename } from "node:path";
import { writeResult } from "@cell/io";
import type { Plant, Result } from "@cell/model";
import { reportFailure } from "./failure.js";
import type { OutputFlags } from "./flags.js";
import { checkOutFiles, writeWhole } from "./out-files.js";
import { summarise } from "./summary.js";
import { note, print } from "./terminal.js";

const FORMATS = ["html", "xlsx", "csv", "svg", "json"] as const;

/** What a report says of the run, so that it can be repeated. */
export interface Provenance {
  readonly inputs: string[];
  readonly command: string;
}

/** An answer in each form that it can take. */
export interface Answer {
  readonly warnings: readonly string[];
  json(): string;
  text(): string[];
  render(
    format: Exclude<(typeof FORMATS)[number], "json">,
    provenance: Provenance,
  ): Promise<Uint8Array>;
}

export function resultAnswer(plant: Plant, result: Result, told: readonly string[]): Answer {
  return {
    warnings: result.warnings.filter((warning) => !told.includes(warning)),
    json: () => writeResult(result),
    text: () => summarise(result),
    render: async (format, provenance) =>
      (await import("@cell/report")).renderReport(format, { plant, result, ...provenance }),
  };
}

function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Checks the output flags now, and gives the function that delivers the answer later. */
export function prepareDelivery(
  flags: OutputFlags,
  paths: readonly (string | undefined)[],
): (answer: Answer) => Promise<void> {
  const files = checkOutFiles(flags.out, FORMATS, paths);
  const provenance: Provenance = {
    inputs: paths.flatMap((path) => (path === "-" ? "standard input" : path ? basename(path) : [])),
    command: ["cell", ...process.argv.slice(2).map(quote)].join(" "),
  };
  return async (answer) => {
    for (const warning of answer.warnings) note(`warning: ${warning}`);
    // Printed first, so that a file that fails after all does not lose the search.
    const outputs = [
      async (): Promise<void> => print(flags.json ? [answer.json().trimEnd()] : answer.text()),
      ...files.map(
        ({ path, format }) =>
          async (): Promise<void> =>
            writeWhole(
              path,
              format === "json" ? answer.json() : await answer.render(format, provenance),
            ),
      ),
    ];
    // One that fails sets the exit status, and the others are still written.
    for (const output of outputs) await output().catch(reportFailure);
  };
}
