import type { Hall, Result } from "@cell/model";
import { optionFlag } from "@cell/model/internal";
import { type FileOptions, filesOf, type Slot, type Study, stemOf } from "./study.js";

/** A file that a command reads: one of the study's own, the plant as JSON, or the result. */
export interface Needed {
  readonly name: string;
  readonly content: Slot | "plant-json" | "json";
}

/** The command that gives a result again. */
export interface Command {
  readonly text: string;
  readonly needs: readonly Needed[];
}

function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function csvField(name: string): string {
  return /[",\r\n]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

function readingFlags({ columns = {}, unordered, allSheets, ...others }: FileOptions): string[] {
  return [
    // A bare "demand" would mean the demand table's column, where there is such a table.
    ...Object.entries(columns).flatMap(([role, header]) => [
      "--column",
      `${role === "demand" ? "plant." : ""}${role}=${header}`,
    ]),
    ...Object.entries(others).flatMap(([name, value]) =>
      value === undefined ? [] : [`--${optionFlag(name)}`, String(value)],
    ),
    ...(allSheets ? ["--all-sheets"] : []),
    ...(unordered ? ["--unordered"] : []),
  ];
}

/** Whether flags can say all that the page knows of the plant. */
function flagsSuffice({ files, pins }: Pick<Study, "files" | "pins">): boolean {
  const all = filesOf(files).map(({ file }) => file);
  // A flag for the routings would apply to each of their files.
  const plain = all.slice(files.more ? 0 : 1);
  return (
    pins.length === 0 &&
    new Set(all.map(({ name }) => name)).size === all.length &&
    plain.every(({ options }) => readingFlags(options).length === 0)
  );
}

function fileWords({ name, content }: Needed): string[] {
  const path = name.startsWith("-") ? `./${name}` : name;
  if (content === "json") return ["--result", path];
  return content === "machines" || content === "demand" || content === "bom"
    ? [`--${content}`, path]
    : [path];
}

function searchFlags({ rules, costs, solver, options, seed, timeLimit }: Result): string[] {
  const { max, min, cells } = rules;
  const count = cells && typeof cells === "object" ? `${cells.min}-${cells.max}` : cells;
  const unless = (usual: unknown, flag: string, value: unknown): string[] =>
    value === usual ? [] : [flag, String(value)];
  return [
    ...unless(null, "--max", max),
    ...unless(0, "--min", min),
    ...unless(null, "--cells", count),
    ...(["together", "apart"] as const).flatMap((rule) =>
      rules[rule].flatMap((group) => [`--${rule}`, group.map(csvField).join(",")]),
    ),
    ...(["relocate", "budget", "buy"] as const).flatMap((rule) =>
      unless(undefined, `--${rule}`, rules[rule]),
    ),
    ...(rules.split ? ["--split", ...unless(25, "--headroom", rules.headroom)] : []),
    ...unless(0, "--intra-cost", costs.intracell),
    ...unless(1, "--inter-cost", costs.intercell),
    ...unless("auto", "--solver", solver),
    ...Object.entries(options).flatMap(([name, value]) => ["--set", `${name}=${value}`]),
    ...unless(1, "--seed", seed),
    ...unless(null, "--time", timeLimit),
  ];
}

function hallFlags({ width, depth, aisle, aspect }: Required<Hall>): string[] {
  return ["--hall", `${width}x${depth}`, "--aisle", `${aisle}`, "--aspect", `${aspect}`];
}

/**
 * The command for a result. No search repeats a layout that was changed by hand or stopped, so
 * there the command scores the saved result.
 */
export function commandFor(study: Pick<Study, "files" | "pins">, result: Result): Command {
  const { files } = study;
  const searched = result.solver !== "none" && !result.interrupted;
  const own = flagsSuffice(study);
  const needs: Needed[] = own
    ? filesOf(files).map(({ slot, file }) => ({ name: file.name, content: slot }))
    : [{ name: `${stemOf(files)}-plant.json`, content: "plant-json" }];
  if (!searched) needs.push({ name: `${stemOf(files)}-cells.json`, content: "json" });
  const words = [
    searched ? "solve" : "evaluate",
    ...needs.flatMap(fileWords),
    ...(own ? readingFlags(files.plant?.options ?? {}) : []),
    ...(searched ? searchFlags(result) : []),
    ...(searched && result.floor ? hallFlags(result.floor.hall) : []),
  ];
  return { text: `cell ${words.map(quote).join(" ")}`, needs };
}
