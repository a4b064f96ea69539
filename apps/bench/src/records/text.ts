import { InputError } from "@cell/model";
import { printable } from "@cell/model/internal";

/** The text of a file: UTF-16 where a byte-order mark or a zero byte says so, and else UTF-8. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || second === 0;
  const big = (first === 0xfe && second === 0xff) || first === 0;
  return new TextDecoder(little ? "utf-16le" : big ? "utf-16be" : "utf-8").decode(bytes);
}

/** A number from 0, written with a decimal point. `where` begins the error's message. */
export function amount(text: string, where: () => string): number {
  const value = /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  if (Number.isFinite(value)) return value;
  throw new InputError(
    `${where()}: "${printable(text.slice(0, 40))}" is no number from 0. Write it like 1234.5, with no grouping.`,
  );
}

/** The words of a file in order, with errors that name the line. */
export class Tokens {
  private readonly pattern: RegExp = /\S+/g;
  private lastAt = 0;

  constructor(
    private readonly name: string,
    private readonly text: string,
  ) {}

  private readonly where = (): string =>
    `${this.name}, line ${this.text.slice(0, this.lastAt).split(/\r\n?|\n/).length}`;

  fail(message: string): never {
    throw new InputError(`${this.where()}: ${message}`);
  }

  private next(): string | undefined {
    const found = this.pattern.exec(this.text);
    if (found) this.lastAt = found.index;
    else this.pattern.lastIndex = this.text.length;
    return found?.[0];
  }

  /** Passes over the next word if it is one of these, in either case. */
  skip(...words: string[]): boolean {
    const before = this.pattern.lastIndex;
    const found = words.includes(this.next()?.toLowerCase() ?? "");
    if (!found) this.pattern.lastIndex = before;
    return found;
  }

  number(): number {
    return amount(this.next() ?? this.fail("the file ends early. Fetch it again."), this.where);
  }

  whole(what: string, least: number, most: number): number {
    const value = this.number();
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return this.fail(`${what} must be a whole number from ${least} to ${most}, not ${value}.`);
  }

  end(): void {
    if (this.next() !== undefined) this.fail("there is more than the first line announces.");
  }
}
