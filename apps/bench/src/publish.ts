import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@cell/model";
import { messageOf } from "@cell/model/internal";
import Papa from "papaparse";
import type { BenchOptions } from "./arguments.js";

/** What a benchmark found. */
export interface Findings {
  /** Markdown: headings, paragraphs and tables. */
  readonly sections: readonly string[];
  /** The raw measurements, as flat records. */
  readonly rows: readonly object[];
  /** SVG. */
  readonly plot?: string;
}

function circumstances(): string {
  const hardware = `${cpus()[0]?.model.trim() ?? process.arch}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured by \`bench ${process.argv.slice(2).join(" ")}\` on ${hardware}, Node ${process.versions.node}, at a load average of ${loadavg()[0].toFixed(1)}.`;
}

/** Prints the findings with their command and hardware, and writes NAME.md, .csv and .svg. */
export function publish(name: string, { out }: BenchOptions, findings: Findings): void {
  const folder = out ?? fileURLToPath(new URL("../results", import.meta.url));
  const md = `${[...findings.sections, circumstances()].join("\n\n")}\n`;
  // Printed first, so that a folder that cannot be written loses no figures.
  process.stdout.write(md);
  const csv = `${Papa.unparse([...findings.rows], { newline: "\n", escapeFormulae: true })}\n`;
  const files = Object.entries({ md, csv, ...(findings.plot && { svg: findings.plot }) });
  try {
    mkdirSync(folder, { recursive: true });
    for (const [ending, text] of files) writeFileSync(join(folder, `${name}.${ending}`), text);
  } catch (error) {
    throw new InputError(
      `Cannot write to ${folder}: ${messageOf(error)}. Name another with --out.`,
    );
  }
  console.error(`Wrote ${files.map(([ending]) => `${name}.${ending}`).join(", ")} to ${folder}`);
}
