import type { Machine, Plant } from "../plant/plant.js";
import { InputError } from "../support/errors.js";
import { formatNumber, nameKey, printable } from "../support/text.js";

/** One machine, whose type is spelt out. */
export interface TypedMachine extends Machine {
  readonly type: string;
}

/** Counts may add so many machines to those that the plant lists. */
const MOST_COUNTED = 10_000;

/** A machine without a type is a type of its own, by its name. */
export function typeOf({ type, name }: Machine): string {
  return type ?? name;
}

/** Gives `base #n` with the lowest n from `first` that no machine has, and remembers the name. */
export function numberer(machines: readonly Machine[]): (base: string, first: number) => string {
  const taken = new Set(machines.flatMap((it) => [nameKey(it.name), nameKey(typeOf(it))]));
  const next = new Map<string, number>();
  return (base, first) => {
    let number = next.get(base) ?? first;
    while (taken.has(nameKey(`${base} #${number}`))) number++;
    next.set(base, number + 1);
    taken.add(nameKey(`${base} #${number}`));
    return `${base} #${number}`;
  };
}

/**
 * The machines that each entry of the plant stands for: `Lathe #1`, `Lathe #2` and so on, or the
 * plain name for a count of 1. A number that another machine has already is passed over.
 * @throws {@link InputError} for counts past the limit, or a type that is another type's machine.
 */
export function expandMachines({ machines }: Plant): TypedMachine[][] {
  const added = machines.reduce((total, { count = 1 }) => total + count - 1, 0);
  if (added > MOST_COUNTED) {
    throw new InputError(
      `The counts add ${formatNumber(added)} machines, above the limit of ${formatNumber(MOST_COUNTED)}. Check that "count" holds numbers of machines.`,
    );
  }
  const types = new Set(machines.map(typeOf));
  const numbered = numberer(machines);
  return machines.map(({ count = 1, ...machine }) => {
    const type = typeOf(machine);
    if (type !== machine.name && types.has(machine.name)) {
      throw new InputError(
        printable(`${machine.name} is a type, and also a machine of the type ${type}. Rename one.`),
      );
    }
    if (count === 1) return [{ ...machine, type }];
    // One position cannot be that of several machines, but shared ones must stay put: side by side.
    const { x, y, ...common } = machine;
    const pitch = machine.width ?? Math.sqrt(machine.size);
    const left = Math.max(0, (x ?? 0) - (count * pitch) / 2);
    return Array.from({ length: count }, (_, place) => ({
      ...common,
      ...(machine.shared && x !== undefined && { x: left + (place + 0.5) * pitch, y }),
      name: numbered(machine.name, 1),
      type,
    }));
  });
}
