import type { CellProfile } from "@cell/analysis";
import { plantOf, profileCells } from "@cell/analysis/internal";
import type { Machine, Result } from "@cell/model";
import { loadPlant } from "./plants.js";
import type { Subject } from "./protocol.js";

/** A layout as the cards of its cells show it. */
export interface Profile {
  /** Each cell's size and traffic, with its machines in the order of flow. */
  readonly cells: readonly CellProfile[];
  /** The machines that the cells name, which under `split` are single and bought ones too. */
  readonly machines: readonly Machine[];
}

export async function profile(input: { subject: Subject; result: Result }): Promise<Profile> {
  const plant = plantOf((await loadPlant(input.subject)).plant, input.result);
  return { cells: profileCells(plant, input.result.cells), machines: plant.machines };
}
