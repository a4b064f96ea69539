import type { Problem, SearchContext, Solver, Step } from "@cell/model";
import { type ExactOptions, exactInfo } from "./info.js";
import { loadHighs } from "./load-highs.js";
import { denseSimplex } from "./partition/dense-simplex.js";
import { gainsFromHighs } from "./partition/partition.js";
import type { CreateProgram } from "./partition/program.js";
import { prove } from "./portfolio.js";
import { offerStart } from "./proof/layouts.js";
import { Proof, type Task } from "./proof/proof.js";

/** How to load HiGHS. */
export interface ExactSetup {
  /** The path or URL of `highs.wasm`, where a bundler has moved it away from its loader. */
  readonly locateFile?: (file: string) => string;
}

/** Loads HiGHS and gives the exact solver, which serves any number of runs. */
export async function createExact({ locateFile }: ExactSetup = {}): Promise<Solver<ExactOptions>> {
  return exactSolver(await loadHighs(locateFile));
}

/**
 * The exact solver. Without `highs`, it is slower on the plants that gain from HiGHS. It gives up a
 * proof after `work`, which unlike the runner's limit does not cut short the choice among equal optima.
 */
export function exactSolver(
  highs: CreateProgram = denseSimplex,
  work: number = Infinity,
): Solver<ExactOptions> {
  return {
    ...exactInfo,
    *search(problem: Problem, context: SearchContext<ExactOptions>): Generator<Step> {
      const { method, listLimit } = context.options;
      const createProgram = gainsFromHighs(problem) ? highs : denseSimplex;
      const proof = new Proof(problem);
      function* steps(): Task {
        yield* offerStart(proof, context);
        yield* prove(proof, method, { createProgram, listLimit }, work);
      }
      yield* proof.report(steps(), context.stopped);
    },
  };
}
