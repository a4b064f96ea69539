import type { Hall, Plant } from "@cell/model";
import { formatNumber, printable } from "@cell/model/internal";
import { areaOf, fixedBlock, formatSides, ROUNDING } from "./hall.js";
import { leastFloor, type Site } from "./site.js";

/** Why there can be no plan, where arithmetic shows it; otherwise null. */
export function ruleOut(plant: Plant, hall: Required<Hall>, site: Site): string | null {
  const { aspect, aisle } = hall;
  const sides = formatSides(hall.width, hall.depth);
  const narrow = Math.min(hall.width, hall.depth) * (1 + ROUNDING);
  const broad = Math.max(hall.width, hall.depth) * (1 + ROUNDING);
  for (const machine of plant.machines) {
    if (fixedBlock(machine, hall)) continue;
    const { name, size, width, depth } = machine;
    if (width === undefined || depth === undefined) {
      if (size <= aspect * narrow * narrow) continue;
      const least = Math.ceil((100 * size) / (narrow * narrow)) / 100;
      return `No floor plan exists: ${printable(name)}, of size ${formatNumber(size)}, does not fit the hall of ${sides} at an aspect of ${aspect}. Allow an aspect of ${least}, or enlarge the hall.`;
    }
    if (Math.min(width, depth) <= narrow && Math.max(width, depth) <= broad) continue;
    return `No floor plan exists: ${printable(name)} is ${formatSides(width, depth)}, and does not fit the hall of ${sides} either way round. Enlarge the hall, or correct that machine's width and depth.`;
  }
  const [needed, { width, depth }] = [leastFloor(site.groups), site.region];
  if (needed <= width * depth * (1 + 2 * ROUNDING)) return null;
  return `No floor plan exists with aisles of ${aisle}: with half an aisle around each, the cells take at least ${formatNumber(needed)} of floor, and the hall likewise has ${formatSides(width, depth)} = ${formatNumber(width * depth)}. Narrow the aisles, or enlarge the hall.`;
}

/** What to loosen after a search that found nothing. */
export function adviseOn(
  plant: Plant,
  hall: Required<Hall>,
  site: Site,
  cutShort: boolean,
): string {
  const taken = plant.machines.reduce((total, machine) => total + areaOf(machine), 0);
  const percent = Math.round((100 * taken) / (hall.width * hall.depth));
  const shaped = plant.machines.filter(({ width }) => width !== undefined);
  const remedies = [
    cutShort && "allow more time",
    "enlarge the hall",
    hall.aisle > 0 &&
      site.groups.length + site.obstacles.length > 1 &&
      `narrow the aisles (now ${hall.aisle})`,
    shaped.length < plant.machines.length && `allow a larger aspect (now ${hall.aspect})`,
    shaped.length > 0 && "leave out the width and depth of some machines",
    site.obstacles.length > 0 && "free a fixed machine by leaving out its x and y",
  ].filter(Boolean);
  return `No floor plan was found for the hall of ${formatSides(hall.width, hall.depth)}, of which the machines take ${percent}%. You could ${remedies.join(", or ")}.`;
}
