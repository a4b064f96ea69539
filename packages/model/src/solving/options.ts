import { InputError } from "../support/errors.js";
import { nearestName } from "../support/nearest-name.js";
import { listNames, printable } from "../support/text.js";

/** The value of a solver's option. `null` stands for a number that is derived from the plant. */
export type OptionValue = number | string | boolean | null;

/** A solver's options by name. */
export type OptionValues = Record<string, OptionValue>;

/** One option of a solver. Its type is that of its default. */
export interface OptionSpec<V extends OptionValue = OptionValue> {
  /** What it does and, where the default is `null`, how that is derived. */
  readonly description: string;
  /** The value where none is given. */
  readonly default: V;
  /** For text: the values allowed. */
  readonly choices?: readonly string[];
  /** For a number: the least value allowed. */
  readonly min?: number;
  /** For a number: the greatest value allowed. */
  readonly max?: number;
  /** For a number: only whole ones are allowed. */
  readonly integer?: boolean;
}

/** The described options of a solver. */
export type OptionSpecs<O extends OptionValues = OptionValues> = {
  readonly [K in keyof O]: OptionSpec<O[K]>;
};

/** An option's name as the command spells it: `sizePenalty` is `size-penalty`. */
export function optionFlag(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `-${letter}`).toLowerCase();
}

/**
 * Fills in a solver's defaults and checks the given options. Names may be spelt as on the command
 * line, and values may be text.
 * @throws {@link InputError} for an unknown option or a bad value.
 */
export function resolveOptions<O extends OptionValues>(
  solver: { readonly name: string; readonly options?: OptionSpecs<O> },
  given: Readonly<Record<string, OptionValue | undefined>> = {},
): O {
  const specs: [string, OptionSpec][] = Object.entries(solver.options ?? {});
  const values = new Map(specs.map(([name, spec]) => [name, spec.default]));
  for (const [key, value] of Object.entries(given)) {
    const found = specs.find(([name]) => optionFlag(name) === optionFlag(key));
    if (!found) {
      const flags = specs.map(([name]) => optionFlag(name));
      const remedy = flags.length
        ? `Did you mean "${nearestName(key, flags)}"? It has ${listNames(flags, 20)}.`
        : "It has none.";
      throw new InputError(
        `The solver ${solver.name} has no option "${printable(key)}". ${remedy}`,
      );
    }
    if (value !== undefined) values.set(found[0], readOption(optionFlag(key), found[1], value));
  }
  return Object.fromEntries(values) as O;
}

function readOption(name: string, spec: OptionSpec, value: OptionValue): OptionValue {
  if (value === spec.default) return value;
  const text = String(value).trim();
  const refuse = (expected: string): never => {
    throw new InputError(`The option ${name} must be ${expected}, not "${printable(text)}".`);
  };
  if (typeof spec.default === "boolean") {
    if (/^(true|yes|on|1)$/i.test(text)) return true;
    return /^(false|no|off|0)$/i.test(text) ? false : refuse("true or false");
  }
  if (typeof spec.default === "string") {
    return !spec.choices || spec.choices.includes(text) ? text : refuse(spec.choices.join(" or "));
  }
  const { min = -Infinity, max = Infinity, integer = false } = spec;
  const number = text === "" ? Number.NaN : Number(text);
  const ofKind = integer ? Number.isInteger(number) : Number.isFinite(number);
  if (ofKind && number >= min && number <= max) return number;
  const range = `${min > -Infinity ? ` from ${min}` : ""}${max < Infinity ? ` up to ${max}` : ""}`;
  return refuse(`a ${integer ? "whole " : ""}number${range}`);
}
