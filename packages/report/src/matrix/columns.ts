import type { Grouping } from "../groups.js";
import type { Axis } from "./overview.js";

/** The most machines that get a labelled column each. */
export const MOST_COLUMNS = 48;

/** All machines along one side of a matrix, cell by cell, and each machine's place there. */
export function machineAxis(
  { groups, groupOf }: Grouping,
  title: string,
): Axis & { placeOf: Int32Array } {
  const placeOf = new Int32Array(groupOf.length);
  for (const [place, machine] of groups.flatMap(({ machines }) => machines).entries()) {
    placeOf[machine] = place;
  }
  const lengths = groups.map((group) => ({ title: group.title, length: group.machines.length }));
  return { title, groups: lengths, placeOf };
}
