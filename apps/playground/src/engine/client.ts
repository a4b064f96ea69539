import { type Files, type Needs, needsOf, type Study } from "../study/study.js";
import { type Reply, type Request, type Subject, type TaskContext, TaskError } from "./protocol.js";
import type * as tasks from "./tasks.js";

type Tasks = typeof tasks;
type Input<K extends keyof Tasks> = Parameters<Tasks[K]>[0];
type Output<K extends keyof Tasks> = Awaited<ReturnType<Tasks[K]>>;
type News<K extends keyof Tasks> = Parameters<Tasks[K]>[1] extends TaskContext<infer N> ? N : never;

/** How to follow a task, and to stop it. A task that is stopped still gives what it has. */
export interface Hooks<N> {
  readonly signal?: AbortSignal;
  onNews?(news: N): void;
}

/** The worker was ended because a task did not answer a stop. */
export class Abandoned extends Error {}

interface Call {
  readonly request: Request;
  receive(reply: Reply): void;
  reject(error: Error): void;
}

/** How long a stopped task may hold the worker, as a long read or one step of HiGHS can. */
const PATIENCE_MS = 5000;

const calls = new Map<number, Call>();
const keys = new WeakMap<Files, number>();
let serial = 0;
let worker: Worker | null = null;

function send(request: Request): void {
  if (!worker) {
    worker = new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => calls.get(data.id)?.receive(data);
    worker.onerror = ({ message }: ErrorEvent): void => {
      endWorker();
      const reason = message || "it could not be loaded";
      const error = new Error(`The page's worker failed (${reason}). Try again, or reload.`);
      for (const call of calls.values()) call.reject(error);
    };
  }
  worker.postMessage(request);
}

function endWorker(): void {
  worker?.terminate();
  worker = null;
}

/** The worker holds nothing that it cannot work out again, so the other tasks just start over. */
function abandon(id: number): void {
  const call = calls.get(id);
  if (!call) return;
  endWorker();
  call.reject(new Abandoned("Stopped."));
  for (const { request } of calls.values()) send(request);
}

/** Runs a task in the worker, which keeps the page itself free to answer its user. */
export function ask<K extends keyof Tasks>(
  task: K,
  input: Input<K>,
  { signal, onNews }: Hooks<News<K>> = {},
): Promise<Output<K>> {
  const id = ++serial;
  const request = { id, task, input };
  const stop = (): void => {
    if (!calls.has(id)) return;
    send({ id, task: null });
    setTimeout(() => abandon(id), PATIENCE_MS);
  };
  return new Promise((resolve, fail) => {
    const reject = (error: Error): void => {
      calls.delete(id);
      fail(error);
    };
    const receive = (reply: Reply): void => {
      if (reply.type === "failed") reject(new TaskError(reply.value));
      else if (reply.type === "news") onNews?.(reply.value as News<K>);
      else if (calls.delete(id)) resolve(reply.value as Output<K>);
    };
    calls.set(id, { request, receive, reject });
    send(request);
    if (signal?.aborted) stop();
    else signal?.addEventListener("abort", stop);
  });
}

export function subjectOf({ files, pins }: Pick<Study, "files" | "pins">, needs?: Needs): Subject {
  const key = keys.get(files) ?? ++serial;
  keys.set(files, key);
  return { key, files, pins, needs };
}

/** A study's plant, read as its rules need it. */
export function subjectUnderRules(study: Study): Subject {
  return subjectOf(study, needsOf(study.settings.rules));
}
