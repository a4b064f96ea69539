import { type CellProfile, profileCells } from "@cell/analysis";
import type { Cell } from "@cell/model";
import { loadPlant } from "./plants.js";
import type { Subject } from "./protocol.js";

/** Each cell's size and traffic, with its machines in the order of flow. */
export async function profile(input: {
  subject: Subject;
  cells: readonly Cell[];
}): Promise<CellProfile[]> {
  return profileCells((await loadPlant(input.subject)).plant, input.cells);
}
