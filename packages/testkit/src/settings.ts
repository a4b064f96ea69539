import type { OptionValues } from "@cell/model";
import type { CaseOptions } from "./arbitraries.js";

/** What a solver promises beyond the contract, and how to run it. */
export interface ConformanceOptions {
  /** It finds a layout whenever one exists. Default false. */
  readonly findsLayout?: boolean;
  /** It finds the optimum of these small plants. Implies `findsLayout`. Default false. */
  readonly findsOptimum?: boolean;
  /** It proves the optimum, or that no layout exists. Implies both of the above. Default false. */
  readonly proves?: boolean;
  /**
   * Of the layouts as good as its answer, none spends less or moves fewer machines from today's
   * layout. Default false.
   */
  readonly movesLeast?: boolean;
  /** The solver's own options. Default: none. */
  readonly options?: OptionValues;
  /** The plants to try. Default: every kind that the solver supports, of up to 8 machines. */
  readonly cases?: CaseOptions;
  /** Stop each run past this much work. A solver must end by itself before it. Default 2e9. */
  readonly work?: number;
  /** The share by which a bound or an optimum may be off. Default 1e-9. */
  readonly tolerance?: number;
  /** The seconds after which a solver that was told to stop counts as hung. Default 15. */
  readonly patience?: number;
}

/** The options with their defaults filled in. */
export type Settings = Required<ConformanceOptions>;

/** Fills in the defaults. */
export function resolveSettings(given: ConformanceOptions): Settings {
  const { proves = false, findsOptimum = proves, findsLayout = findsOptimum } = given;
  const { options = {}, cases = {}, work = 2e9, tolerance = 1e-9, patience = 15 } = given;
  const promises = { proves, findsOptimum, findsLayout, movesLeast: given.movesLeast ?? false };
  return { ...promises, options, cases, work, tolerance, patience };
}
