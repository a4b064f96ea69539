import type { OptionSpecs } from "@cell/model";

/** The options of the Hopfield network. */
export type HopfieldOptions = {
  /**
   * The first value of α, the penalty on activations between 0 and 1, as a multiple of the flow
   * that a machine typically gains from one more machine in its cell. Uneven flows divide it by up
   * to 16. Default 0.05.
   */
  alpha: number;
  /**
   * The first value of β, the penalty on a machine whose activations do not sum to 1, as a multiple
   * of the leading eigenvalue of the flows. Uneven flows divide it by up to 2.
   * Default 3.
   */
  beta: number;
  /**
   * The weight γ of the size penalty, as a multiple of the flow that a machine typically gains from
   * one more machine in its cell. Uneven flows multiply it by up to 2. Default 1.1.
   */
  gamma: number;
  /**
   * The size that γ draws each cell towards. It is not used under a limit on relocation. Default:
   * midway between the least and the greatest size.
   */
  targetSize: number | null;
  /**
   * The penalty on a pair that must be apart. At 1 it is an estimate of what is enough to separate
   * any such pair. Default 1.
   */
  apartPenalty: number;
  /**
   * How many cells the network has beyond the fewest, if the count is free. Default: as many as
   * keep tightly linked groups whole.
   */
  spareCells: number | null;
  /**
   * After a round in which its constraint does not hold, α or β is multiplied by this factor.
   * Default 1.05.
   */
  growth: number;
  /**
   * The number of sweeps in one round. A sweep takes one Euler step for each machine. Default 10.
   */
  sweeps: number;
  /**
   * The number of rounds after which the run ends, even if the constraints do not hold. Default
   * 500.
   */
  rounds: number;
  /**
   * The constraints hold once each machine's activations are within this distance of 0 or 1, and
   * their sum within this distance of 1. Default 0.1.
   */
  tolerance: number;
  /**
   * The temperature T of the logistic function. Doubling it has the same effect as halving the
   * step. Default 1.
   */
  temperature: number;
  /**
   * The length of an Euler step, as a multiple of the inverse of the energy's curvature. Shorter
   * steps are more exact and slower. Default 0.7.
   */
  step: number;
  /** Each activation starts at random within this distance of 0.5. Default 0.001. */
  noise: number;
};

const COEFFICIENT = { min: 0, max: 1e6 };

export const OPTIONS: OptionSpecs<HopfieldOptions> = {
  alpha: {
    description:
      "The first value of α, the penalty on activations between 0 and 1, as a multiple of the flow that a machine typically gains from one more machine in its cell. Uneven flows divide it by up to 16",
    default: 0.05,
    ...COEFFICIENT,
  },
  beta: {
    description:
      "The first value of β, the penalty on a machine whose activations do not sum to 1, as a multiple of the leading eigenvalue of the flows. Uneven flows divide it by up to 2",
    default: 3,
    ...COEFFICIENT,
  },
  gamma: {
    description:
      "The weight γ of the size penalty, as a multiple of the flow that a machine typically gains from one more machine in its cell. Uneven flows multiply it by up to 2",
    default: 1.1,
    ...COEFFICIENT,
  },
  targetSize: {
    description:
      "The size that γ draws each cell towards. It is not used under a limit on relocation. Default: midway between the least and the greatest size",
    default: null,
    min: 0,
    max: 1e15,
  },
  apartPenalty: {
    description:
      "The penalty on a pair that must be apart. At 1 it is an estimate of what is enough to separate any such pair",
    default: 1,
    ...COEFFICIENT,
  },
  spareCells: {
    description:
      "How many cells the network has beyond the fewest, if the count is free. Default: as many as keep tightly linked groups whole",
    default: null,
    min: 0,
    integer: true,
  },
  growth: {
    description:
      "After a round in which its constraint does not hold, α or β is multiplied by this factor",
    default: 1.05,
    min: 1,
    max: 10,
  },
  sweeps: {
    description: "The number of sweeps in one round. A sweep takes one Euler step for each machine",
    default: 10,
    min: 1,
    integer: true,
  },
  rounds: {
    description:
      "The number of rounds after which the run ends, even if the constraints do not hold",
    default: 500,
    min: 1,
    integer: true,
  },
  tolerance: {
    description:
      "The constraints hold once each machine's activations are within this distance of 0 or 1, and their sum within this distance of 1",
    default: 0.1,
    min: 0,
    max: 0.49,
  },
  temperature: {
    description:
      "The temperature T of the logistic function. Doubling it has the same effect as halving the step",
    default: 1,
    min: 1e-6,
    max: 1e6,
  },
  step: {
    description:
      "The length of an Euler step, as a multiple of the inverse of the energy's curvature. Shorter steps are more exact and slower",
    default: 0.7,
    min: 1e-9,
    max: 1e6,
  },
  noise: {
    description: "Each activation starts at random within this distance of 0.5",
    default: 0.001,
    min: 0,
    max: 0.49,
  },
};
