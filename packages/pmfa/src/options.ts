import type { OptionSpecs } from "@cell/model";

/** The options of Potts annealing. */
export type PmfaOptions = {
  /**
   * How cell sizes are kept. "fixed" is the paper's penalty, which draws all cells to one size.
   * "adaptive" mainly penalises the cells that break a limit. Default "adaptive".
   */
  sizePenalty: string;
  /**
   * The weight γ of the size penalty, as a multiple of the flow that a machine typically gains from
   * one more machine in its cell. Default: 0.5, or 0.8 with the fixed penalty.
   */
  gamma: number | null;
  /**
   * The share of γ with which the adaptive penalty still draws all cells to one size. It is not
   * used under a limit on relocation. Default 0.3.
   */
  balance: number;
  /**
   * How fast the penalty on a broken limit grows. If a limit is passed by 100%, each sweep raises
   * its price by this multiple of the temperature. Default 3.
   */
  priceRate: number;
  /**
   * The penalty on a pair that must be apart. At 1 it is an estimate of what is enough to separate
   * any such pair. Default 1.
   */
  apartPenalty: number;
  /**
   * How many cells the network has beyond the fewest, if the count is free. Default: as many as
   * keep tightly linked groups whole, and with the adaptive penalty at least one for every twenty.
   */
  spareCells: number | null;
  /**
   * The first temperature, as a multiple of the one at which cells are expected to begin forming.
   * Default 1.1.
   */
  startTemperature: number;
  /**
   * The temperature at which cooling ends even without saturation, as a multiple of the smallest
   * flow (or of γ, if that is less) divided by the number of live cells. Default 0.1.
   */
  endTemperature: number;
  /** Each temperature is the one before times this factor. Default 0.9. */
  cooling: number;
  /**
   * A machine has settled at a temperature once a sweep moves no more than this share of it between
   * cells. Default 0.01.
   */
  tolerance: number;
  /** The most sweeps over the machines at one temperature. Default 20. */
  sweeps: number;
  /**
   * Cooling ends at this saturation, which is 0 when every machine is spread evenly over all cells
   * and 1 when each is in one cell. Default 0.99.
   */
  saturation: number;
  /**
   * At each temperature, every activation is changed at random by up to this share of itself, to
   * break ties. Default 0.1.
   */
  noise: number;
  /**
   * The most cells in which one machine is active at a time. A sweep takes time in proportion to
   * it. Default: 4, or all cells with the fixed penalty.
   */
  liveCells?: number | null;
};

export const OPTIONS: OptionSpecs<PmfaOptions> = {
  sizePenalty: {
    description:
      'How cell sizes are kept. "fixed" is the paper\'s penalty, which draws all cells to one size. "adaptive" mainly penalises the cells that break a limit',
    default: "adaptive",
    choices: ["adaptive", "fixed"],
  },
  gamma: {
    description:
      "The weight γ of the size penalty, as a multiple of the flow that a machine typically gains from one more machine in its cell. Default: 0.5, or 0.8 with the fixed penalty",
    default: null,
    min: 1e-6,
    max: 1e6,
  },
  balance: {
    description:
      "The share of γ with which the adaptive penalty still draws all cells to one size. It is not used under a limit on relocation",
    default: 0.3,
    min: 0,
    max: 1,
  },
  priceRate: {
    description:
      "How fast the penalty on a broken limit grows. If a limit is passed by 100%, each sweep raises its price by this multiple of the temperature",
    default: 3,
    min: 0,
    max: 100,
  },
  apartPenalty: {
    description:
      "The penalty on a pair that must be apart. At 1 it is an estimate of what is enough to separate any such pair",
    default: 1,
    min: 0,
    max: 1e6,
  },
  spareCells: {
    description:
      "How many cells the network has beyond the fewest, if the count is free. Default: as many as keep tightly linked groups whole, and with the adaptive penalty at least one for every twenty",
    default: null,
    min: 0,
    integer: true,
  },
  startTemperature: {
    description:
      "The first temperature, as a multiple of the one at which cells are expected to begin forming",
    default: 1.1,
    min: 1e-6,
    max: 1e6,
  },
  endTemperature: {
    description:
      "The temperature at which cooling ends even without saturation, as a multiple of the smallest flow (or of γ, if that is less) divided by the number of live cells",
    default: 0.1,
    min: 1e-6,
    max: 1e6,
  },
  cooling: {
    description: "Each temperature is the one before times this factor",
    default: 0.9,
    min: 0.01,
    max: 0.9999,
  },
  tolerance: {
    description:
      "A machine has settled at a temperature once a sweep moves no more than this share of it between cells",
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
    description:
      "Cooling ends at this saturation, which is 0 when every machine is spread evenly over all cells and 1 when each is in one cell",
    default: 0.99,
    min: 0,
    max: 1,
  },
  liveCells: {
    description:
      "The most cells in which one machine is active at a time. A sweep takes time in proportion to it. Default: 4, or all cells with the fixed penalty",
    default: null,
    min: 2,
    integer: true,
  },
  noise: {
    description:
      "At each temperature, every activation is changed at random by up to this share of itself, to break ties",
    default: 0.1,
    min: 0,
    max: 0.5,
  },
};
