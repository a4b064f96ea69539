import type { ReadErrorDetails } from "@cell/io";
import type { Rules } from "@cell/model";
import type { Files, Needs, Pin } from "../study/study.js";

/** The plant that a task is about. Files with equal keys and needs are read only once. */
export interface Subject {
  readonly key: number;
  readonly files: Files;
  readonly pins: readonly Pin[];
  readonly needs?: Needs;
}

/** One run of a solver for the Learn views. */
export interface Trial {
  readonly subject: Subject;
  readonly rules: Rules;
  readonly seed: number;
}

/** What a task gets besides its input. */
export interface TaskContext<News = never> {
  readonly signal: { readonly aborted: boolean };
  /** Tells the page how the task is going. */
  report(news: News): void;
}

/** The part of the page that an error is about. */
export type Cause = "file" | "study" | "rules" | "costs" | "search" | "curve" | "floor" | "page";

/** An error as plain data, which survives the way from a worker. */
export interface Failure {
  readonly message: string;
  readonly cause?: Cause;
  readonly details?: ReadErrorDetails;
}

export type Request =
  | { readonly id: number; readonly task: string; readonly input: unknown }
  | { readonly id: number; readonly task: null };

export type Reply =
  | { readonly id: number; readonly type: "news" | "done"; readonly value: unknown }
  | { readonly id: number; readonly type: "failed"; readonly value: Failure };

/** A {@link Failure} that can be thrown. */
export class TaskError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}
