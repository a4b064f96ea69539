import { forEachMove, similarity } from "../plant/moves.js";
import type { Plant } from "../plant/plant.js";
import { type ResolvedRules, type RuleSet, resolveRules } from "../rules/rules.js";
import { ImpossibleError, InputError } from "../support/errors.js";
import { formatNumber, listNames } from "../support/text.js";
import { cellCounts } from "./cell-count.js";
import { exactSizes, type Sizing } from "./exact-sizes.js";
import { type Joined, joinMachines } from "./join-machines.js";
import type { PlantProblem, Problem } from "./problem.js";
import { separateNodes } from "./separate-nodes.js";
import { todayByNodes } from "./today.js";

/**
 * Reduces a plant and its rules to the numbers that solvers work on.
 * @throws {@link InputError} for a bad rule.
 * @throws {@link ImpossibleError} for rules that clash, or limits that arithmetic rules out.
 */
export function createProblem(plant: Plant, given: RuleSet = {}): PlantProblem {
  const rules = resolveRules(plant, given);
  if (rules.split) {
    throw new InputError(
      'With "split" the flows depend on the layout, so no solver can take this problem. Use plan() of @cell/planner, or @cell/split.',
    );
  }
  const joined = joinMachines(plant, rules);
  const { nodeOf, members } = joined;
  if (members.length === 0) {
    throw new InputError("Every machine is shared, so there is nothing to place in cells.");
  }
  if (rules.min > rules.max) {
    throw new ImpossibleError(
      `No cell can be at least ${rules.min} and at most ${rules.max} in size. Lower the minimum to ${rules.max} or less, or raise the maximum to ${rules.min} or more.`,
    );
  }
  const { apart, pinned, needs } = separateNodes(plant, rules, joined);
  const sizing = sizeNodes(plant, rules, joined);
  const counts = cellCounts(sizing, rules, needs);
  const today = todayByNodes(plant, rules, joined);
  return Object.freeze({
    nodeCount: members.length,
    ...flowsBetweenNodes(plant, joined),
    ...sizing,
    minCells: counts.min,
    maxCells: counts.max,
    apart,
    pinned,
    ...(today && { today }),
    plant,
    rules,
    nodeOf,
  });
}

function sizeNodes({ machines }: Plant, rules: ResolvedRules, { members }: Joined): Sizing {
  const raw = Float64Array.from(members, (node) =>
    node.reduce((total, machine) => total + machines[machine].size, 0),
  );
  const sizing = exactSizes(raw, rules.min, rules.max);
  const largest = raw.reduce((found, size, node) => (size > raw[found] ? node : found), 0);
  if (sizing.sizes[largest] <= sizing.maxSize && sizing.maxSize > 0) return sizing;
  if (raw[largest] === 0) return { ...sizing, maxSize: rules.max };

  const names = listNames(members[largest].map((machine) => machines[machine].name));
  const size = formatNumber(raw[largest]);
  const [subject, remedy] =
    members[largest].length === 1
      ? [`${names} has size`, "mark it as shared"]
      : [`${names} must be in one cell (by "together" or a pin), and have size`, "split them"];
  throw new ImpossibleError(
    `${subject} ${size}, above the maximum of ${rules.max}. Raise the maximum to ${size}, or ${remedy}.`,
  );
}

function flowsBetweenNodes(
  plant: Plant,
  { nodeOf }: Joined,
): Pick<Problem, "flows" | "totalFlow" | "sharedFlow"> {
  let totalFlow = 0;
  let sharedFlow = 0;
  forEachMove(plant, (from, to, count) => {
    totalFlow += count;
    if (nodeOf[from] < 0 || nodeOf[to] < 0) sharedFlow += count;
  });
  return { flows: similarity({ ...plant, nodeOf }), totalFlow, sharedFlow };
}

/** The problem alone, without the plant: what a solver is given, and all that a thread needs. */
export function numericProblem(problem: Problem): Problem {
  const { plant: _plant, rules: _rules, nodeOf: _nodeOf, ...numbers } = problem as PlantProblem;
  return Object.freeze(numbers);
}
