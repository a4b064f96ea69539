import { formatNumber, plural, type Result } from "@cell/model";

/** A share as a percentage: "62%", "4.5%". It reads 0% or 100% only where that is exact. */
export function formatShare(share: number): string {
  const percent = 100 * share;
  if (percent > 0 && percent < 0.1) return "<0.1%";
  if (percent > 99.9 && percent < 100) return ">99.9%";
  const nearAnEnd = percent < 10 || (percent > 99 && percent < 100);
  return `${formatNumber(Number(percent.toFixed(nearAnEnd ? 1 : 0)))}%`;
}

/** A count of moves. The fraction of a large estimate means nothing, so it is dropped. */
function tidy(moves: number, estimate: boolean): number {
  return estimate && moves >= 100 ? Math.round(moves) : moves;
}

/** What the layout achieves: "4 cells keep 87% of the 1,200 moves inside; 156 are intercell." */
export function describeLayout({ cells, moves, estimate }: Result): string {
  const count = plural(cells.length, "cell");
  if (moves.total === 0) return `${count}. Nothing moves between machines, so any layout will do.`;
  const keep = `${count} ${cells.length === 1 ? "keeps" : "keep"}`;
  const all = plural(tidy(moves.total, estimate), estimate ? "estimated move" : "move");
  if (moves.intercell === 0) return `${keep} all of the ${all} inside.`;
  const cross = `${formatNumber(tidy(moves.intercell, estimate))} ${moves.intercell === 1 ? "is" : "are"} intercell`;
  return `${keep} ${formatShare(moves.intracell / moves.total)} of the ${all} inside; ${cross}.`;
}

/**
 * The change from today's layout: "Moving 5 machines cuts intercell moves by 60%, from 25 to 10."
 * A second sentence says so where today's layout breaks the rules. Null without today's layout.
 */
export function describeSaving(result: Result): string | null {
  const { current, moves, estimate } = result;
  if (!current) return null;
  const [before, after] = [current.moves.intercell, moves.intercell];
  const what = `${estimate ? "estimated " : ""}intercell moves`;
  const moving = `Moving ${plural(current.relocations.length, "machine")}`;
  const shown = formatNumber(tidy(after, estimate));
  const span = `from ${formatNumber(tidy(before, estimate))} to ${shown}`;
  if (current.relocations.length === 0) {
    return `No machine moves: this is today's layout, with ${shown} ${after === 1 ? what.slice(0, -1) : what}.`;
  }

  const by = before > 0 ? ` by ${formatShare(Math.abs(before - after) / before)},` : "";
  // Sums of fractions differ by rounding with the order of adding.
  const level = Math.abs(before - after) <= 1e-12 * moves.total;
  const change = level
    ? `${moving} leaves ${what} at ${shown}, as today.`
    : `${moving} ${after < before ? "cuts" : "raises"} ${what}${by} ${span}.`;
  return current.violations.length === 0
    ? change
    : `${change} Today's layout breaks the rules, so the comparison is uneven.`;
}

/** How good the layout is known to be: proved optimal, within a gap of a proved floor, or neither. */
export function describeProof({ status, bound, moves, rules, solver, violations }: Result): string {
  if (status === "invalid") {
    return `This layout breaks the rules in ${plural(violations.length, "place")}.`;
  }
  const layout = rules.cells === "fewest" ? "layout with this few cells" : "layout";
  if (status === "optimal") {
    return `Proved optimal: no ${layout} that keeps the rules has fewer intercell moves.`;
  }
  const gap = bound && formatGap(moves.intercell, bound.intercell);
  if (bound && gap) {
    return `No ${layout} has fewer than ${plural(bound.intercell, "intercell move")}, so this one is within ${gap} of the best.`;
  }
  return solver === "none"
    ? "This layout keeps the rules. It was scored as given, without a search."
    : "Not proved optimal: a layout with fewer intercell moves may exist.";
}

/**
 * How far `intercell` moves lie above a proved floor, as a percentage of that floor, rounded up so
 * that the claim stays true. Null without a floor above 0.
 */
export function formatGap(intercell: number, bound: number | null): string | null {
  if (bound === null || bound <= 0) return null;
  const tenths = Math.ceil((1000 * (intercell - bound)) / bound - 1e-9);
  return `${formatNumber(Math.max(0, tenths) / 10)}%`;
}
