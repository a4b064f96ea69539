// The views beyond the first, whose code is fetched only when one of them is opened.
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
import type { Plant, Result } from "@cell/model";
import type { ThemeName } from "@cell/report";
import { floorPicture } from "@cell/report";
import { loadBars } from "@cell/report/internal";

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

export function steps(plant: Plant, result: Result): Step[] {
  return orderOfWork(plant, result).map((step) => ({
    words: [...describeStep(step), ...step.overfull.map(describeOverfull)].join(" "),
    saved: step.saved,
    savedSoFar: step.savedSoFar,
  }));
}

export function loads(plant: Plant, result: Result, theme: ThemeName): Loads {
  const [found, parts] = [loadsOf(plant, result), partShares(plant, result)];
  const sentences = [
    describeBottleneck(found),
    describeOneCell(parts),
    ...describeCapacities(found, result),
  ];
  return {
    sentences: sentences.filter((it) => it !== null),
    svg: loadBars(plant, result, { theme }),
    parts,
  };
}

export function floor(plant: Plant, result: Result, theme: ThemeName): string {
  return floorPicture(plant, result, { theme, heading: false });
}
