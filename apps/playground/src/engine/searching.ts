import { type CellProfile, matchCurrent } from "@cell/analysis";
import { profileCells } from "@cell/analysis/internal";
import { createRandom, directedMoves, type Hall, type Plant, type Result } from "@cell/model";
import { resolveOptions } from "@cell/model/internal";
import {
  assess,
  describeSolver,
  type PlanOptions,
  type PlanProgress,
  plan,
  type SolverInfo,
  type SolverName,
  type SweepRow,
  sweep,
} from "@cell/planner";
import type { Limit, Settings } from "../study/study.js";
import { blame, scoringOptions } from "./blame.js";
import { loadPlant } from "./plants.js";
import { countThreads, locateFile, spawnThread } from "./platform.js";
import type { Subject, TaskContext } from "./protocol.js";

/** A plant with the way to search it. */
export interface Search {
  readonly subject: Subject;
  readonly settings: Settings;
}

/** Where a search stands. `cells` comes only when they have changed. */
export interface SearchNews extends Omit<PlanProgress, "cells"> {
  readonly cells?: readonly CellProfile[];
}

const REPORT_MS = 120;
/** Describing the layout may take one part in this many of the search's time. */
const REPORT_SHARE = 10;

export function describe(solver: SolverName): Promise<SolverInfo> {
  return describeSolver(solver);
}

async function prepare({ subject, settings }: Search): Promise<[Plant, PlanOptions]> {
  const read = await loadPlant(subject);
  const { solver, options, seed, timeLimit } = settings;
  const info = await describeSolver(solver);
  blame("search", () => {
    resolveOptions(info, options);
    createRandom(seed);
    if ((timeLimit ?? 1) <= 0) throw new Error(`Give seconds above 0, not ${timeLimit}.`);
  });
  const search = { solver, options, seed, seconds: timeLimit ?? undefined };
  const platform = { threads: countThreads(), spawnThread, locateFile };
  return [read.plant, { ...scoringOptions(settings, read), ...search, ...platform }];
}

export async function solve(
  input: Search,
  { signal, report }: TaskContext<SearchNews>,
): Promise<Result> {
  const [plant, options] = await prepare(input);
  const moves = directedMoves(plant);
  let due = 0;
  let shown: number | null = null;
  const onProgress = ({ cells, ...news }: PlanProgress): void => {
    const began = performance.now();
    const changed = news.intercell !== shown;
    if (began < due && !(changed && shown === null)) return;
    shown = news.intercell;
    // Under `split` a cell's traffic is known only once the search has routed the work.
    const found = changed && !input.settings.rules.split && cells();
    report(
      found
        ? {
            ...news,
            cells: profileCells(plant, matchCurrent(plant, found, options.rules).cells, moves),
          }
        : news,
    );
    due = began + Math.max(REPORT_MS, REPORT_SHARE * (performance.now() - began));
  };
  return plan(plant, { ...options, signal, onProgress });
}

export async function sweepLimit(
  input: Search & { over: Limit; values: readonly number[] },
  { signal, report }: TaskContext<SweepRow>,
): Promise<SweepRow[]> {
  const [plant, options] = await prepare(input);
  return sweep(plant, input.values, { ...options, over: input.over, signal, onRow: report });
}

/** Adds a floor plan to a result, whose cells and proof stay as they are. */
export async function placeCells(
  input: Search & { result: Result; hall: Hall },
  { signal }: TaskContext,
): Promise<Result> {
  const { subject, result, hall } = input;
  const needs = { ...subject.needs, positions: "required" } as const;
  const [plant, options] = await prepare({ ...input, subject: { ...subject, needs } });
  const { floor, floorFailure, interrupted } = (
    await assess(plant, result.cells, { ...options, hall, signal })
  ).result;
  return { ...result, floor, floorFailure, interrupted: result.interrupted || interrupted };
}
