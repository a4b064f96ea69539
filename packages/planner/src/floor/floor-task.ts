import { type FloorProgress, searchFloor } from "@cell/floor";
import type { Cell, Hall, Plant } from "@cell/model";
import type { Task } from "../threads/tasks.js";

export interface FloorInput {
  readonly plant: Plant;
  readonly cells: readonly Cell[];
  readonly hall: Hall;
}

/** One search for a floor plan. */
export const task: Task<FloorInput, FloorProgress> = ({ plant, cells, hall }, run) =>
  searchFloor(plant, cells, hall, run);
