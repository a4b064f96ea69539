import { placementOf } from "@cell/model";
import { isSmaller } from "./change.js";
import { createJudge, leastChange } from "./judge.js";
import { toPlacement } from "./nodes.js";
import { bruteForce } from "./oracle.js";
import type { Recording, Search } from "./record.js";
import type { Settings } from "./settings.js";
import { MOST_STEPS, type Trial } from "./trial.js";

/** Yields each fault that a trial shows, in words. */
export type Property = (trial: Trial, settings: Settings) => Iterable<string>;

function searchesOf({ whole, cut }: Trial): Search[] {
  return [...whole.searches, ...cut.searches];
}

/** The optimum of one search. For the fewest cells, each search is of one count. */
function optimumOf({ given, best }: Trial, { problem }: Search): number | undefined {
  if (given.rules.cells !== "fewest") return best?.intercell;
  const rules = { ...given.rules, cells: problem.minCells };
  return bruteForce({ plant: given.plant, rules }).best?.intercell;
}

function* validLayouts(trial: Trial): Iterable<string> {
  const { problem } = trial.given;
  const judge = createJudge(trial.given);
  for (const { assignment } of searchesOf(trial).flatMap(({ steps }) => steps)) {
    if (assignment === undefined) continue;
    const fault =
      assignment.length === problem.nodeCount
        ? judge.fault(toPlacement(problem, assignment))
        : `there are ${problem.nodeCount} nodes`;
    if (fault) yield `It yielded the assignment [${assignment}], but ${fault}.`;
  }
}

function* trueCosts({ given, whole, cut }: Trial): Iterable<string> {
  const judge = createJudge(given);
  for (const { solution } of [whole, cut]) {
    if (!solution) continue;
    const counted = judge.intercell(placementOf(given.problem.plant, solution.cells));
    const { intercell } = solution.moves;
    if (Math.abs(intercell - counted) > 1e-12 * counted) {
      yield `Its answer reports ${intercell} intercell moves, but has ${counted}.`;
    }
  }
}

function* trueBounds(trial: Trial, { tolerance }: Settings): Iterable<string> {
  for (const search of searchesOf(trial)) {
    const bound = search.steps.reduce((most, step) => Math.max(most, step.bound ?? 0), 0);
    if (bound > 0) {
      const optimum = optimumOf(trial, search) ?? Infinity;
      if (bound > optimum * (1 + tolerance))
        yield `Its bound ${bound} passes the optimum ${optimum}.`;
    }
  }
  yield* trueCosts(trial);
}

function* trueImpossible(trial: Trial): Iterable<string> {
  for (const search of searchesOf(trial)) {
    if (search.steps.some((step) => step.impossible) && optimumOf(trial, search) !== undefined) {
      yield "It calls the rules impossible, but a layout exists.";
    }
  }
}

function* repeatable({ whole, again }: Trial): Iterable<string> {
  const course = ({ searches }: Recording): string =>
    JSON.stringify(searches.map((it) => it.steps));
  if (course(whole) !== course(again())) {
    yield "Two runs with one seed took different steps. Use only context.random, read no clock, and keep no state between runs.";
  }
}

function* ends({ whole }: Trial, { work }: Settings): Iterable<string> {
  const steps = whole.searches.flatMap((search) => search.steps);
  const spent = whole.searches.reduce((total, it) => total + (it.steps.at(-1)?.work ?? 0), 0);
  if (spent >= work || steps.length >= MOST_STEPS) {
    yield `With no time limit, it was still going after ${steps.length} steps and ${spent} work.`;
  }
}

function* inputKept({ whole, cut }: Trial): Iterable<string> {
  const changed = whole.changed ?? cut.changed;
  if (changed) yield `It changed "${changed}" in its input. Work on a copy.`;
}

function* noErrors({ whole, cut }: Trial): Iterable<string> {
  for (const { error } of [whole, cut]) {
    if (error?.kind === "solver" || error?.kind === "input") yield error.message;
  }
}

function* soundNetwork(trial: Trial): Iterable<string> {
  for (const { networkFault } of searchesOf(trial).flatMap(({ steps }) => steps)) {
    if (networkFault) yield `In a network state, ${networkFault}.`;
  }
}

function* findsLayout({ whole, best }: Trial): Iterable<string> {
  if (best && !whole.solution) yield `It found no layout, but [${best.placement}] is one.`;
}

function* findsOptimum({ whole: { solution }, best }: Trial, settings: Settings): Iterable<string> {
  if (!best || !solution) return;
  const { intercell } = solution.moves;
  if (Math.abs(intercell - best.intercell) > settings.tolerance * best.intercell) {
    yield `It ended at ${intercell} intercell moves in ${solution.cells.length} cells, but the optimum [${best.placement}] has ${best.intercell}.`;
  }
}

function* movesLeast({ given, layouts, whole: { solution } }: Trial): Iterable<string> {
  if (!solution || !given.problem.today) return;
  const placement = placementOf(given.problem.plant, solution.cells);
  const intercell = createJudge(given).intercell(placement);
  const made = leastChange(given, placement);
  for (const rival of layouts) {
    if (Math.abs(rival.intercell - intercell) > 1e-15 * intercell) continue;
    const change = leastChange(given, rival.placement);
    if (made && change && isSmaller(change, made)) {
      yield `Its answer [${placement}] moves ${made.moved} and spends ${made.spent}, but [${rival.placement}] is as good, moves ${change.moved} and spends ${change.spent}.`;
    }
  }
}

function* proves({ whole, best }: Trial): Iterable<string> {
  if (best && whole.solution?.status !== "optimal")
    yield "It ended without a proof of the optimum.";
  if (!best && whole.error?.kind !== "impossible") yield "It did not prove that no layout exists.";
}

/** The properties that a solver with these settings must have, by name. */
export function propertiesFor(settings: Settings): Record<string, Property> {
  return {
    "runs without an error": noErrors,
    "yields only valid layouts": validLayouts,
    "gives true costs and bounds": trueBounds,
    "says impossible only when it is": trueImpossible,
    "gives one answer for one seed": repeatable,
    "ends by itself": ends,
    "leaves its input alone": inputKept,
    "yields only sound network states": soundNetwork,
    ...(settings.findsLayout && { "finds a layout whenever one exists": findsLayout }),
    ...(settings.findsOptimum && { "finds the optimum": findsOptimum }),
    ...(settings.movesLeast && { "makes no pointless move": movesLeast }),
    ...(settings.proves && { "proves its answer": proves }),
  };
}
