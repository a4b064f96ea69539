import { messageOf } from "@cell/model";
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
  const found = typeof input === "string" ? quote(input) : received;
  const kind = /^[<>]/.test(expected ?? "")
    ? "a number "
    : /^(literal|picklist|union)$/.test(type)
      ? ""
      : "a JSON ";
  return `it is ${found}. Give ${kind}${kind === "a JSON " ? expected?.toLowerCase() : expected}.`;
}

/** Parses one of the saved formats. Its name and version are checked first, for a clearer refusal. */
export function parseJson<Schema extends v.GenericSchema>(
  origin: Origin,
  text: string,
  format: string,
  schema: Schema,
): v.InferOutput<Schema> {
  const value = parseSyntax(origin, text);
  const found: { format?: unknown; version?: unknown } = Object(value);
  if (found.format !== format) {
    const other = FORMATS.get(found.format);
    refuse(
      origin,
      `it is ${other ?? "JSON"}, not ${FORMATS.get(format)}. Give a file with "format": "${format}", as cell ${format === "cell-plant" ? "inspect" : "solve"} --out FILE.json writes.`,
    );
  }
  if (typeof found.version === "number" && found.version !== 1) {
    refuse(
      origin,
      `it has version ${found.version} of its format, and this release reads version 1. Use a newer release of cell.`,
    );
  }
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true });
  if (success) return output;
  const path = (issues[0].path ?? []).map(({ key }) =>
    typeof key === "number" ? `[${key}]` : `.${String(key).slice(0, 60)}`,
  );
  return refuse(origin, describe(issues[0]), { at: `at ${path.join("").slice(1)}` });
}
