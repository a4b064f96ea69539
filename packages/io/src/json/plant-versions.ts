import type { PlantInput } from "@cell/model";

/** The fields that version 2 of the plant added to a machine and to a route. */
export const ADDED_FIELDS = {
  machines: [
    "count",
    "type",
    "capacity",
    "relocationCost",
    "price",
    "copyOf",
    "x",
    "y",
    "width",
    "depth",
  ],
  routes: ["eligible", "hours", "steps", "name", "alternates"],
} as const;

/** The first field that version 1 cannot hold, as in `machines[2].count`; null where there is none. */
export function firstAddedField(plant: PlantInput): string | null {
  for (const list of ["machines", "routes"] as const) {
    const items = plant[list];
    for (const [place, item] of Array.isArray(items) ? items.entries() : []) {
      const field = ADDED_FIELDS[list].find((one) => item?.[one] !== undefined);
      if (field) return `${list}[${place}].${field}`;
    }
  }
  return null;
}
