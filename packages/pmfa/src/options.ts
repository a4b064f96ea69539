import type { OptionSpecs } from "@cell/model";

/** The options of Potts annealing. Each is described in `pmfa.options`. */
export type PmfaOptions = {
  sizePenalty: string;
  gamma: number | null;
  balance: number;
  priceRate: number;
  apartPenalty: number;
  spareCells: number | null;
  startTemperature: number;
  endTemperature: number;
  cooling: number;
  tolerance: number;
  sweeps: number;
  saturation: number;
  noise: number;
};

export const OPTIONS: OptionSpecs<PmfaOptions> = {
  sizePenalty: {
    description: "fixed is the paper's one γ for all cells; adaptive acts only on cells at a limit",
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
