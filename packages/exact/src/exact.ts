import type { Problem, SearchContext, Solver, Step } from "@cell/model";
import type { Highs } from "highs";
import { BranchAndPrice } from "./branch-and-price.js";
import { enumerate } from "./enumeration.js";
import { type ExactOptions, exactInfo } from "./info.js";
import { offerGreedyLayouts } from "./layouts.js";
import { proofOutlook } from "./outlook.js";
import { Proof, type Task } from "./proof.js";

/** How to load HiGHS. */
export interface ExactSetup {
  /** The path or URL of `highs.wasm`, where a bundler has moved it away from its loader. */
  readonly locateFile?: (file: string) => string;
}

/** Beyond this the program's dense tables are too large, and its bound too slow to be of use. */
const MOST_NODES = 600;

/** Loads HiGHS and gives the exact solver, which serves any number of runs. */
export async function createExact({ locateFile }: ExactSetup = {}): Promise<Solver<ExactOptions>> {
  const { default: loadHighs } = await import("highs");
  const highs = await loadHighs(locateFile ? { locateFile } : {});
  return {
    ...exactInfo,
    *search(problem: Problem, context: SearchContext<ExactOptions>): Generator<Step> {
      const proof = new Proof(problem);
      yield* proof.report(prove(highs, proof, context), context.stopped);
    },
  };
}

function* prove(highs: Highs, proof: Proof, context: SearchContext<ExactOptions>): Task {
  const { method, listLimit } = context.options;
  const { problem } = proof;
  if (context.start) proof.offer(context.start.assignment);
  else yield* offerGreedyLayouts(proof, context.random);

  if (method === "enumeration" || (method === "auto" && proofOutlook(problem) === "trivial")) {
    yield* enumerate(proof);
  } else if (problem.nodeCount <= MOST_NODES) {
    yield* new BranchAndPrice(highs, proof, listLimit).search();
  }
}
