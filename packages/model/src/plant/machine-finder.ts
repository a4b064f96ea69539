import { InputError } from "../support/errors.js";
import { nearestName } from "../support/nearest-name.js";
import { nameKey, printable } from "../support/text.js";
import type { Plant } from "./plant.js";

/**
 * A lookup from a name to its machine's index. It forgives case and spacing where only one machine
 * fits. For an unknown name it throws an error that begins with `source` and suggests the nearest.
 */
export function machineFinder(plant: Plant): (name: string, source: string) => number {
  const exact = new Map(plant.machines.map(({ name }, index) => [name, index]));
  return (name, source) => {
    const found = exact.get(name);
    if (found !== undefined) return found;
    const key = nameKey(name);
    const alike = [...exact].filter(([other]) => nameKey(other) === key);
    if (alike.length === 1) return alike[0][1];
    const nearest = printable(nearestName(name, exact.keys()) ?? "");
    throw new InputError(
      `${source} names "${printable(name)}", which is no machine of this plant. Did you mean "${nearest}"?`,
    );
  };
}
