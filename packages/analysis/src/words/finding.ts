import type { Result } from "@cell/model";
import { listNames } from "@cell/model/internal";
import { machinesToMove } from "../left-over.js";
import { cellTitle, describeChange, formatAmount, kindOf } from "./format.js";
import { describeMoney } from "./money.js";
import { describeLayout, describeProof, savingSentences } from "./sentences.js";

/** What every form of the answer opens with. */
export interface Finding {
  /** One sentence: the saving against today's layout, or else what the cells keep inside. */
  readonly headline: string;
  /** The sentences that apply, on an uneven comparison, the purchases, the money and the travel. */
  readonly details: readonly string[];
  /** How good the layout is known to be. */
  readonly proof: string;
  /** The signs that the input was misread. */
  readonly doubts: readonly string[];
}

/** Something that a reader must know before trusting the figures, under a short label. */
export type Caution = readonly [label: string, sentence: string];

/** The label of a caution that is a doubt about the reading. */
export const DOUBT = "Check the input";

/** The finding of a result. */
export function findingOf(result: Result): Finding {
  const [headline = describeLayout(result), ...uneven] = savingSentences(result);
  const details = [
    ...uneven,
    describePurchases(result),
    describeMoney(result),
    // Today's travel alone is no finding of a search, but is what scoring edited positions is for.
    result.floor || result.solver === "none" ? describeTravel(result) : null,
  ];
  return {
    headline,
    details: details.filter((sentence) => sentence !== null),
    proof: describeProof(result),
    doubts: result.doubts ?? [],
  };
}

/** "Buy another Saw for Cell 1 and another Lathe for Cell 3." Null if none may be bought. */
function describePurchases({ bought = [], cells, rules, solver }: Result): string | null {
  if (bought.length === 0)
    return rules.buy && solver !== "none" ? "No machine needs to be bought for this layout." : null;
  const items = bought.map(({ machine, copyOf }) => {
    const cell = cells.find(({ machines }) => machines.includes(machine));
    return `another ${kindOf(copyOf)}${cell ? ` for ${cellTitle(cell.name)}` : ""}`;
  });
  return `Buy ${listNames(items, 4)}.`;
}

/** "The floor plan cuts travel by 40%, from 50 to 30." Null without a plan or today's positions. */
export function describeTravel({ floor, travelToday }: Result): string | null {
  if (!floor) {
    return travelToday === undefined
      ? null
      : `Travel on today's floor is ${formatAmount(travelToday)}.`;
  }
  return travelToday === undefined
    ? `Travel in the floor plan is ${formatAmount(floor.travel)}.`
    : `The floor plan ${describeChange("travel", travelToday, floor.travel)}.`;
}

/** All that limits the worth of a result's figures, the doubts first. */
export function cautionsOf(result: Result): Caution[] {
  const { doubts = [], violations, current, estimate, interrupted, floorFailure } = result;
  const changed = machinesToMove(result).length > 0;
  const cautions: (Caution | false)[] = [
    ...doubts.map((doubt): Caution => [DOUBT, doubt]),
    ...violations.map(({ message }): Caution => ["Rules broken", message]),
    ...(current?.violations ?? []).map(
      ({ message }): Caution | false => changed && ["Rules broken today", message],
    ),
    floorFailure !== undefined && ["No floor plan", floorFailure],
    estimate && [
      "Estimate",
      "The routes give no sequence, so each part's moves are spread evenly over its machines.",
    ],
    interrupted && [
      "Stopped early",
      "This is the best layout found before the search was stopped.",
    ],
  ];
  return cautions.filter((caution) => caution !== false);
}
