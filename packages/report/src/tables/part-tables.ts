import type { PartProfile } from "@cell/analysis";
import { formatNumber } from "@cell/model";
import { group, sum } from "d3-array";
import type { Study } from "../study.js";
import { outsideName } from "../words.js";
import { shareOf, type Table, tableOf } from "./table.js";

const NO_HOME = "(none)";

/** Parts with their homes, by the intercell moves that they cause. */
export function partTable(
  { analysis }: Study,
  title: string,
  parts: readonly PartProfile[],
): Table {
  const { intercell } = analysis.moves;
  return tableOf(title, parts, [
    { header: "Part", value: (part) => part.name },
    { header: "Home cell", value: (part) => part.home ?? NO_HOME },
    { header: "Leaves it for", value: (part) => part.away },
    { header: "Demand", value: (part) => part.demand, adds: true },
    { header: "Intercell moves", value: (part) => part.intercell, adds: true, bar: "crossing" },
    { header: "Of intercell", value: (part) => shareOf(part.intercell, intercell), adds: true },
  ]);
}

/** Each cell's family, busiest part first. */
export function familyTable({ analysis }: Study): Table {
  const byHome = group(analysis.parts, (part) => part.home);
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

/** The second copies. Their savings overlap, so they have no sum. */
export function copyTable({ analysis, result }: Study): Table {
  const { copies, moves } = analysis;
  const max = formatNumber(result.rules.max);
  return tableOf("Second copies", copies, [
    { header: "Machine", value: (copy) => copy.machine },
    { header: "Now in cell", value: (copy) => copy.home ?? outsideName(result) },
    { header: "Copy in cell", value: (copy) => copy.cell },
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
