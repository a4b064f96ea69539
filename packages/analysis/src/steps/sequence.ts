import type { SparseMatrix } from "@cell/model";
import { joins, LayoutInBetween } from "./layout-in-between.js";
import { Ranking } from "./ranking.js";
import { findTrade } from "./trades.js";
import type { Shift, Transition } from "./transition.js";

/** Shifts that are made at once, and the intercell moves that they save in their turn. */
interface Turn {
  readonly shifts: readonly Shift[];
  readonly saved: number;
}

/**
 * Groups the shifts into steps and orders them, so that each step saves the most of those that are
 * left. A first pass finds what belongs together, and a second one orders the finished steps.
 * @param given The shifts, those of machines that must stay together in one list.
 */
export function sequence(
  flows: SparseMatrix,
  transition: Transition,
  given: readonly (readonly Shift[])[],
): (readonly Shift[])[] {
  const steps = joinPreparations(mostValuableFirst(flows, transition, given, true));
  return mostValuableFirst(flows, transition, steps, false).map(({ shifts }) => shifts);
}

/**
 * Joins a step that saves nothing to the next one, if that goes to the same cell and does save.
 * The first machine of a new cell is such a step: alone, it would come last.
 */
function joinPreparations(turns: readonly Turn[]): (readonly Shift[])[] {
  const joined: Turn[] = [];
  for (let { shifts, saved } of turns) {
    for (let last = joined.at(-1); last && last.saved <= 0 && saved > 0; last = joined.at(-1)) {
      const cells = new Set(last.shifts.map(({ to }) => to));
      if (!shifts.some(({ to }) => cells.has(to))) break;
      shifts = [...last.shifts, ...shifts];
      saved += last.saved;
      joined.pop();
    }
    joined.push({ shifts, saved });
  }
  return joined.map(({ shifts }) => shifts);
}

function mostValuableFirst(
  flows: SparseMatrix,
  transition: Transition,
  given: readonly (readonly Shift[])[],
  trading: boolean,
): Turn[] {
  const layout = new LayoutInBetween(flows, transition);
  const steps = [...given];
  const ranking = new Ranking(steps.length);
  const { values } = ranking;
  // For each machine that is still to move, its step and the cell that it goes to.
  const stepOf = new Int32Array(layout.placement.length).fill(-1);
  const goesTo = new Int32Array(layout.placement.length);
  const enter = (step: number): void => {
    for (const { machine, to } of steps[step]) [stepOf[machine], goesTo[machine]] = [step, to];
    ranking.set(step, layout.saving(steps[step]));
  };
  for (const step of steps.keys()) enter(step);

  const departures = transition.names.map((): Shift[] => []);
  for (const shift of transition.shifts) departures[shift.from]?.push(shift);
  const tradeFor = (step: number): Shift[] =>
    findTrade(
      steps[step],
      (cell) =>
        departures[cell]
          .filter(({ machine }) => stepOf[machine] !== step && steps[stepOf[machine]]?.length === 1)
          .sort((one, other) => values[stepOf[other.machine]] - values[stepOf[one.machine]]),
      (cell) => transition.max - layout.sizes[cell],
    );

  const turns: Turn[] = [];
  for (let step = ranking.best; step >= 0; step = ranking.best) {
    const shifts = steps[step];
    const trade = trading ? tradeFor(step) : [];
    if (trade.length > 0) {
      for (const { machine } of trade) ranking.set(stepOf[machine], -Infinity);
      steps[step] = [...shifts, ...trade];
      enter(step);
      continue;
    }
    turns.push({ shifts, saved: layout.apply(shifts) });
    ranking.set(step, -Infinity);
    for (const { machine } of shifts) stepOf[machine] = -1;
    for (const { machine, from, to } of shifts) {
      for (let entry = flows.start[machine]; entry < flows.start[machine + 1]; entry++) {
        const other = flows.neighbour[entry];
        if (stepOf[other] < 0) continue;
        const now = layout.placement[other];
        const change = joins(now, goesTo[other], to) - joins(now, goesTo[other], from);
        if (change)
          ranking.set(stepOf[other], values[stepOf[other]] + change * flows.weight[entry]);
      }
    }
  }
  return turns;
}
