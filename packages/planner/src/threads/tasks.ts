/** What one run of a task is given. The same seed and input give the same answer on any thread. */
export interface TaskRun {
  /** Its place among the runs, from 0. */
  readonly index: number;
  readonly seed: number;
  /** The time that it has; `Infinity` without a time limit. */
  readonly seconds: number;
  readonly signal: { readonly aborted: boolean };
}

/**
 * Work that any thread can do. It yields a report some 20 times a second, stops itself when its
 * time is up or its signal is aborted, and returns its last report. Its input and its reports
 * cross threads by structured clone.
 */
export type Task<Input, Report> = (
  input: Input,
  run: TaskRun,
) => Iterator<Report, Report> | Promise<Iterator<Report, Report>>;

/** The kinds of task. Each module exports its `task`, and a thread loads only the one that it runs. */
const MODULES = {
  floor: () => import("../floor/floor-task.js"),
  search: () => import("../search/search-task.js"),
  split: () => import("../split/anneal-task.js"),
};

export type TaskKind = keyof typeof MODULES;

type TaskOf<Kind extends TaskKind> = Awaited<ReturnType<(typeof MODULES)[Kind]>>["task"];

export type InputOf<Kind extends TaskKind> = Parameters<TaskOf<Kind>>[0];

export type ReportOf<Kind extends TaskKind> =
  Awaited<ReturnType<TaskOf<Kind>>> extends Iterator<infer Report, unknown> ? Report : never;

/** Begins a run on this thread. */
export async function startTask(
  kind: TaskKind,
  input: unknown,
  run: TaskRun,
): Promise<Iterator<unknown, unknown>> {
  const { task } = await MODULES[kind]();
  return (task as Task<unknown, unknown>)(input, run);
}
