import type { Result } from "@cell/model";
import { type FlowDiagramOptions, flowDiagram } from "@cell/report";
import { loadPlant } from "./plants.js";
import type { Subject } from "./protocol.js";

/** A result with its plant. */
export interface Shown {
  readonly subject: Subject;
  readonly result: Result;
}

export async function drawFlow(input: Shown & { options: FlowDiagramOptions }): Promise<string> {
  const { plant } = await loadPlant(input.subject);
  return flowDiagram(plant, input.result, { heading: false, ...input.options });
}
