import {
  describeBottleneck,
  describeCapacities,
  describeOneCell,
  describeOverfull,
  describeStep,
  loadsOf,
  orderOfWork,
  type PartShare,
  partShares,
} from "@cell/analysis/internal";
import type { SweepRow } from "@cell/planner";
import type { ThemeName } from "@cell/report";
import { floorPicture, sweepCurve } from "@cell/report";
import { loadBars } from "@cell/report/internal";
import type { Shown } from "./pictures.js";
import { loadPlant } from "./plants.js";

/** One step from today's layout to the new one. */
export interface Step {
  readonly words: string;
  readonly saved: number;
  readonly savedSoFar: number;
}

/** How the work is divided among like machines. */
export interface Loads {
  readonly sentences: readonly string[];
  readonly svg: string;
  readonly parts: readonly PartShare[];
}

type Themed = { readonly theme: ThemeName };

export async function listSteps({ subject, result }: Shown): Promise<Step[]> {
  return orderOfWork((await loadPlant(subject)).plant, result).map((step) => ({
    words: [...describeStep(step), ...step.overfull.map(describeOverfull)].join(" "),
    saved: step.saved,
    savedSoFar: step.savedSoFar,
  }));
}

export async function describeLoads({ subject, result, theme }: Shown & Themed): Promise<Loads> {
  const { plant } = await loadPlant(subject);
  const [loads, parts] = [loadsOf(plant, result), partShares(plant, result)];
  const sentences = [
    describeBottleneck(loads),
    describeOneCell(parts),
    ...describeCapacities(loads, result),
  ];
  return {
    sentences: sentences.filter((it) => it !== null),
    svg: loadBars(plant, result, { theme }),
    parts,
  };
}

export async function drawFloor({
  subject,
  result,
  theme,
}: Shown & Themed): Promise<string | null> {
  if (!result.floor && result.travelToday === undefined) return null;
  return floorPicture((await loadPlant(subject)).plant, result, { theme, heading: false });
}

export function drawCurve({ rows, theme }: { rows: readonly SweepRow[] } & Themed): string {
  return sweepCurve(rows, { theme, heading: false });
}
