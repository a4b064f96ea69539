import { type Cell, forEachRouteMove, type Plant, placementOf } from "@cell/model";
import { homeCells } from "./families.js";
import { type Part, partsOf } from "./parts.js";
import { crosses, type Placed } from "./placed.js";

/** The field's measures of a layout. None of them weighs a part by its demand. */
export interface Measures {
  /** The pairs of a part and a machine that it visits: the ones of the part-machine matrix. */
  readonly entries: number;
  /** The entries whose machine is outside the part's home cell. */
  readonly exceptionalElements: number;
  /** The pairs of a part and a machine of its home cell that it never visits. */
  readonly voids: number;
  /** (entries − exceptional elements) / (entries + voids); null without entries. */
  readonly groupingEfficacy: number | null;
  /** The share of the routes' steps from machine to machine that stay in a cell; null without any. */
  readonly groupTechnologyEfficiency: number | null;
}

/** The measures, for parts whose homes are known. */
export function measureParts(
  { plant, cells, placement }: Placed,
  parts: readonly Part[],
  homes: Int32Array,
): Measures {
  const members = new Int32Array(cells.length);
  for (const cell of placement) if (cell >= 0) members[cell]++;
  const lastVisitor = new Int32Array(plant.machines.length).fill(-1);
  let [entries, inBlocks, blockArea, steps, stepsInside] = [0, 0, 0, 0, 0];
  const countStep = (from: number, to: number, count: number): void => {
    steps += count;
    if (!crosses(placement, from, to)) stepsInside += count;
  };

  for (let part = 0; part < parts.length; part++) {
    const home = homes[part];
    if (home >= 0) blockArea += members[home];
    for (const { machines, unordered } of parts[part].routes) {
      forEachRouteMove({ part: "", demand: 1, machines, unordered }, countStep);
      for (const machine of machines) {
        if (lastVisitor[machine] === part) continue;
        lastVisitor[machine] = part;
        entries++;
        if (home >= 0 && placement[machine] === home) inBlocks++;
      }
    }
  }
  const voids = blockArea - inBlocks;
  return {
    entries,
    exceptionalElements: entries - inBlocks,
    voids,
    groupingEfficacy: entries > 0 ? inBlocks / (entries + voids) : null,
    groupTechnologyEfficiency: steps > 0 ? stepsInside / steps : null,
  };
}

/** The field's measures alone, as `analyse` gives them. Null for a plant without parts. */
export function measureLayout(plant: Plant, cells: readonly Cell[]): Measures | null {
  const placement = placementOf(plant, cells);
  const parts = partsOf(plant);
  if (parts.length === 0) return null;
  return measureParts(
    { plant, cells, placement },
    parts,
    homeCells(parts, placement, cells.length),
  );
}
