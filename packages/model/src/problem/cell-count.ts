import { askedCells, type CellRange, type ResolvedRules } from "../rules/rules.js";
import { ImpossibleError } from "../support/errors.js";
import { formatNumber, plural } from "../support/text.js";
import { exactSizes, type Sizing, sum } from "./exact-sizes.js";
import type { CellNeed } from "./separate-nodes.js";

/** The fewest cells that can hold the sizes: by their total, and by how many large ones fit in one. */
function fewestBySize({ sizes, maxSize }: Sizing): number {
  const sorted = sizes.slice().sort();
  let fewest = Math.ceil(sum(sizes) / maxSize);
  for (const [place, size] of sorted.entries()) {
    if (size > 0) {
      fewest = Math.max(fewest, Math.ceil((sorted.length - place) / Math.floor(maxSize / size)));
    }
  }
  return fewest;
}

function mostBySize({ sizes, minSize }: Sizing): number {
  return minSize > 0 ? Math.min(sizes.length, Math.floor(sum(sizes) / minSize)) : sizes.length;
}

/**
 * The cell counts that arithmetic leaves open.
 * @throws {@link ImpossibleError} with the arithmetic and the nearest limits, where none is left.
 */
export function cellCounts(
  sizing: Sizing,
  rules: ResolvedRules,
  needs: readonly CellNeed[],
): CellRange {
  const asked = askedCells(rules);
  const { sizes } = sizing;
  const total = formatNumber(sum(sizes));
  const unit = sizes.every((size) => size === 1);
  const all = unit ? plural(sizes.length, "machine") : `machines of total size ${total}`;
  const [fewest, most] = [fewestBySize(sizing), mostBySize(sizing)];

  const crowding =
    fewest === Math.ceil(sum(sizes) / sizing.maxSize)
      ? `${total} / ${unit ? sizing.maxSize : rules.max}, rounded up`
      : "too few of the large ones fit in one cell";
  const need = [
    {
      cells: asked.min,
      reason: `you asked for ${asked.min === asked.max ? "" : "at least "}${asked.min}`,
    },
    { cells: fewest, reason: `${all} must fit a maximum of ${rules.max} (${crowding})` },
    ...needs,
  ].reduce((highest, next) => (next.cells > highest.cells ? next : highest));
  const ceiling = [
    {
      cells: asked.max,
      reason: `you asked for ${asked.min === asked.max ? "" : "at most "}${asked.max}`,
    },
    {
      cells: sizes.length,
      reason: `each needs a machine or a joined group, and the plant has ${sizes.length}`,
    },
    {
      cells: most,
      reason: `${all} must give each a minimum of ${rules.min} (${total} / ${unit ? sizing.minSize : rules.min}, rounded down)`,
    },
  ].reduce((lowest, room) => (room.cells < lowest.cells ? room : lowest));
  if (need.cells <= ceiling.cells) return { min: need.cells, max: ceiling.cells };

  const byRules = needs.reduce((highest, need) => Math.max(highest, need.cells), 1);
  const nearest = nearestLimits(sizes, rules, byRules);
  // With sizes or rules, passing the arithmetic does not yet make a layout.
  const verdict = unit && byRules === 1 ? "would work" : "would pass this count";
  const remedy = nearest.length
    ? `The nearest limits that ${verdict}: ${nearest.join(", or ")}.`
    : "Loosen more than one of these limits.";
  throw new ImpossibleError(
    `No layout can keep these limits. It needs at least ${plural(need.cells, "cell")}, because ${need.reason}, and can have at most ${ceiling.cells}, because ${ceiling.reason}. ${remedy}`,
  );
}

/** For each limit in turn, the nearest value that passes the arithmetic with the others unchanged. */
function nearestLimits(sizes: Float64Array, rules: ResolvedRules, byRules: number): string[] {
  const asked = askedCells(rules);
  const open = (min: number, max: number, range: CellRange): CellRange | null => {
    const sizing = exactSizes(sizes, min, max);
    const low = Math.max(range.min, byRules, fewestBySize(sizing));
    const high = Math.min(range.max, mostBySize(sizing));
    return low <= high ? { min: low, max: high } : null;
  };
  const step = sizes.every(Number.isInteger) ? 1 : 10 ** (Math.floor(Math.log10(rules.max)) - 2);
  const nearest: string[] = [];

  const toAll = Math.ceil(sum(sizes) / step);
  const max = firstPassing(Math.floor(rules.max / step), toAll, (steps) =>
    open(rules.min, steps * step, asked),
  );
  if (max !== null) nearest.push(`a maximum of ${formatNumber(max * step)}`);
  const min = firstPassing(Math.ceil(rules.min / step), 0, (steps) =>
    open(steps * step, rules.max, asked),
  );
  if (min !== null) nearest.push(`a minimum of ${formatNumber(min * step)}`);
  const counts = open(rules.min, rules.max, { min: 1, max: Infinity });
  if (counts) nearest.push(plural(asked.max < counts.min ? counts.min : counts.max, "cell"));
  return nearest;
}

/** The whole number nearest to `failing`, on the way to `furthest`, that passes. */
function firstPassing(
  failing: number,
  furthest: number,
  passes: (value: number) => unknown,
): number | null {
  if (!passes(furthest)) return null;
  let [bad, good] = [failing, furthest];
  for (;;) {
    const middle = Math.floor((bad + good) / 2);
    if (middle === bad || middle === good) return good;
    if (passes(middle)) good = middle;
    else bad = middle;
  }
}
