import type { Problem, SearchContext, Solver, Step } from "@cell/model";
import type { Highs } from "highs";
import { enumerateFrom } from "./enumeration/enumeration.js";
import { type ExactOptions, exactInfo } from "./info.js";
import { proofOutlook } from "./outlook.js";
import { proveByPairs } from "./pairs/pairs.js";
import { proveByPartition } from "./partition/partition.js";
import { proveInTurns } from "./portfolio.js";
import { offerStart } from "./proof/layouts.js";
import { Proof, type Task } from "./proof/proof.js";

/** How to load HiGHS. */
export interface ExactSetup {
  /** The path or URL of `highs.wasm`, where a bundler has moved it away from its loader. */
  readonly locateFile?: (file: string) => string;
}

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
  if (
    method === "enumeration" ||
    (method === "auto" && proofOutlook(proof.problem) === "trivial")
  ) {
    return yield* enumerateFrom(proof, context.start);
  }
  yield* offerStart(proof, context);
  if (method === "partition") yield* proveByPartition(proof, highs, listLimit);
  else if (method === "pairs") yield* proveByPairs(proof);
  else yield* proveInTurns(proof, highs, listLimit);
}
