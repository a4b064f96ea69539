import type { OptionValues, Solver } from "@cell/model";
import fc from "fast-check";
import { type CaseOptions, problems } from "./arbitraries.js";
import { descriptionFaults } from "./description.js";
import { propertiesFor } from "./properties.js";
import { type ConformanceOptions, resolveSettings } from "./settings.js";
import { stoppingFaults } from "./stopping.js";
import { type Draw, draws, runTrial, type Trial } from "./trial.js";

/** One property of the suite, to hand to any test runner. */
export interface Check {
  /** What it checks, as a test's title. */
  readonly name: string;
  /** Rejects with the smallest failing case, and the seed and path that replay it. */
  readonly run: () => Promise<void>;
}

/** Runs are kept so that the properties can share them, but not without end. */
const MOST_KEPT_TRIALS = 2000;

function throwFirst(faults: Iterable<string>): void {
  for (const fault of faults) throw new Error(fault);
}

/**
 * The suite that every solver must pass, with fast-check's global seed and number of runs.
 * @example for (const { name, run } of conformance(mySolver)) test(name, run);
 */
export function conformance<O extends OptionValues>(
  source: Solver<O> | (() => Solver<O> | Promise<Solver<O>>),
  options: ConformanceOptions = {},
): Check[] {
  const settings = resolveSettings(options);
  let loading: Solver<O> | Promise<Solver<O>> | undefined;
  const check = (name: string, body: (solver: Solver) => void): Check => ({
    name,
    run: async () => {
      loading ??= typeof source === "function" ? source() : source;
      body((await loading) as unknown as Solver);
    },
  });

  const casesFor = ({ supports }: Solver): CaseOptions => ({
    today: true,
    supports,
    ...settings.cases,
  });

  const trials = new Map<string, Trial>();
  const trialOf = (solver: Solver, draw: Draw): Trial => {
    const key = fc.stringify(draw);
    const trial = trials.get(key) ?? runTrial(solver, draw, settings);
    if (trials.size < MOST_KEPT_TRIALS) trials.set(key, trial);
    return trial;
  };

  return [
    check("describes itself", (solver) => throwFirst(descriptionFaults(solver))),
    ...Object.entries(propertiesFor(settings)).map(([name, property]) =>
      check(name, (solver) => {
        const holds = (draw: Draw): void => throwFirst(property(trialOf(solver, draw), settings));
        fc.assert(fc.property(draws(casesFor(solver)), holds), { includeErrorInReport: true });
      }),
    ),
    check("stops when told", (solver) => {
      const larger = problems({ ...casesFor(solver), minMachines: 30, maxMachines: 40 });
      const stops = fc.property(larger, fc.integer({ min: 1, max: 3 }), (given, steps) =>
        throwFirst(stoppingFaults(solver, given, steps, settings)),
      );
      // These runs are slow, and slower still when they fail: take fewer, and do not shrink.
      const numRuns = Math.ceil((fc.readConfigureGlobal().numRuns ?? 100) / 20);
      fc.assert(stops, { numRuns, endOnFailure: true, includeErrorInReport: true });
    }),
  ];
}
