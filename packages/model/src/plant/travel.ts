import { forEachMove } from "./moves.js";
import type { Machine, Plant } from "./plant.js";

/**
 * The sum over all moves of the rectilinear distance between the two machines' centres, which are
 * today's unless `places` gives others. Null where a machine with a move has no place.
 */
export function travelOf(
  plant: Plant,
  places: readonly Pick<Machine, "name" | "x" | "y">[] = plant.machines,
): number | null {
  if (!places.some(({ x }) => x !== undefined)) return null;
  const byName = new Map(places.map((place) => [place.name, place]));
  const [xs, ys] = (["x", "y"] as const).map((axis) =>
    Float64Array.from(plant.machines, ({ name }) => byName.get(name)?.[axis] ?? Number.NaN),
  );
  let travel = 0;
  forEachMove(plant, (from, to, count) => {
    if (count > 0) travel += count * (Math.abs(xs[from] - xs[to]) + Math.abs(ys[from] - ys[to]));
  });
  return Number.isNaN(travel) ? null : travel;
}
