import type { Plant, Route, Routing } from "@cell/model";

/**
 * A plant's routes and flows for another list of machines.
 * @param places The new index of each of its machines.
 * @param names The names in the new list, which eligible machines and alternates go by.
 */
export function renumber(
  { machines, routes, flows }: Plant,
  places: readonly number[],
  names: readonly string[],
): Pick<Plant, "routes" | "flows"> {
  const renamed = new Map(machines.map(({ name }, machine) => [name, names[places[machine]]]));
  const rename = (list: readonly string[]): string[] =>
    list.map((name) => renamed.get(name) ?? name);
  const eligibleOf = ({ eligible }: Routing<unknown>): Pick<Routing, "eligible"> =>
    eligible ? { eligible: eligible.map(rename) } : {};
  const renumberRoute = (route: Route): Route => ({
    ...route,
    ...eligibleOf(route),
    machines: route.machines.map((machine) => places[machine]),
    ...(route.alternates && {
      alternates: route.alternates.map((one) => ({
        ...one,
        ...eligibleOf(one),
        machines: rename(one.machines),
      })),
    }),
  });
  return {
    routes: routes.map(renumberRoute),
    flows: flows.map(({ from, to, flow }) => ({ from: places[from], to: places[to], flow })),
  };
}
