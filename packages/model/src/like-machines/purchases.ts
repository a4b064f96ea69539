import type { Cell } from "../plant/cells.js";
import { machineFinder } from "../plant/machine-finder.js";
import type { Purchase } from "../result.js";
import { nameKey } from "../support/text.js";
import { numberer, type TypedMachine } from "./expand-machines.js";

function withoutNumber(name: string): string {
  return name.replace(/ #\d+$/, "");
}

/** The machine that a purchase named `base #n` copies. */
function originalOf(owned: readonly TypedMachine[], base: string): TypedMachine | undefined {
  return (
    owned.find(({ name }) => name === base) ??
    owned.find(({ name }) => withoutNumber(name) === base)
  );
}

/** Names a copy of each of the `originals`, so that {@link purchasesIn} can tell what it copies. */
export function namePurchases(
  owned: readonly TypedMachine[],
  originals: readonly TypedMachine[],
): Purchase[] {
  const numbered = numberer(owned);
  return originals.map((original) => {
    const base = withoutNumber(original.name);
    const first = originalOf(owned, base);
    const alike = (["type", "size", "capacity", "price"] as const).every(
      (field) => first?.[field] === original[field],
    );
    return { machine: numbered(alike ? base : original.name, 2), copyOf: original.name };
  });
}

/**
 * The purchases that some cells hold: those that are `known`, and any other name such as `Saw #2`
 * that is no machine of the plant but numbers one.
 */
export function purchasesIn(
  owned: readonly TypedMachine[],
  cells: readonly Cell[],
  known: readonly Purchase[] = [],
): Purchase[] {
  const present = new Set(owned.map(({ name }) => nameKey(name)));
  const placed = new Set(cells.flatMap(({ machines }) => machines));
  return [...placed].flatMap((machine) => {
    if (present.has(nameKey(machine))) return [];
    const base = withoutNumber(machine);
    const copyOf =
      known.find((purchase) => purchase.machine === machine)?.copyOf ??
      (base === machine ? undefined : originalOf(owned, base)?.name);
    return copyOf === undefined ? [] : { machine, copyOf };
  });
}

/** The machines that are bought. A copy has no place today, and is neither pinned nor shared. */
export function copiesOf(
  owned: readonly TypedMachine[],
  bought: readonly Purchase[],
): TypedMachine[] {
  const find = machineFinder({ machines: owned, routes: [], flows: [] });
  return bought.map(({ machine, copyOf }) => {
    const original = owned[find(copyOf, "A purchase")];
    const { cell: _cell, pin: _pin, relocationCost: _cost, x: _x, y: _y, ...data } = original;
    return { ...data, name: machine, shared: false, copyOf: original.name };
  });
}
