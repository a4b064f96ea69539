import { type AnnealInput, type AnnealReport, anneal } from "@cell/split/internal";
import type { Task } from "../threads/tasks.js";

/** One run of the search over layouts, routings and purchases. */
export const task: Task<AnnealInput, AnnealReport> = anneal;
