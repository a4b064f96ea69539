import type { OptionSpecs } from "@cell/model";

/** The options of Potts annealing. */
export type PmfaOptions = {
  /**
   * fixed is the paper's one γ for all cells; adaptive adds a price for each at a limit. Default
   * "adaptive".
   */
  sizePenalty: string;
  /**
   * γ, the size penalty, in the mean attraction of one cell-mate. Default: 0.5, or 0.8 if fixed.
   */
  gamma: number | null;
  /** Adaptive: the share of γ that evens out all cells, whether at a limit or not. Default 0.3. */
  balance: number;
  /** Adaptive: a sweep's rise in the price of a cell at twice the maximum, in T. Default 3. */
  priceRate: number;
  /**
   * The penalty on a pair that must be apart, in estimates of what it takes to part them. Default
   * 1.
   */
  apartPenalty: number;
  /** Cells beyond the fewest, if the count is free. Default: what tight groups need. */
  spareCells: number | null;
  /** The first temperature, in critical temperatures as estimated from the flows. Default 1.1. */
  startTemperature: number;
  /** Where to give up on saturation, in units of min(smallest flow, γ) / cells. Default 0.1. */
  endTemperature: number;
  /** The factor from one temperature to the next. Default 0.9. */
  cooling: number;
  /**
   * A temperature has converged once a sweep moves no larger share of any machine. Default 0.01.
   */
  tolerance: number;
  /** The most sweeps over the machines at one temperature. Default 20. */
  sweeps: number;
  /** Cooling ends at this saturation, where 0 is undecided and 1 is binary. Default 0.99. */
  saturation: number;
  /** The relative noise on activations at each temperature, which breaks ties. Default 0.1. */
  noise: number;
};

export const OPTIONS: OptionSpecs<PmfaOptions> = {
  sizePenalty: {
    description:
      "fixed is the paper's one γ for all cells; adaptive adds a price for each at a limit",
    default: "adaptive",
    choices: ["adaptive", "fixed"],
  },
  gamma: {
    description:
      "γ, the size penalty, in the mean attraction of one cell-mate. Default: 0.5, or 0.8 if fixed",
    default: null,
    min: 1e-6,
    max: 1e6,
  },
  balance: {
    description: "Adaptive: the share of γ that evens out all cells, whether at a limit or not",
    default: 0.3,
    min: 0,
    max: 1,
  },
  priceRate: {
    description: "Adaptive: a sweep's rise in the price of a cell at twice the maximum, in T",
    default: 3,
    min: 0,
    max: 100,
  },
  apartPenalty: {
    description:
      "The penalty on a pair that must be apart, in estimates of what it takes to part them",
    default: 1,
    min: 0,
    max: 1e6,
  },
  spareCells: {
    description: "Cells beyond the fewest, if the count is free. Default: what tight groups need",
    default: null,
    min: 0,
    integer: true,
  },
  startTemperature: {
    description: "The first temperature, in critical temperatures as estimated from the flows",
    default: 1.1,
    min: 1e-6,
    max: 1e6,
  },
  endTemperature: {
    description: "Where to give up on saturation, in units of min(smallest flow, γ) / cells",
    default: 0.1,
    min: 1e-6,
    max: 1e6,
  },
  cooling: {
    description: "The factor from one temperature to the next",
    default: 0.9,
    min: 0.01,
    max: 0.9999,
  },
  tolerance: {
    description: "A temperature has converged once a sweep moves no larger share of any machine",
    default: 0.01,
    min: 0,
    max: 1,
  },
  sweeps: {
    description: "The most sweeps over the machines at one temperature",
    default: 20,
    min: 1,
    integer: true,
  },
  saturation: {
    description: "Cooling ends at this saturation, where 0 is undecided and 1 is binary",
    default: 0.99,
    min: 0,
    max: 1,
  },
  noise: {
    description: "The relative noise on activations at each temperature, which breaks ties",
    default: 0.1,
    min: 0,
    max: 0.5,
  },
};
