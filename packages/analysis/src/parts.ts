import type { Plant, Route } from "@cell/model";

/** A part with all of its routes, one for each order. */
export interface Part {
  readonly name: string;
  readonly routes: readonly Route[];
}

/** The plant's parts, in the order in which they first appear. */
export function partsOf(plant: Plant): Part[] {
  const parts = new Map<string, { name: string; routes: Route[] }>();
  for (const route of plant.routes) {
    const part = parts.get(route.part);
    if (part) part.routes.push(route);
    else parts.set(route.part, { name: route.part, routes: [route] });
  }
  return [...parts.values()];
}
