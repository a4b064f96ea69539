import type { Route } from "@cell/model";

/** The places of the routes, gathered by a key such as their part. */
export function groupRoutes(
  routes: readonly Route[],
  keyOf: (route: Route) => string,
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const [place, route] of routes.entries()) {
    const key = keyOf(route);
    if (!groups.get(key)?.push(place)) groups.set(key, [place]);
  }
  return groups;
}

/** The demand of some routes together. */
export function demandOf(routes: readonly Route[], places: readonly number[]): number {
  return places.reduce((sum, place) => sum + routes[place].demand, 0);
}

/** Shares a demand among some routes in proportion to their own, or evenly where they have none. */
export function shareDemand(routes: Route[], places: readonly number[], total: number): void {
  const own = demandOf(routes, places);
  for (const place of places) {
    const route = routes[place];
    const demand = total * (own > 0 ? route.demand / own : 1 / places.length);
    const quantities = route.quantities?.map((quantity) =>
      route.demand > 0 ? (demand * quantity) / route.demand : demand,
    );
    routes[place] = { ...route, demand, ...(quantities && { quantities }) };
  }
}
