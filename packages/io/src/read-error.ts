import { InputError } from "@cell/model";
import { printable } from "@cell/model/internal";
import type { FileKind } from "./options.js";

/** What is known of a file that could not be read, as plain data, so that a form can offer a fix. */
export interface ReadErrorDetails {
  /** Which of the files it is. The file that the call is about, a saved result too, is `plant`. */
  readonly file: FileKind;
  /** It is the bill of materials, for which `file` is `demand`. */
  readonly isBom?: boolean;
  /** The file's name. */
  readonly name: string;
  /** The sheet at fault; null for a text file, or before one was chosen. */
  readonly sheet: string | null;
  /** Every sheet of a workbook. */
  readonly sheets: readonly string[];
  /** The headers that were found, each under a text that the `columns` option accepts. */
  readonly headers: readonly string[];
}

/** A file could not be read. The message names the place, the value and the remedy. */
export class ReadError extends InputError {
  override readonly name: string = "ReadError";
  /** The file at fault, and the choices that it offers. */
  readonly details: ReadErrorDetails;

  constructor(message: string, details: ReadErrorDetails) {
    super(printable(message));
    this.details = details;
  }
}
