import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@cell/model";
import { messageOf, printable } from "@cell/model/internal";
import { type Instance, readInstance } from "./instance.js";
import { type Reference, readReferences, referenceKey } from "./references.js";

/** An instance in the user's folder. */
export interface Entry {
  readonly file: string;
  readonly instance: Instance;
  readonly reference: Reference | null;
}

/** What a folder holds. */
export interface Library {
  readonly entries: readonly Entry[];
  /** Why each of the other `.txt` files was left out. */
  readonly skipped: readonly string[];
}

function reading<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (cause) {
    throw new InputError(printable(`Cannot read ${path}: ${messageOf(cause)}.`), { cause });
  }
}

/** Reads each `.txt` in or below a folder whose path holds `only`, and the folder's records.csv. */
export function readFolder(folder: string, only = ""): Library {
  const files = reading(folder, (path) =>
    readdirSync(path, { recursive: true, encoding: "utf8" }),
  ).sort();
  const bytesOf = (file: string): Uint8Array =>
    reading(join(folder, file), (path) => readFileSync(path));
  const table = files.find((file) => file.toLowerCase() === "records.csv");
  const references = table ? readReferences(table, bytesOf(table)) : null;

  const entries: Entry[] = [];
  const skipped: string[] = [];
  for (const path of files.filter((it) => /\.txt$/i.test(it) && it.includes(only))) {
    const file = printable(path);
    try {
      const reference = references?.get(referenceKey(path)) ?? null;
      entries.push({ file, instance: readInstance(file, bytesOf(path)), reference });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push(error.message);
    }
  }
  if (entries.length > 0) return { entries, skipped };
  const named = only ? ` with "${only}" in its path` : "";
  throw new InputError(
    [`${folder} holds no MDGPLIB or CCPLIB .txt file${named} that can be read.`, ...skipped].join(
      "\n",
    ),
  );
}
