import { sweptLimit } from "@cell/analysis/internal";
import type { Cell, Result, RuleSet } from "@cell/model";
import type { SweepRow } from "@cell/planner";
import { batch, type Signal, signal } from "@preact/signals";
import { Abandoned, ask, subjectUnderRules } from "../engine/client.js";
import type { Search, SearchNews } from "../engine/searching.js";
import type { Limit, Settings, Study } from "../study/study.js";
import { amend, commit, study } from "./history.js";
import { keepBest } from "./storage.js";
import { activity, change, fail } from "./work.js";

/** Where the search under way stands. */
export const live: Signal<SearchNews | null> = signal(null);

/** The curve so far, while one is being worked out. */
export const liveCurve: Signal<readonly SweepRow[] | null> = signal(null);

export function searchOf(current: Study): Search {
  return { subject: subjectUnderRules(current), settings: current.settings };
}

/** Scores cells under a study's rules. */
export function scoreCells(current: Study, cells: readonly Cell[]): Promise<Result> {
  return ask("score", { ...searchOf(current), cells });
}

async function search(current: Study, stopped: AbortSignal): Promise<Result> {
  const onNews = (news: SearchNews): void => {
    live.value = { ...live.value, ...news };
    if (news.cells) void keepBest(news.cells);
  };
  try {
    return await ask("solve", searchOf(current), { signal: stopped, onNews });
  } catch (error) {
    const best = live.value?.cells;
    if (!(error instanceof Abandoned && best)) throw error;
    return { ...(await scoreCells(current, best)), interrupted: true };
  }
}

/** Solves the study on show, as part of a change. */
export async function solveNow(stopped: AbortSignal): Promise<void> {
  const current = study.value;
  activity.value = "solving";
  try {
    const result = await search(current, stopped);
    const record = current.result ? commit : amend;
    record({ ...current, result, lastSearch: result.moves.intercell });
  } catch (error) {
    fail(error, "rules");
  } finally {
    live.value = null;
    void keepBest(null);
  }
}

export function solve(): void {
  void change("rules", solveNow);
}

/** Changes how to search, which leaves the layout as it is. */
export function setSearch(patch: (old: Settings) => Partial<Settings>): void {
  void change("search", () => {
    const { settings } = study.value;
    commit({ ...study.value, settings: { ...settings, ...patch(settings) } });
  });
}

/** A study under other settings. Its curve stays only if they differ in just the limit that it varies. */
function withSettings(before: Study, settings: Settings): Study {
  const varied = { [sweptLimit(before.curve).key]: undefined };
  const others = ({ rules, costs }: Settings): string =>
    JSON.stringify([{ ...rules, ...varied }, costs]);
  const curve = others(settings) === others(before.settings) ? before.curve : [];
  return { ...before, settings, curve, lastSearch: null };
}

export function setRule(patch: RuleSet): void {
  setRules(({ rules }) => ({ rules: { ...rules, ...patch } }));
}

/**
 * Changes the rules or costs, and scores the layout under them, or looks for one if there is none.
 * A bad value stays, to be mended.
 */
export function setRules(patch: (old: Settings) => Partial<Settings>): void {
  void change("rules", async (stopped) => {
    const before = study.value;
    const settings = { ...before.settings, ...patch(before.settings) };
    const next = withSettings(before, settings);
    let { result } = before;
    try {
      result &&= await scoreCells(next, result.cells);
    } finally {
      commit({ ...next, result });
    }
    if (!result && next.files.plant && !stopped.aborted) await solveNow(stopped);
  });
}

export function sweepLimit(over: Limit, values: readonly number[]): void {
  void change("curve", async (stopped) => {
    activity.value = "sweeping";
    liveCurve.value = [];
    const onNews = (row: SweepRow): void => {
      liveCurve.value = [...(liveCurve.value ?? []), row];
    };
    try {
      const { settings } = study.value;
      // The files must be read as each value of the limit needs them.
      const rules = {
        ...settings.rules,
        [over]: values[0],
        ...(over === "buy" && { split: true }),
      };
      const search = searchOf({ ...study.value, settings: { ...settings, rules } });
      await ask("sweepLimit", { ...search, over, values }, { signal: stopped, onNews });
    } finally {
      batch(() => {
        if (liveCurve.value?.length) commit({ ...study.value, curve: liveCurve.value });
        liveCurve.value = null;
      });
    }
  });
}

/** Changes the rules, and solves under them at once. */
export function solveWith(patch: RuleSet): void {
  void change("rules", (stopped) => {
    const { settings } = study.value;
    const rules = { ...settings.rules, ...patch };
    commit({ ...withSettings(study.value, { ...settings, rules }), result: null });
    return solveNow(stopped);
  });
}

/** Draws a floor plan for the cells on show. */
export function placeCells(): void {
  void change("floor", async (signal) => {
    const current = study.value;
    const { width, depth, ...rest } = current.settings.hall ?? {};
    if (width === undefined || depth === undefined)
      throw new Error("Give the hall's width and depth.");
    if (!current.result) return;
    activity.value = "placing";
    const input = { ...searchOf(current), result: current.result, hall: { width, depth, ...rest } };
    commit({ ...current, result: await ask("placeCells", input, { signal }) });
  });
}
