import type { OptionSpecs } from "@cell/model";

/** The options of the Hopfield network. */
export type HopfieldOptions = {
  /**
   * The first α, for binary activations, in the mean attraction of one cell-mate. Default 0.05.
   */
  alpha: number;
  /** The first β, for one cell per machine, in leading eigenvalues of the flows. Default 3. */
  beta: number;
  /** γ, the fixed size penalty, in the mean attraction of one cell-mate. Default 1.1. */
  gamma: number;
  /** The size that γ draws each cell towards. Default: midway between the limits. */
  targetSize: number | null;
  /**
   * The penalty on a pair that must be apart, in estimates of what it takes to part them. Default
   * 1.
   */
  apartPenalty: number;
  /** Cells beyond the fewest, if the count is free. Default: what tight groups need. */
  spareCells: number | null;
  /** The factor on α or β after a round in which its constraint fails. Default 1.05. */
  growth: number;
  /** The Euler steps of each machine in one round. Default 10. */
  sweeps: number;
  /** The most rounds, should the constraints never hold. Default 500. */
  rounds: number;
  /** How far a machine's activations may be from binary, and their sum from 1. Default 0.1. */
  tolerance: number;
  /** T, where the logistic function has gain 1/T. Only step / T matters. Default 1. */
  temperature: number;
  /** The Euler step, over the energy's curvature. Default 0.7. */
  step: number;
  /** How far from 0.5 an activation may start. Default 0.001. */
  noise: number;
};

const COEFFICIENT = { min: 0, max: 1e6 };

export const OPTIONS: OptionSpecs<HopfieldOptions> = {
  alpha: {
    description: "The first α, for binary activations, in the mean attraction of one cell-mate",
    default: 0.05,
    ...COEFFICIENT,
  },
  beta: {
    description: "The first β, for one cell per machine, in leading eigenvalues of the flows",
    default: 3,
    ...COEFFICIENT,
  },
  gamma: {
    description: "γ, the fixed size penalty, in the mean attraction of one cell-mate",
    default: 1.1,
    ...COEFFICIENT,
  },
  targetSize: {
    description: "The size that γ draws each cell towards. Default: midway between the limits",
    default: null,
    min: 0,
    max: 1e15,
  },
  apartPenalty: {
    description:
      "The penalty on a pair that must be apart, in estimates of what it takes to part them",
    default: 1,
    ...COEFFICIENT,
  },
  spareCells: {
    description: "Cells beyond the fewest, if the count is free. Default: what tight groups need",
    default: null,
    min: 0,
    integer: true,
  },
  growth: {
    description: "The factor on α or β after a round in which its constraint fails",
    default: 1.05,
    min: 1,
    max: 10,
  },
  sweeps: {
    description: "The Euler steps of each machine in one round",
    default: 10,
    min: 1,
    integer: true,
  },
  rounds: {
    description: "The most rounds, should the constraints never hold",
    default: 500,
    min: 1,
    integer: true,
  },
  tolerance: {
    description: "How far a machine's activations may be from binary, and their sum from 1",
    default: 0.1,
    min: 0,
    max: 0.49,
  },
  temperature: {
    description: "T, where the logistic function has gain 1/T. Only step / T matters",
    default: 1,
    min: 1e-6,
    max: 1e6,
  },
  step: {
    description: "The Euler step, over the energy's curvature",
    default: 0.7,
    min: 1e-9,
    max: 1e6,
  },
  noise: {
    description: "How far from 0.5 an activation may start",
    default: 0.001,
    min: 0,
    max: 0.49,
  },
};
