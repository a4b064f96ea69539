import type { NetworkSettings } from "@cell/energy";
import { networkSteps } from "@cell/energy/internal";
import type { Problem, SearchContext, Solver, Step } from "@cell/model";
import { repair } from "@cell/repair";
import { OPTIONS, type PmfaOptions } from "./options.js";
import { PottsNetwork } from "./potts-network.js";

/** Potts mean field annealing, with energy terms of your own. */
export function createPmfa({ terms = [] }: NetworkSettings = {}): Solver<PmfaOptions> {
  return {
    name: "pmfa",
    description: "Potts mean field annealing (Lozano et al.): one run, then repair",
    supports: ["relocate", "budget"],
    options: OPTIONS,
    search: (problem: Problem, context: SearchContext<PmfaOptions>): Iterable<Step> =>
      networkSteps(
        new PottsNetwork(problem, context.options, context.random, terms),
        context,
        repair,
      ),
  };
}

/** Potts mean field annealing: one run of the network, then the repair of any broken limit. */
export const pmfa: Solver<PmfaOptions> = /* @__PURE__ */ createPmfa();
