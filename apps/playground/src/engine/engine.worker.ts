import { ReadError } from "@cell/io";
import { messageOf } from "@cell/model/internal";
import { type Failure, type Reply, type Request, type TaskContext, TaskError } from "./protocol.js";
import * as tasks from "./tasks.js";

type Task = (input: unknown, context: TaskContext<unknown>) => Promise<unknown>;

const running = new Map<number, AbortController>();
const reply = (message: Reply): void => postMessage(message);

function failureOf(error: unknown): Failure {
  if (error instanceof TaskError) return error.failure;
  const message = messageOf(error);
  return error instanceof ReadError
    ? { message, cause: "file", details: error.details }
    : { message };
}

addEventListener("message", async ({ data: request }: MessageEvent<Request>): Promise<void> => {
  const { id } = request;
  if (request.task === null) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const task = (tasks as unknown as Record<string, Task>)[request.task];
    const report = (value: unknown): void => reply({ id, type: "news", value });
    const value = await task(request.input, { signal: controller.signal, report });
    reply({ id, type: "done", value });
  } catch (error) {
    reply({ id, type: "failed", value: failureOf(error) });
  } finally {
    running.delete(id);
  }
});
