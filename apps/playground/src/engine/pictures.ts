import type { Result } from "@cell/model";
import type { SweepRow } from "@cell/planner";
import { type FlowDiagramOptions, flowDiagram, sweepCurve, type ThemeName } from "@cell/report";
import { loadPlant } from "./plants.js";
import type { Subject } from "./protocol.js";

export async function drawFlow(input: {
  subject: Subject;
  result: Result;
  options: FlowDiagramOptions;
}): Promise<string> {
  const { plant } = await loadPlant(input.subject);
  return flowDiagram(plant, input.result, { heading: false, ...input.options });
}

export function drawCurve(input: { rows: readonly SweepRow[]; theme: ThemeName }): string {
  return sweepCurve(input.rows, { theme: input.theme, heading: false });
}
