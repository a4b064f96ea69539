import type { OptionValues, Problem, Progress } from "@cell/model";
import type { SearchName } from "../solvers/solvers.js";

/** One run of a search, which gives the same answer on whichever thread takes it. */
export interface Task {
  readonly solver: SearchName;
  readonly options: OptionValues;
  readonly seed: number;
}

export type Request =
  | { readonly type: "problem"; readonly problem: Problem }
  /** `endsAt` is in `Date.now()` terms, so that a thread's start-up counts against its time. */
  | { readonly type: "task"; readonly task: Task; readonly endsAt: number }
  | { readonly type: "stop" };

export type Reply =
  | { readonly type: "progress" | "done"; readonly progress: Progress }
  | { readonly type: "error"; readonly message: string };

/** A worker thread or a Web Worker, as the planner sees it. */
export interface Thread {
  /** Sends it a message, by structured clone. */
  postMessage(message: unknown): void;
  /** Ends it at once. */
  terminate(): unknown;
}

/** Where a thread's messages go, and the news of its death. */
export interface ThreadListener {
  /** Call this with each message that the thread posts. */
  onMessage(message: unknown): void;
  /** Call this if the thread fails or exits. */
  onError(error: unknown): void;
}

/** Starts a thread whose script passes its messages to {@link serveSearches}. */
export type SpawnThread = (listener: ThreadListener) => Thread;
