import { type Cell, cellsOf } from "../plant/cells.js";
import { countMoves, type Moves } from "../plant/cost.js";
import { extraRulesOf } from "../problem/extra-rules.js";
import { isPreferred, layoutFault } from "../problem/layout.js";
import { mergeUnrelatedCells } from "../problem/merge-unrelated.js";
import type { PlantProblem } from "../problem/problem.js";
import { matchToday } from "../rules/relocations.js";
import { askedCells } from "../rules/rules.js";
import { findViolations } from "../rules/violations.js";
import { ImpossibleError, NotFoundError, SolverError } from "../support/errors.js";
import { formatNumber, listNames, plural } from "../support/text.js";
import type { Progress } from "./progress.js";

/** A solver's answer in the plant's own names, checked against the plant and recounted from it. */
export interface Solution {
  /** `optimal` only with a proof. */
  readonly status: "optimal" | "feasible";
  /** Every machine that is not shared is in one of these. */
  readonly cells: readonly Cell[];
  /** The moves under this layout, counted along the routes. */
  readonly moves: Moves;
  /** A proved lower bound on intercell moves. */
  readonly bound: { readonly intercell: number } | null;
  /** For a network: the machines that repair moved. */
  readonly repaired: readonly string[] | null;
  /** The work that the solver did, in the units of `Step.work`. */
  readonly work: number;
  /** The time that it took. */
  readonly seconds: number;
}

/**
 * The solution that a run has reached.
 * @throws {@link ImpossibleError} or {@link NotFoundError} where it has no layout.
 */
export function toSolution(problem: PlantProblem, progress: Progress): Solution {
  if (progress.impossible) {
    throw new ImpossibleError(
      `No layout can keep these rules at once, as a complete search shows: ${describeRules(problem)}. Loosen or drop one of them.`,
    );
  }
  if (!progress.layout) {
    throw new NotFoundError(
      `The search found no layout, though one may exist, that keeps these rules: ${describeRules(problem)}. Loosen one, allow more time, or ask the exact solver.`,
    );
  }
  const { plant, rules, nodeOf } = problem;
  const merged =
    rules.cells === "fewest" ? progress.layout : mergeUnrelatedCells(problem, progress.layout);
  const keepsRules = !problem.today || !layoutFault(problem, merged);
  const { assignment } =
    keepsRules && !isPreferred(problem, progress.layout, merged) ? merged : progress.layout;
  const placement = nodeOf.map((node) => (node < 0 ? -1 : assignment[node]));
  const numbered = cellsOf(plant, placement);
  // Under a limit on relocation, the names say which machines stay.
  const cells =
    extraRulesOf(problem).length > 0 ? matchToday(plant, numbered, rules).cells : numbered;
  const [violation] = findViolations(plant, rules, cells);
  if (violation) throw new SolverError(`The solver's layout breaks a rule. ${violation.message}`);

  const moves = countMoves(plant, placement);
  const lowerBound = progress.optimal ? moves.intercell : progress.bound;
  const moved = progress.repaired && new Set(progress.repaired);
  return {
    status: progress.optimal ? "optimal" : "feasible",
    cells,
    moves,
    bound: lowerBound === null ? null : { intercell: Math.min(lowerBound, moves.intercell) },
    repaired:
      moved && plant.machines.filter((_, at) => moved.has(nodeOf[at])).map(({ name }) => name),
    work: progress.work,
    seconds: progress.seconds,
  };
}

function describeRules({ plant, rules }: PlantProblem): string {
  const { min, max } = askedCells(rules);
  const pins = new Set(plant.machines.flatMap(({ pin }) => pin ?? []));
  const sized = plant.machines.some(({ size }) => size !== 1) ? " with the machines' sizes" : "";
  const clauses = [
    `a cell size of ${rules.min > 0 ? `${rules.min} to` : "at most"} ${rules.max}${sized}`,
    ...(max < Infinity ? [`a cell count of ${min === max ? min : `${min} to ${max}`}`] : []),
    ...(pins.size > 0 ? [`the pins to ${listNames([...pins])}`] : []),
    ...(rules.relocate === undefined ? [] : [`at most ${plural(rules.relocate, "machine")} moved`]),
    ...(rules.budget === undefined ? [] : [`a budget of ${formatNumber(rules.budget)}`]),
    ...rules.together.map((group) => `${listNames(group)} together`),
    ...rules.apart.map((group) => `${listNames(group)} apart`),
  ];
  return [...clauses.slice(0, 12), ...(clauses.length > 12 ? ["and more"] : [])].join("; ");
}
