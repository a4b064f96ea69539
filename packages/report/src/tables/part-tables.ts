import type { PartProfile } from "@cell/analysis";
import { workingCells } from "@cell/analysis/internal";
import { formatNumber } from "@cell/model/internal";
import { group, sum } from "d3-array";
import type { Study } from "../study.js";
import { shareOf, type Table, tableOf } from "./table.js";

const NO_HOME = "(none)";

/** Parts with their homes, by the intercell moves that they cause. */
export function partTable(
  { analysis, placeName }: Study,
  title: string,
  parts: readonly PartProfile[],
): Table {
  const { intercell } = analysis.moves;
  return tableOf(title, parts, [
    { header: "Part", value: (part) => part.name },
    { header: "Home cell", value: (part) => (part.home === null ? NO_HOME : placeName(part.home)) },
    { header: "Leaves it for", value: (part) => part.away },
    { header: "Demand", value: (part) => part.demand, adds: true },
    { header: "Intercell moves", value: (part) => part.intercell, adds: true, bar: "crossing" },
    { header: "Of intercell", value: (part) => shareOf(part.intercell, intercell), adds: true },
  ]);
}

/** Each working cell's family, busiest part first, and then the parts that are at home in none. */
export function familyTable({ analysis, result }: Study): Table {
  const working = new Set<string | null>(workingCells(result).map(({ name }) => name));
  const byHome = group(analysis.parts, ({ home }) => (working.has(home) ? home : null));
  const families = [...analysis.cells.map(({ name }) => name), null].flatMap((home) => {
    const parts = byHome.get(home)?.sort((one, other) => other.moves - one.moves);
    return parts ? [{ home, parts }] : [];
  });
  return tableOf("Part families", families, [
    { header: "Cell", value: ({ home }) => home ?? NO_HOME },
    {
      header: "Family, busiest part first",
      value: ({ parts }) => parts.map(({ name }) => name),
      names: families.length > 12 ? 10 : undefined,
    },
    { header: "Parts", value: ({ parts }) => parts.length, adds: true },
    {
      header: "Never leave",
      value: ({ parts }) => parts.filter(({ away }) => away.length === 0).length,
      adds: true,
    },
    { header: "Demand", value: ({ parts }) => sum(parts, ({ demand }) => demand), adds: true },
  ]);
}

/**
 * The second copies. Their savings overlap, so they have no sum. Under `split` there are none: they
 * ignore loads and like machines, and `buy` answers the question better.
 */
export function copyTable({ analysis, result, placeName }: Study): Table {
  const { copies, moves } = analysis;
  const max = formatNumber(result.rules.max);
  return tableOf("Second copies", result.routing ? [] : copies, [
    { header: "Machine", value: (copy) => copy.machine },
    { header: "Now in cell", value: (copy) => placeName(copy.home) },
    { header: "Copy in cell", value: (copy) => placeName(copy.cell) },
    { header: "Moves saved", value: (copy) => copy.saved, bar: "inside" },
    { header: "Of intercell", value: (copy) => shareOf(copy.saved, moves.intercell) },
    {
      header: "Does it fit?",
      value: ({ breaks, size }) => {
        if (breaks === "apart") return "No: it must stay apart from a machine there";
        return breaks
          ? `No: needs size ${formatNumber(size)}`
          : `Yes: size ${formatNumber(size)} of ${max}`;
      },
    },
  ]);
}
