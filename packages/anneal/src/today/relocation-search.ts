import {
  createLayout,
  type Layout,
  type Problem,
  type Random,
  type Step,
  type Today,
} from "@cell/model";
import { isPreferred, labelsOf } from "@cell/model/internal";
import { repair } from "@cell/repair";
import { Regions, undoPointlessMoves } from "@cell/repair/internal";
import type { Budget } from "../schedule/budget.js";
import type { Tools } from "../support/tools.js";
import { RelocationCooling } from "./relocation-cooling.js";

/** The most nodes that are cooled as a whole. Larger plants are cooled a region at a time. */
export const MOST_NODES = 80;
/** The sweeps of a cooling: per node for a whole plant, and in all for a region. */
const PLANT_SWEEPS = 4;
const REGION_SWEEPS = 40;
/** A region has from 2 to so many cells, or its seeds if those are more. */
const REGION_CELLS = 14;

/** Spends a budget on coolings that count relocations, and returns the best layout. */
export function* annealRelocations(
  problem: Problem,
  start: Layout,
  budget: Budget,
  tools: Tools,
): Generator<Step, Layout> {
  const { random } = tools;
  const regions = new Regions(problem, start.assignment);
  const whole = problem.nodeCount <= MOST_NODES;
  let best = start;
  const cool = (part: Problem, layout: Layout, sweeps: number): Layout => {
    const cooling = new RelocationCooling(part, layout, tools);
    const fresh = cooling.run(sweeps);
    budget.work += cooling.work;
    return fresh;
  };
  while (budget.used() < 1) {
    if (whole) {
      const from = (random.int(2) === 0 && randomLayout(problem, budget, random)) || best;
      const fresh = cool(problem, from, PLANT_SWEEPS * problem.nodeCount);
      if (isPreferred(problem, fresh, best)) best = fresh;
    } else {
      const count = 2 + random.int(REGION_CELLS - 1);
      const region = regions.cutOut(regions.grow(regions.seeds(random), count, random));
      const fresh = cool(
        region.problem,
        createLayout(region.problem, region.assignment),
        REGION_SWEEPS,
      );
      regions.putBack(region, labelsOf(region.problem.today as Today, fresh));
      budget.work += regions.work;
      regions.work = 0;
    }
    if (budget.takeStep()) {
      yield { work: budget.work, assignment: whole ? best.assignment : regions.cellOf };
    }
  }
  return undoPointlessMoves(problem, whole ? best : createLayout(problem, regions.cellOf));
}

/** A start far from the best layout, which single moves may be unable to leave. */
function randomLayout(problem: Problem, budget: Budget, random: Random): Layout | null {
  const cells = problem.minCells + random.int(3);
  const guess = Array.from(problem.sizes, () => random.int(cells));
  const mended = repair(problem, guess, { work: 1e3 * problem.nodeCount });
  budget.work += mended.work;
  return mended.status === "valid" ? createLayout(problem, mended.assignment) : null;
}
