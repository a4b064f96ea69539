import { readResult, SHAPES } from "@cell/io";
import { InputError, type Result } from "@cell/model";
import { printable } from "@cell/model/internal";
import { SOLVER_NAMES } from "@cell/planner";
import * as v from "valibot";
import { EMPTY_STUDY, filesOf, type Study, type StudyFile } from "./study.js";

const FORMAT = "cell-study";
const NEWEST = 2;

const amount = v.pipe(v.number(), v.finite());
const groups = v.array(v.array(v.string()));
const file = v.object({
  name: v.string(),
  base64: v.pipe(v.string(), v.check(isBase64, "Expected base64")),
  options: v.partial(
    v.object({
      columns: v.record(v.string(), v.string()),
      sheet: v.string(),
      encoding: v.string(),
      separator: v.string(),
      headerRow: amount,
      decimal: v.picklist(["point", "comma"]),
      shape: v.picklist(SHAPES),
      routeSeparator: v.string(),
      dateOrder: v.picklist(["dmy", "mdy", "ymd"]),
      matrixRows: v.picklist(["parts", "machines"]),
      unordered: v.boolean(),
      allSheets: v.boolean(),
      timeUnit: v.picklist(["seconds", "minutes", "hours"]),
    }),
  ),
});
// A result has a format of its own, which `readResult` checks.
const result = v.nullable(v.looseObject({}));
const limits = {
  relocate: v.optional(amount),
  budget: v.optional(amount),
  buy: v.optional(amount),
};
// Version 2 only adds optional fields, so it is also how version 1 is read.
const schema = v.object({
  files: v.object({
    plant: file,
    machines: v.nullable(file),
    demand: v.nullable(file),
    bom: v.optional(file),
    more: v.optional(v.array(file)),
  }),
  example: v.nullable(v.string()),
  pins: v.array(v.object({ machine: v.string(), cell: v.nullable(v.string()) })),
  settings: v.object({
    // Strict, since a rule that was dropped would change the answer without a word.
    rules: v.strictObject({
      max: amount,
      min: amount,
      cells: v.nullable(
        v.union([amount, v.literal("fewest"), v.object({ min: amount, max: amount })]),
      ),
      together: groups,
      apart: groups,
      ...limits,
      split: v.optional(v.boolean()),
      headroom: v.optional(v.union([amount, v.literal("none")])),
    }),
    costs: v.object({ intracell: amount, intercell: amount }),
    solver: v.picklist(SOLVER_NAMES),
    options: v.record(v.string(), v.nullable(v.union([amount, v.string(), v.boolean()]))),
    seed: amount,
    timeLimit: v.nullable(amount),
    hall: v.optional(
      v.partial(v.object({ width: amount, depth: amount, aisle: amount, aspect: amount })),
    ),
  }),
  result,
  lastSearch: v.nullable(amount),
  curve: v.array(
    v.object({
      max: amount,
      ...limits,
      result,
      failure: v.nullable(
        v.object({ kind: v.picklist(["impossible", "not-found"]), message: v.string() }),
      ),
    }),
  ),
});

type SavedFile = v.InferOutput<typeof file>;

/** Valibot's own pattern runs out of stack on a file of some megabytes. */
function isBase64(text: string): boolean {
  return text.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(text.replace(/==?$/, ""));
}

async function pack(source: StudyFile): Promise<SavedFile> {
  const bytes = new Uint8Array(await source.blob.arrayBuffer());
  let binary = "";
  // In pieces, since a call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return { name: source.name, options: source.options, base64: btoa(binary) };
}

function unpack(saved: SavedFile): StudyFile {
  const binary = atob(saved.base64);
  const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  return { name: saved.name, options: saved.options, blob: new Blob([bytes]) };
}

/** The columns that version 1 can give a role to. */
const ROLES_OF_VERSION_1 =
  /^(part|demand|batch|route|step|machine|order|alternate|time|clock|from|to|flow|size|cell|pin|shared)$/;

/** Version 1 wherever it holds the whole study, so that the first release can still open it. */
function versionOf({ files, settings, result, curve }: Study): number {
  const rules = Object.entries(settings.rules).filter(([, value]) => value !== undefined);
  const isNewer =
    rules.some(([rule]) => !(rule in EMPTY_STUDY.settings.rules)) ||
    (files.bom ?? files.more ?? settings.hall) !== undefined ||
    filesOf(files).some(
      ({ file: { options } }) =>
        options.timeUnit ||
        options.allSheets ||
        Object.keys(options.columns ?? {}).some((role) => !ROLES_OF_VERSION_1.test(role)),
    ) ||
    [result, ...curve.map((row) => row.result)].some((saved) => saved?.version === 2) ||
    curve.some(({ relocate, budget, buy }) => (relocate ?? budget ?? buy) !== undefined);
  return isNewer ? NEWEST : 1;
}

/** The whole study as JSON, with its files inside. */
export async function writeStudy(study: Study): Promise<string> {
  const { plant, machines, demand, bom, more } = study.files;
  const files = {
    plant: plant && (await pack(plant)),
    machines: machines && (await pack(machines)),
    demand: demand && (await pack(demand)),
    bom: bom && (await pack(bom)),
    more: more && (await Promise.all(more.map(pack))),
  };
  return `${JSON.stringify({ format: FORMAT, version: versionOf(study), ...study, files }, null, 1)}\n`;
}

/** @throws {@link InputError} for a file that is no study, is damaged, or has another version. */
export async function readStudy(name: string, text: string): Promise<Study> {
  const refuse = (reason: string): never => {
    throw new InputError(printable(`${name} ${reason}`));
  };
  let json: { format?: unknown; version?: unknown } | null = null;
  try {
    json = JSON.parse(text);
  } catch {
    if (text.includes(`"${FORMAT}"`)) refuse("is damaged: it is cut short, or is no longer JSON.");
  }
  if (json?.format !== FORMAT) refuse("is no saved study. Open a file that Save study wrote.");
  if (json?.version !== 1 && json?.version !== NEWEST) {
    refuse(
      `is a study of version ${JSON.stringify(json?.version)}, and this playground opens versions 1 to ${NEWEST}. Open it with the release of cell that saved it.`,
    );
  }
  const { issues, output, success } = v.safeParse(schema, json, { abortEarly: true });
  if (!success) return refuse(`is damaged at ${v.getDotPath(issues[0])}. ${issues[0].message}.`);

  const check = async (saved: object | null): Promise<Result | null> =>
    saved && readResult({ name, bytes: new TextEncoder().encode(JSON.stringify(saved)) });
  const { plant, machines, demand, bom, more } = output.files;
  return {
    ...output,
    files: {
      plant: unpack(plant),
      machines: machines && unpack(machines),
      demand: demand && unpack(demand),
      bom: bom && unpack(bom),
      more: more?.map(unpack),
    },
    result: await check(output.result),
    curve: await Promise.all(
      output.curve.map(async (row) => ({ ...row, result: await check(row.result) })),
    ),
  };
}
