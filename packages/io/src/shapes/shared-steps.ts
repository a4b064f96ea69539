import { plural } from "@cell/model/internal";
import { areSiblings } from "../values/lists.js";
import { findTies, type OperationRows } from "./operation-rows.js";

type Compare = (one: number, other: number) => number;

/** Alternatives are common in a file that has any, or come in the same pairs, or have like names. */
function lookLikeAlternatives(
  source: OperationRows,
  ties: readonly (readonly [number, number])[],
): boolean {
  const pairs = ties.map((rows) =>
    rows.map((row) => source.machines.list[source.machineAt(row)]).sort(),
  );
  const distinct = new Set(pairs.map((pair) => pair.join("\n"))).size;
  const isNamedAlike = (pair: string[]): boolean => areSiblings(pair) && /^\p{L}{3}/u.test(pair[0]);
  return (
    (ties.length > 1 && ties.length >= source.table.rows.length / 5) ||
    distinct <= ties.length / 2 ||
    pairs.filter(isNamedAlike).length > ties.length / 2
  );
}

/** Whether rows with one step and different machines are one operation. It says how they are read. */
export function sharesSteps(
  source: OperationRows,
  sequences: readonly (readonly number[])[],
  compare: Compare,
): boolean {
  const { table, split } = source;
  // A route whose steps are all equal may be just unnumbered.
  const numbered = sequences.filter((rows) => compare(rows[0], rows[rows.length - 1]) < 0);
  const isBenchmark = table.sheet.note !== undefined;
  const all = isBenchmark || (split && numbered.length > 0);
  const ties = findTies(source, all ? sequences : numbered, compare);
  if (ties.length === 0) return false;
  table.hasAlternatives = true;
  const rows = table.listRows(ties.map(([, row]) => row));
  if (split) {
    table.notes.push(
      `Rows with one step are one operation, which any of their machines may do (${rows}). Where their times differ, the mean counts.`,
    );
    return true;
  }
  const areAlternatives = isBenchmark || lookLikeAlternatives(source, ties);
  const otherwise = `If they belong to different routings or orders, pass ${table.flag("alternate")} or ${table.flag("order")}.`;
  table.doubts.push(
    areAlternatives
      ? `Some routes have one step on several machines (${rows}), so ${plural(ties.length, "row")} gave no move: each operation was put on one of its machines. To let any of them do it, pass --split. If a part visits them all, in the file's order, pass ${table.flag("step", "")}. ${otherwise}`
      : `Some routes have one step on several machines (${rows}), which were read as visited in the file's order. If any one of them may do the operation, pass --split. ${otherwise}`,
  );
  return areAlternatives;
}
