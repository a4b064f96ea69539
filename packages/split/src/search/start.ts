import type { Plant } from "@cell/model";
import type { Shop } from "../plant/shop.js";

/**
 * An ordinary plant for a solver to start from. Routes with like visits are lined up, and each
 * type's machines take equal stretches of that line, so that each machine serves a family of parts.
 */
export function dealtPlant({ owned, routes }: Shop): Plant {
  const types = new Map<string, { machines: number[]; total: number; dealt: number }>();
  for (const [machine, { type }] of owned.entries()) {
    if (!types.get(type)?.machines.push(machine))
      types.set(type, { machines: [machine], total: 0, dealt: 0 });
  }
  const lined = routes
    .map(({ route, routings: [all] }) => {
      const visits = all.map(({ types: [type], trips }) => ({ type, trips }));
      return { route, visits, key: visits.map(({ type }) => type).join() };
    })
    .sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key));
  const typeNamed = (name: string) => types.get(name) as NonNullable<ReturnType<typeof types.get>>;
  for (const { visits } of lined)
    for (const { type, trips } of visits) typeNamed(type).total += trips;
  return {
    machines: owned,
    flows: [],
    routes: lined.map(({ route: { part, unordered }, visits }) => ({
      part,
      unordered,
      demand: visits[0]?.trips ?? 0,
      quantities: visits.map(({ trips }) => trips),
      machines: visits.map(({ type: name, trips }) => {
        const type = typeNamed(name);
        const share = (type.dealt + trips / 2) / (type.total || 1);
        type.dealt += trips;
        return type.machines[
          Math.min(Math.floor(share * type.machines.length), type.machines.length - 1)
        ];
      }),
    })),
  };
}
