import type { Result } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { machinesToMove, workingCells } from "../left-over.js";
import { describeChange, formatCloseGap, formatShare } from "./format.js";

/** A count of moves. A large one loses its fraction where that comes from an estimate or from shares. */
function tidy(moves: number, { estimate, rules }: Result): number {
  return (estimate || rules.split) && moves >= 100 ? Math.round(moves) : moves;
}

/**
 * What the layout achieves: "4 cells keep 87% of the 1,200 moves inside; 156 are intercell."
 * A cell that is `idle` is not counted.
 */
export function describeLayout(result: Result): string {
  const { moves, estimate } = result;
  if (moves.total === 0) return "Nothing moves between machines, so any layout will do.";
  const count = workingCells(result).length;
  const all = plural(tidy(moves.total, result), estimate ? "estimated move" : "move");
  if (count === 0) return `No cell keeps any of the ${all} inside.`;
  const keep = `${plural(count, "cell")} ${count === 1 ? "keeps" : "keep"}`;
  if (moves.intercell === 0) return `${keep} all of the ${all} inside.`;
  const cross = `${formatNumber(tidy(moves.intercell, result))} ${moves.intercell === 1 ? "is" : "are"} intercell`;
  return `${keep} ${formatShare(moves.intracell / moves.total)} of the ${all} inside; ${cross}.`;
}

/**
 * The change from today's layout: "Moving 5 machines cuts intercell moves by 60%, from 25 to 10."
 * A second sentence says so where today's layout breaks the rules. Null without today's layout.
 */
export function describeSaving(result: Result): string | null {
  return savingSentences(result).join(" ") || null;
}

/** The sentences of {@link describeSaving}, one by one. */
export function savingSentences(result: Result): string[] {
  const { current, moves, estimate } = result;
  if (!current) return [];
  const format = (amount: number): string => formatNumber(tidy(amount, result));
  const what = `${estimate ? "estimated " : ""}intercell moves`;
  const action = describeAction(result);
  if (action === null) {
    const noun = moves.intercell === 1 ? what.slice(0, -1) : what;
    return [`No machine moves: this is today's layout, with ${format(moves.intercell)} ${noun}.`];
  }
  const change = `${action} ${describeChange(what, current.moves.intercell, moves.intercell, format)}.`;
  return current.violations.length === 0
    ? [change]
    : [change, "Today's layout breaks the rules, so the comparison is uneven."];
}

/** "Moving 5 machines and buying 2"; null where nothing changes. */
function describeAction(result: Result): string | null {
  const { rules, bought = [] } = result;
  const relocations = machinesToMove(result);
  // A machine without a cell today counts against no limit, so under one it is counted apart.
  const limited = (rules.relocate ?? rules.budget) !== undefined;
  const placed = limited ? relocations.filter(({ from }) => from === null).length : 0;
  const counts = { moving: relocations.length - placed, placing: placed, buying: bought.length };
  const actions = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([verb, count], at) => `${verb} ${at ? formatNumber(count) : plural(count, "machine")}`);
  const words = actions.join(", ").replace(/, (?=\w+ \S+$)/, " and ");
  return words ? words[0].toUpperCase() + words.slice(1) : null;
}

/**
 * How good the layout is known to be: proved optimal, within a gap of a lower bound, or neither.
 * Where the result has `doubts`, a proof is said to hold only for the input as it was read.
 */
export function describeProof(result: Result): string {
  const { status, bound, moves, solver, violations, doubts = [] } = result;
  if (status === "invalid") {
    return `This layout breaks the rules in ${plural(violations.length, "place")}.`;
  }
  const rivals = describeRivals(result);
  if (status === "optimal") {
    return doubts.length > 0
      ? "The input may have been misread, and this layout is optimal only for the flows as they were read."
      : `Proved optimal: no ${rivals} that keeps the rules has fewer intercell moves.`;
  }
  const gap = bound && formatCloseGap(moves.intercell, bound.intercell);
  if (bound && gap) {
    const asRead = doubts.length > 0 ? " for the flows as they were read" : "";
    const least = result.rules.split ? Math.floor(100 * bound.intercell) / 100 : bound.intercell;
    return `No ${rivals} has fewer than ${plural(least, "intercell move")}, so this one is within ${gap} of the best${asRead}.`;
  }
  return solver === "none"
    ? "This layout keeps the rules. It was scored as given, without a search."
    : "Not proved optimal: a layout with fewer intercell moves may exist.";
}

/** The layouts that a proof is about. */
function describeRivals({ rules: { cells, relocate, budget } }: Result): string {
  const limits = [
    relocate !== undefined && `${plural(relocate, "relocation")} of today's`,
    budget !== undefined && `a budget of ${formatNumber(budget)}`,
  ].filter(Boolean);
  const layout = cells === "fewest" ? "layout with this few cells" : "layout";
  return limits.length > 0 ? `${layout} within ${limits.join(" and ")}` : layout;
}
