import type { OptionSpecs } from "@cell/model";

/** The options of the Hopfield network. Each is described in `hopfield.options`. */
export type HopfieldOptions = {
  alpha: number;
  beta: number;
  gamma: number;
  targetSize: number | null;
  apartPenalty: number;
  spareCells: number | null;
  growth: number;
  sweeps: number;
  rounds: number;
  tolerance: number;
  temperature: number;
  step: number;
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
