import type { ReadPlant } from "@cell/io";
import { messageOf, resolveCosts } from "@cell/model/internal";
import type { EvaluateOptions } from "@cell/planner";
import type { Settings } from "../study/study.js";
import { type Cause, TaskError } from "./protocol.js";

/** Runs a check, and ties its error to the part of the page that can mend it. */
export function blame<T>(cause: Cause, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new TaskError({ message: messageOf(error), cause });
  }
}

/** The rules and costs of the settings and the reader's remarks, for the planner. */
export function scoringOptions(
  settings: Settings,
  { warnings, doubts }: ReadPlant,
): EvaluateOptions {
  const costs = blame("costs", () => resolveCosts(settings.costs));
  return { rules: settings.rules, costs, warnings, doubts };
}
