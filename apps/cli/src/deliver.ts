import { basename } from "node:path";
import { type ReadPlant, writeResult } from "@cell/io";
import { type CellError, InputError, NotFoundError, type Result } from "@cell/model";
import { reportFailure } from "./failure.js";
import type { OutputFlags } from "./flags.js";
import { checkOutFiles, writeWhole } from "./out-files.js";
import type { ReadingFlags } from "./reading-flags.js";
import { note, print } from "./terminal.js";

const FORMATS = ["html", "xlsx", "csv", "svg", "json", "dxf"] as const;

/** What a report says of the run, so that it can be repeated. */
export interface Provenance {
  readonly inputs: string[];
  readonly command: string;
}

/** An answer in each form that it can take. */
export interface Answer {
  readonly warnings: readonly string[];
  /** What went wrong, where the rest of the answer is still worth having. */
  readonly failure?: CellError;
  json(): string;
  text(): Promise<string[]>;
  render(
    format: Exclude<(typeof FORMATS)[number], "json">,
    provenance: Provenance,
  ): Promise<Uint8Array | string>;
}

export function resultAnswer(read: ReadPlant, result: Result): Answer {
  const { plant, warnings, splittable = false } = read;
  return {
    warnings: result.warnings.filter((warning) => !warnings.includes(warning)),
    failure: result.floorFailure === undefined ? undefined : new NotFoundError(result.floorFailure),
    json: () => writeResult(result),
    text: async () => (await import("./summary.js")).summarise(plant, result, splittable),
    async render(format, provenance) {
      if (format !== "dxf") {
        return (await import("@cell/report")).renderReport(format, {
          plant,
          result,
          ...provenance,
        });
      }
      if (result.floor) return (await import("@cell/floor")).floorDxf(result.floor);
      throw new InputError(`No .dxf file was written, since there is no floor plan.`);
    },
  };
}

function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Checks the output flags now, and gives the function that delivers the answer later. */
export function prepareDelivery(
  inputs: readonly string[],
  flags: OutputFlags & ReadingFlags & { result?: string },
  mayHaveFloor: boolean,
): (answer: Answer) => Promise<void> {
  const paths = [...inputs, flags.machines, flags.demand, flags.bom, flags.result];
  const files = checkOutFiles(flags.out, FORMATS, paths);
  if (!mayHaveFloor && files.some(({ format }) => format === "dxf")) {
    throw new InputError(
      'A .dxf file holds a floor plan, which "cell solve" and "cell evaluate" draw with --hall, as in --hall 60x40.',
    );
  }
  const provenance: Provenance = {
    inputs: paths.flatMap((path) => (path === "-" ? "standard input" : path ? basename(path) : [])),
    command: ["cell", ...process.argv.slice(2).map(quote)].join(" "),
  };
  return async (answer) => {
    for (const warning of answer.warnings) note(`warning: ${warning}`);
    if (answer.failure) reportFailure(answer.failure);
    // Printed first, so that a file that fails after all does not lose the search.
    const outputs = [
      async (): Promise<void> =>
        print(flags.json ? [answer.json().trimEnd()] : await answer.text()),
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
