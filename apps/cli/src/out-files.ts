import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  fstatSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join, parse } from "node:path";
import { InputError } from "@cell/model";
import { listNames } from "@cell/model/internal";
import { explainFileError } from "./file-errors.js";
import { note } from "./terminal.js";

/** A file that `--out` names, known to be writable. */
export interface OutFile<F extends string> {
  readonly path: string;
  readonly format: F;
}

/**
 * Refuses, before any work is done, a file that has an unknown extension, cannot be written, or is
 * one of the inputs (`-` being standard input).
 */
export function checkOutFiles<F extends string>(
  paths: readonly string[] = [],
  formats: readonly F[],
  inputs: readonly (string | undefined)[],
): OutFile<F>[] {
  return [...new Set(paths)].map((path) => {
    const format = formats.find((known) => `.${known}` === extname(path).toLowerCase());
    if (!format) {
      const known = listNames(formats.map((extension) => `.${extension}`)).replace(" and ", " or ");
      throw new InputError(`Cannot write ${path}: its name must end in ${known}.`);
    }
    guard(path, () => {
      if (inputs.some((input) => input !== undefined && sameFile(path, input))) {
        throw new Error("it is an input of this run. Choose another name");
      }
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing && !existing.isFile())
        throw new Error("it is a folder or a device. Name a file");
      if (existing) accessSync(path, constants.W_OK);
      viaDraft(path, "", () => {});
    });
    return { path, format };
  });
}

/** Writes a file whole or not at all. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  guard(path, () => viaDraft(path, content, replace));
  note(`Wrote ${path}`);
}

/** Windows cannot replace a file that is open in Excel, so the new one is then kept beside it. */
function replace(draft: string, target: string): void {
  try {
    renameSync(draft, target);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["EBUSY", "EPERM", "EACCES"].includes(code) || !existsSync(target)) throw error;
    const { dir, name, ext } = parse(target);
    let other = target;
    for (let copy = 2; existsSync(other); copy++) other = join(dir, `${name}-${copy}${ext}`);
    renameSync(draft, other);
    throw new Error(
      `it seems to be open in another program, such as Excel, so close it there before the next run. This result is in ${other}`,
    );
  }
}

function sameFile(path: string, input: string): boolean {
  const options = { throwIfNoEntry: false, bigint: true } as const;
  const one = statSync(path, options);
  const other = input === "-" ? fstatSync(0, { bigint: true }) : statSync(input, options);
  return one !== undefined && one.dev === other?.dev && one.ino === other.ino;
}

function viaDraft(
  path: string,
  content: string | Uint8Array,
  finish: (draft: string, target: string) => void,
): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.tmp`);
  try {
    writeFileSync(draft, content);
    if (existing) chmodSync(draft, existing.mode);
    finish(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

function guard(path: string, action: () => void): void {
  try {
    action();
  } catch (cause) {
    throw new InputError(`Cannot write ${path}: ${explainFileError(cause)}.`, { cause });
  }
}
