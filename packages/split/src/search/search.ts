import {
  type Cell,
  createRandom,
  currentCells,
  ImpossibleError,
  NotFoundError,
  type Plant,
  type Purchase,
  type RuleSet,
} from "@cell/model";
import { askedCells, sum } from "@cell/model/internal";
import type { Highs } from "highs";
import { plainRules, type Shop } from "../plant/shop.js";
import { MOST_NODES, mostNodes, prove } from "../proof/prove.js";
import { cheapestPaths } from "../routing/price-bound.js";
import type { Meter } from "../routing/router.js";
import type { AnnealInput, AnnealReport } from "./anneal.js";
import { descend, settleLikeMachines } from "./descend.js";
import { effortFor } from "./effort.js";
import { Incumbent } from "./incumbent.js";
import { describeLayout, layoutOf, relabel } from "./layout.js";
import { createSplitProblem, needsFilling } from "./problem.js";
import { dealtPlant } from "./start.js";

/** What the search needs from its caller, who owns the solvers, the threads and the clock. */
export interface Host {
  readonly highs: Highs | null;
  readonly meter: Meter;
  readonly seed: number;
  readonly signal: { readonly aborted: boolean };
  /** Multiply the work of the search and of the proof. */
  readonly effort: number;
  readonly proof: number;
  /** Cells that the answer must match or beat, if they keep the rules. */
  readonly incumbent?: readonly Cell[];
  /** `Infinity` without a time limit. */
  secondsLeft(): number;
  /** Solves an ordinary plant. */
  solve(plant: Plant, rules: RuleSet): Promise<readonly Cell[]>;
  /** Does `runs` runs of `anneal` within `seconds`, and adds their work to the meter. */
  anneal(input: AnnealInput, seed: number, runs: number, seconds: number): Promise<AnnealReport[]>;
  /** Takes all the steps. */
  drive<Last>(steps: Iterator<void, Last>): Promise<Last>;
  /** Told of each better layout. */
  onBest?(intercell: number, cells: () => Cell[]): void;
}

/** The best layout that the search found. */
export interface Found {
  readonly cells: Cell[];
  readonly bought: Purchase[];
  readonly optimal: boolean;
}

/**
 * Searches layouts, routings and purchases together.
 * @throws `ImpossibleError` where no layout can keep the rules, and `NotFoundError` where none was found.
 */
