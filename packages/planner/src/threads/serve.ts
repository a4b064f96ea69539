import { messageOf } from "@cell/model/internal";
import { drive } from "./drive.js";
import type { Reply, Request, RunRequest, TaskRequest } from "./protocol.js";
import { startTask } from "./tasks.js";

const REPORT_MS = 100;

/** The inside of a search thread: give it the way to reply, and call the result with each message. */
export function serveSearches(post: (message: unknown) => void): (message: unknown) => void {
  const reply: (message: Reply) => void = post;
  const signal = { aborted: false };
  let task: TaskRequest;

  const run = async ({ index, seed, endsAt }: RunRequest): Promise<void> => {
    const seconds = Math.max(0, endsAt - Date.now()) / 1000;
    const steps = await startTask(task.kind, task.input, { index, seed, seconds, signal });
    let reported = -Infinity;
    const last = await drive(steps, (report) => {
      if (performance.now() < reported + REPORT_MS) return;
      reported = performance.now();
      reply({ type: "progress", report });
    });
    reply({ type: "done", report: last });
  };

  return (message) => {
    const request = message as Request;
    if (request.type === "task") task = request;
    else if (request.type === "stop") signal.aborted = true;
    else run(request).catch((error) => reply({ type: "error", message: messageOf(error) }));
  };
}
