import { formatNumber, listNames, plural, printable } from "@cell/model/internal";
import { cellTitle, formatShare } from "../words/format.js";
import type { Overfull, WorkStep } from "./order-of-work.js";

/** The share of the saving that counts as most of it. */
const MOST = 0.8;

/** What to do, a sentence for each way that machines go: "Move Saw and Drill from North to Cell 2." */
export function describeStep({ relocations, purchases }: WorkStep): string[] {
  const place = (cell: string | null): string =>
    printable(cell === null ? "no cell" : cellTitle(cell));
  const ways = new Map<string, string[]>();
  for (const { machine, from, to } of relocations) {
    const way = `${from === null ? "" : `from ${place(from)} `}to ${place(to)}`;
    if (!ways.get(way)?.push(machine)) ways.set(way, [machine]);
  }
  return [
    ...purchases.map(
      ({ machine, to }) => `Buy ${printable(machine)}${to === null ? "" : ` for ${place(to)}`}.`,
    ),
    ...[...ways].map(([way, machines]) => `Move ${listNames(machines, 12)} ${way}.`),
  ];
}

/** "North is over its limit, at size 8, until step 4." */
export function describeOverfull({ cell, size, until }: Overfull): string {
  return `${printable(cellTitle(cell))} is over its limit, at size ${formatNumber(size)}${until === null ? "" : `, until step ${until}`}.`;
}

/** "The first 4 steps move 5 of the 17 machines and give 91% of the saving." Null unless half of them do. */
export function describeFirstSteps(steps: readonly WorkStep[]): string | null {
  const saving = steps.at(-1)?.savedSoFar ?? 0;
  const first = steps.slice(
    0,
    steps.findIndex(({ savedSoFar }) => savedSoFar >= MOST * saving) + 1,
  );
  const [moved, all] = [first, steps].map((some) => some.flatMap((it) => it.relocations).length);
  if (saving <= 0 || moved === 0 || moved > all / 2) return null;
  const share = formatShare(first[first.length - 1].savedSoFar / saving);
  const bought = first.flatMap(({ purchases }) => purchases).length;
  const machines = `${formatNumber(moved)} of the ${plural(all, "machine")}${bought > 0 ? `, with ${plural(bought, "purchase")},` : ""}`;
  return first.length === 1
    ? `The first step moves ${machines} and gives ${share} of the saving.`
    : `The first ${formatNumber(first.length)} steps move ${machines} and give ${share} of the saving.`;
}