export async function searchCells(shop: Shop, host: Host): Promise<Found> {
  const { meter, signal } = host;
  const problem = createSplitProblem(shop);
  const incumbent = new Incumbent(problem, host.highs, meter);
  const effort = effortFor(problem, host.effort, host.proof);
  const { start, failure } = await findStart(
    shop,
    host,
    problem.ownedCount < problem.copyOf.length,
  );
  const seeds = createRandom(host.seed);
  let reserve = 0;
  const secondsLeft = (): number => Math.max(0, host.secondsLeft() - reserve);
  const stopped = (): boolean => signal.aborted || secondsLeft() === 0;
  const dueAfter = (work: number, share = 1): (() => boolean) => {
    const [workEnds, timeEnds] = [meter.work + work, (1 - share) * secondsLeft() || 0];
    return () =>
      stopped() || meter.work > workEnds || (timeEnds < Infinity && secondsLeft() < timeEnds);
  };
  let told = incumbent.best;
  function* watched(
    steps: Generator<void, unknown>,
    isDue = (): boolean => false,
  ): Generator<void, boolean> {
    let paused = meter.work;
    for (const _ of steps) {
      if (meter.work < paused + 2e5) continue;
      if (isDue()) return false;
      paused = meter.work;
      tell();
      yield;
    }
    tell();
    return true;
  }
  const tell = (): void => {
    const { best } = incumbent;
    if (best && best !== told)
      host.onBest?.(best.intercell, () => describeLayout(shop, problem, best.layout).cells);
    told = best;
  };
  const offer = (layout: Int32Array | null): Promise<unknown> | null =>
    layout && host.drive(watched(incumbent.offer(layout, 3)));

  const first = start && layoutOf(shop, problem, start);
  const began = performance.now();
  await offer(first);
  // The last layouts found, the answer and today's layout are all still to be routed.
  reserve = (4 * (performance.now() - began)) / 1000;
  for (const cells of [
    currentCells({ machines: shop.owned, routes: [], flows: [] }),
    host.incumbent,
  ]) {
    await offer(cells ? layoutOf(shop, problem, cells) : null);
  }

  const lowerBound = cheapestPaths(incumbent.routerFor(new Int32Array(problem.copyOf.length)));
  const fewest = Math.ceil(
    sum(problem.nodes.sizes.subarray(0, problem.ownedCount)) / problem.nodes.maxSize,
  );
  const meetsBound = (): boolean => {
    const { best, tolerance } = incumbent;
    if (!best || (problem.fewest && best.changes[4] > Math.max(fewest, 1))) return false;
    return best.intercell <= lowerBound + tolerance && !problem.truncated;
  };
  const round = async (heat: number, runs: number, work: number): Promise<void> => {
    const from = incumbent.best?.layout ?? (first && relabel(problem, first));
    if (!from || stopped() || meetsBound()) return;
    const most = problem.fewest
      ? new Set(from.filter((cell) => cell >= 0)).size
      : problem.nodes.maxCells;
    const input = {
      problem: { ...problem, nodes: { ...problem.nodes, maxCells: most } },
      start: from,
      heat,
      work,
    };
    const reports = await host.anneal(input, seeds.int(2 ** 32), runs, 0.8 * secondsLeft());
    for (const [rank, { layout }] of reports
      .sort((one, other) => one.estimate - other.estimate)
      .entries()) {
      if (rank === 0 || !stopped()) await offer(layout);
    }
  };
  const improve = async (scale: number): Promise<void> => {
    for (const { heat, runs, work } of effort.rounds) await round(heat, runs, scale * work);
    if (!meetsBound())
      await host.drive(watched(descend(incumbent, false, dueAfter(scale * effort.descent))));
  };

  await improve(1);
  let complete = false;
  if (mostNodes(problem) <= MOST_NODES && effort.proof > 0 && !stopped()) {
    const timed = secondsLeft() < Infinity;
    // Once the bound is met, only the choice among equal layouts is left to settle.
    const isDue = meetsBound()
      ? dueAfter(effort.ties)
      : dueAfter(timed ? Infinity : effort.proof, effort.proofShare);
    complete = (await host.drive(watched(prove(incumbent), isDue))) && !problem.truncated;
  }
  for (
    let scale = 2;
    !complete && first && !meetsBound() && !stopped() && secondsLeft() < Infinity;
    scale *= 1.5
  ) {
    await improve(scale);
  }
  if (!complete) {
    const workEnds = meter.work + effort.ties;
    const isDue = (): boolean =>
      signal.aborted || meter.work > workEnds || host.secondsLeft() === 0;
    await host.drive(watched(descend(incumbent, true, isDue)));
    settleLikeMachines(incumbent);
  }

  if (incumbent.best) {
    const optimal = (complete || meetsBound()) && !meter.inexact;
    return { ...describeLayout(shop, problem, incumbent.best.layout), optimal };
  }
  if (complete) {
    throw failure instanceof ImpossibleError
      ? failure
      : new ImpossibleError(
          "No layout can keep these rules at once, as a complete search shows. Loosen or drop one of them.",
        );
  }
  throw failure instanceof NotFoundError
    ? failure
    : new NotFoundError(
        `The search found no purchases that make a layout possible, though there may be some. Without them: ${failure?.message}`,
      );
}

/** A solver's layout without purchases. Where only purchases can fill the cells, it leaves them short. */
async function findStart(
  shop: Shop,
  host: Host,
  canBuy: boolean,
): Promise<{ start: readonly Cell[] | null; failure?: Error }> {
  const [plant, rules] = [dealtPlant(shop), plainRules(shop)];
  const attempt = (given: RuleSet): Promise<readonly Cell[] | Error> =>
    host.solve(plant, given).catch((error: unknown) => {
      if (error instanceof ImpossibleError || error instanceof NotFoundError) return error;
      throw error;
    });
  const failure = await attempt(rules);
  if (!(failure instanceof Error)) return { start: failure };
  const { max } = askedCells(shop.rules);
  const start =
    canBuy && needsFilling(shop)
      ? await attempt({ ...rules, min: 0, cells: max < Infinity ? { min: 1, max } : null })
      : failure;
  if (start instanceof ImpossibleError) throw failure instanceof ImpossibleError ? failure : start;
  return { start: start instanceof Error ? null : start, failure };
}
