import { type NetworkSettings, runNetwork } from "@cell/energy";
import type { Problem, SearchContext, Solver, Step } from "@cell/model";
import { repair } from "@cell/repair";
import { HopfieldNetwork } from "./hopfield-network.js";
import { type HopfieldOptions, OPTIONS } from "./options.js";

/** The Hopfield network, with energy terms of your own. */
export function createHopfield({ terms = [] }: NetworkSettings = {}): Solver<HopfieldOptions> {
  return {
    name: "hopfield",
    description: "The Hopfield network (Lozano et al.): one run, then repair",
    supports: ["relocate", "budget"],
    options: OPTIONS,
    search(problem: Problem, context: SearchContext<HopfieldOptions>): Iterable<Step> {
      const network = new HopfieldNetwork(problem, context.options, context.random, terms);
      return runNetwork(network, context, repair);
    },
  };
}

/** The Hopfield network: one run, then the repair of any broken limit. */
export const hopfield: Solver<HopfieldOptions> = /* @__PURE__ */ createHopfield();
