import type { Result } from "@cell/model";
import type { SweepRow } from "@cell/planner";
import { type FlowDiagramOptions, flowDiagram, sweepCurve, type ThemeName } from "@cell/report";
import type { Loads, Step } from "./details.js";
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

export function drawCurve(input: { rows: readonly SweepRow[]; theme: ThemeName }): string {
  return sweepCurve(input.rows, { theme: input.theme, heading: false });
}

export async function listSteps({ subject, result }: Shown): Promise<Step[]> {
  return (await import("./details.js")).steps((await loadPlant(subject)).plant, result);
}

export async function describeLoads({
  subject,
  result,
  theme,
}: Shown & { theme: ThemeName }): Promise<Loads> {
  return (await import("./details.js")).loads((await loadPlant(subject)).plant, result, theme);
}

export async function drawFloor({
  subject,
  result,
  theme,
}: Shown & { theme: ThemeName }): Promise<string | null> {
  if (!result.floor && result.travelToday === undefined) return null;
  return (await import("./details.js")).floor((await loadPlant(subject)).plant, result, theme);
}
