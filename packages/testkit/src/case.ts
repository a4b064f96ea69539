import type { PlantInput, RuleSet } from "@cell/model";
import fc from "fast-check";

/** A plant as a user gives it, with its rules: `createProblem(createPlant(plant), rules)`. */
export interface Case {
  /** The plant, by names. */
  readonly plant: PlantInput;
  /** What a layout must keep. */
  readonly rules: RuleSet;
}

/** Makes fast-check print a value as JSON, which can be pasted into a test. */
export function printedAsJson<T extends object>(value: T): T {
  return Object.defineProperty(value, fc.toStringMethod, { value: () => JSON.stringify(value) });
}
