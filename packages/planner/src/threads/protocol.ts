import type { TaskKind } from "./tasks.js";

/** The first message to a thread, which holds what all its runs share. */
export interface TaskRequest {
  readonly type: "task";
  readonly kind: TaskKind;
  readonly input: unknown;
}

export interface RunRequest {
  readonly type: "run";
  readonly index: number;
  readonly seed: number;
  /** In the terms of `Date.now()`, so that a thread's start-up counts against its time. */
  readonly endsAt: number;
}

export type Request = TaskRequest | RunRequest | { readonly type: "stop" };

export type Reply =
  | { readonly type: "progress" | "done"; readonly report: unknown }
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
