import { messageOf } from "@cell/model/internal";
import * as v from "valibot";
import { type Origin, quote, refuse } from "../origin.js";

const FORMATS: ReadonlyMap<unknown, string> = new Map([
  ["cell-plant", "a plant"],
  ["cell-result", "a result"],
]);

function parseSyntax(origin: Origin, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [cause, position] = messageOf(error).split(/(?: in JSON)? at position /);
    const line = text.slice(0, Number.parseInt(position, 10)).split(/\r\n?|\n/).length;
    const message = `it is not valid JSON (${cause.replace(/\s+/g, " ")}). Mend it there: JSON has only double quotes, no comments, and no comma before a closing bracket.`;
    return refuse(origin, message, { at: position && `line ${line}` });
  }
}

function describe({ type, expected, received, input }: v.BaseIssue<unknown>): string {
  if (expected === "never") return "this field is not known. Correct its spelling, or remove it.";
  if (input === undefined) return "this field is missing. Add it.";
  if (type === "min_length") return "it is empty. Give a name.";
  if (type === "integer") return `it is ${received}. Give a whole number.`;
  const found = typeof input === "string" ? quote(input) : received;
  const kind = /^[<>]/.test(expected ?? "")
    ? "a number "
    : /^(literal|picklist|union)$/.test(type)
      ? ""
      : "a JSON ";
  return `it is ${found}. Give ${kind}${kind === "a JSON " ? expected?.toLowerCase() : expected}.`;
}

/** A saved file whose format and version are known, and whose other fields are yet to be checked. */
export type Saved = Record<string, unknown>;

/**
 * Turns one version of a format into the next. A format has one for each version before its latest,
 * so that only the latest needs a schema.
 */
export type Migration = (saved: Saved, origin: Origin) => Saved;

/** Parses a saved format and migrates it. Its name and version are checked first, for a clearer refusal. */
export function openSaved(
  origin: Origin,
  text: string,
  format: string,
  migrations: readonly Migration[],
): Saved {
  const saved: Saved = Object(parseSyntax(origin, text));
  if (saved.format !== format) {
    const other = FORMATS.get(saved.format);
    refuse(
      origin,
      `it is ${other ?? "JSON"}, not ${FORMATS.get(format)}. Give a file with "format": "${format}", as cell ${format === "cell-plant" ? "inspect" : "solve"} --out FILE.json writes.`,
    );
  }
  const { version } = saved;
  const latest = migrations.length + 1;
  if (typeof version !== "number") return saved;
  if (version > latest) {
    refuse(
      origin,
      `it has version ${version} of its format, and this release reads up to version ${latest}. Use a newer release of cell.`,
    );
  }
  return migrations.slice(version - 1).reduce((older, migrate) => migrate(older, origin), saved);
}

/** Checks a saved file against its format's schema, and names the first field that is wrong. */
export function checkSaved<Schema extends v.GenericSchema>(
  origin: Origin,
  saved: unknown,
  schema: Schema,
): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, saved, { abortEarly: true });
  if (success) return output;
  const path = (issues[0].path ?? []).map(({ key }) =>
    typeof key === "number" ? `[${key}]` : `.${String(key).slice(0, 60)}`,
  );
  return refuse(origin, describe(issues[0]), { at: `at ${path.join("").slice(1)}` });
}
