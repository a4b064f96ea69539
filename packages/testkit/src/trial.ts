import type { Solver } from "@cell/model";
import fc from "fast-check";
import { type CaseOptions, type ProblemCase, problems } from "./arbitraries.js";
import { toAssignment } from "./nodes.js";
import { bruteForce, type Truth } from "./oracle.js";
import { type Recording, type RecordOptions, record } from "./record.js";
import type { Settings } from "./settings.js";
import { below, sometimes } from "./traffic.js";

/** The inputs of one trial of a solver. */
export interface Draw {
  readonly given: ProblemCase;
  readonly seed: number;
  /** Picks a valid layout to start from. */
  readonly start?: number;
  /** The step after which the second run is told to stop. */
  readonly cut: number;
}

/** A solver's runs on one case, beside the truth. */
export interface Trial extends Truth {
  readonly given: ProblemCase;
  /** Left to end by itself, or at the suite's limit on work. */
  readonly whole: Recording;
  /** Told to stop early. */
  readonly cut: Recording;
  /** Makes the whole run again. */
  again(): Recording;
}

/** A run of this many steps on a handful of machines is taken to be endless. */
export const MOST_STEPS = 200_000;

/** Cases with a seed, a point to stop at, and sometimes a starting layout. */
export function draws(cases: CaseOptions): fc.Arbitrary<Draw> {
  return fc.record(
    {
      given: problems(cases),
      seed: fc.nat(),
      start: sometimes(4, below(1000)),
      cut: fc.integer({ min: 1, max: 6 }),
    },
    { noNullPrototype: true },
  );
}

/** Runs the solver on a draw. */
export function runTrial(solver: Solver, draw: Draw, { options, work }: Settings): Trial {
  const { given, seed, start: pick, cut } = draw;
  const { layouts, best } = bruteForce(given);
  const first = pick === undefined ? undefined : layouts[pick % layouts.length];
  const start = first && toAssignment(given.problem, first.placement);
  const settings: RecordOptions = { seed, options, start, work, steps: MOST_STEPS };
  const again = (): Recording => record(given.problem, solver, settings);
  const whole = again();
  return {
    given,
    layouts,
    best,
    whole,
    cut: record(given.problem, solver, { ...settings, steps: cut }),
    again,
  };
}
