import { describePlant, type Plant, type Result } from "@cell/model";
import { printable } from "@cell/model/internal";
import type { Inspection } from "../inspect.js";
import { firstAddedField } from "./plant-versions.js";

/** JSON leaves C1 and direction characters raw; as escapes they are the same text, and harmless. */
function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(/[^\n -~]+/g, printable);
}

/** A result as JSON, which {@link readResult} opens. */
export function writeResult(result: Result): string {
  return `${toJson(result, 2)}\n`;
}

/**
 * A plant as JSON, one machine, route or flow to a line, which {@link readPlant} opens. It has
 * version 1 of the format wherever that can hold it.
 */
export function writePlant(plant: Plant): string {
  const { machines = [], routes = [], flows = [] } = describePlant(plant);
  const version = firstAddedField({ machines, routes }) ? 2 : 1;
  const lists = Object.entries({ machines, routes, flows }).map(([key, items]) => {
    const lines = items.map((item) => `\n    ${toJson(item)}`).join(",");
    return `  "${key}": [${lines}${lines && "\n  "}]`;
  });
  return `{\n  "format": "cell-plant",\n  "version": ${version},\n${lists.join(",\n")}\n}\n`;
}

/** An inspection as JSON. */
export function writeInspection(inspection: Inspection): string {
  return `${toJson(inspection, 2)}\n`;
}
