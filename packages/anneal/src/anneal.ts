import {
  createLayout,
  type Problem,
  type SearchContext,
  type Solver,
  type Step,
} from "@cell/model";
import { isLimited, isPreferred, sum } from "@cell/model/internal";
import { construct, repair } from "@cell/repair";
import { Annealer } from "./schedule/annealer.js";
import { Budget, standardWork } from "./schedule/budget.js";
import { withHeavyFlows } from "./state/heavy-flows.js";
import { createTools } from "./support/tools.js";
import { annealRelocations, MOST_NODES } from "./today/relocation-search.js";

/** The options of {@link anneal}. */
export type AnnealOptions = {
  /** Multiplies the work of a search without a time limit. Default 1. */
  effort: number;
  /** Use the WebAssembly kernel on dense plants. Default true. */
  simd: boolean;
};

/** Without a time limit, so many greedy starts are repaired before the search gives up. */
const STARTS = 3;
/** Without a limit on relocation, this share of the work looks for a layout as good that moves less. */
const CHANGE_SHARE = 0.005;
/** Small plants need this much besides their share. */
const LEAST_COUNTING_WORK = 1e6;

function* search(problem: Problem, context: SearchContext<AnnealOptions>): Generator<Step> {
  const { today } = problem;
  const limited = today !== undefined && isLimited(today);
  // A time limit may be too short for even one cooling of all flows.
  const heavy =
    context.secondsLeft() < Infinity ? withHeavyFlows({ ...problem, today: undefined }) : null;
  let first = context.start;
  let work = 0;
  for (let tried = 1; !first; tried++) {
    const mended = repair(
      problem,
      construct(limited ? problem : (heavy ?? problem), context.random),
    );
    work += mended.work + problem.flows.weight.length;
    if (mended.status === "valid") first = createLayout(problem, mended.assignment);
    else {
      yield { work, impossible: mended.status === "impossible" };
      const untimed = context.secondsLeft() === Infinity;
      if (mended.status === "impossible" || (untimed && tried === STARTS)) return;
    }
  }
  // The runner may end the search at a layout that cuts nothing, so with `today` that has to wait.
  const uncut = first.intercell === problem.sharedFlow;
  if (!(uncut && today)) yield { work, assignment: first.assignment };
  if (uncut && !today) return;

  const tools = createTools(context.random, context.options.simd);
  const allowed = context.options.effort * standardWork(problem);
  const [freeShare, countingShare] = uncut ? [0, CHANGE_SHARE] : sharesOf(problem);
  let best = first;
  if (freeShare > 0) {
    const budget = new Budget(context, freeShare * allowed, work, freeShare);
    const free = { ...problem, today: undefined };
    const annealer = new Annealer(free, first, budget, tools);
    for (const step of annealer.run(heavy)) {
      const withheld = today && (limited || !cutsFlow(problem, step.assignment ?? []));
      yield withheld ? { work: step.work } : step;
    }
    const mended = today && repair(problem, annealer.best.assignment);
    if (!mended) best = annealer.best;
    else if (mended.status === "valid") {
      const layout = createLayout(problem, mended.assignment);
      if (isPreferred(problem, layout, best)) best = layout;
    }
    work = budget.work + (mended?.work ?? 0);
  }
  if (today) {
    const least = context.options.effort * LEAST_COUNTING_WORK;
    const budget = new Budget(context, countingShare * allowed + least, work);
    best = yield* annealRelocations(problem, best, budget, tools);
    work = budget.work;
  }
  yield { work, assignment: best.assignment };
}

/**
 * The shares of the budget for a search that ignores today's layout, and for one that then counts
 * relocations. The first is much the faster, but of no use where few machines may move.
 */
function sharesOf({ today, nodeCount }: Problem): [free: number, counting: number] {
  if (!today) return [1, 0];
  if (!isLimited(today)) return [1, CHANGE_SHARE];
  const loose =
    today.relocate >= sum(today.machines.weight) / 4 && today.budget >= sum(today.costs.weight) / 4;
  // A small plant can afford more than its usual work.
  if (nodeCount <= MOST_NODES) return [loose ? 0.5 : 0, 2];
  return loose ? [0.5, 0.25] : [0, 0.4];
}

/** Whether any flow runs between two cells. */
function cutsFlow({ flows: { start, neighbour } }: Problem, cellOf: ArrayLike<number>): boolean {
  for (let node = 0; node < cellOf.length; node++) {
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      if (cellOf[neighbour[entry]] !== cellOf[node]) return true;
    }
  }
  return false;
}

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) under soft size limits, with
 * reheats. It suits large plants, dense or sparse, and proves no optimum.
 */
export const anneal: Solver<AnnealOptions> = {
  name: "anneal",
  description: "Simulated annealing, for large plants and dense ones",
  supports: ["relocate", "budget"],
  options: {
    effort: {
      description:
        "How long to search when there is no time limit, as a multiple of the usual work",
      default: 1,
      min: 0.001,
      max: 1e6,
    },
    simd: {
      description:
        "Whether to use WebAssembly's vector instructions, which are faster on dense plants",
      default: true,
    },
  },
  search,
};
