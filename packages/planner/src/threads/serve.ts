import { messageOf, type Problem } from "@cell/model";
import { loadSolver } from "../solvers/solvers.js";
import { drive } from "./drive.js";
import type { Reply, Request, Task } from "./protocol.js";

const REPORT_MS = 100;

/** The inside of a search thread: give it the way to reply, and call the result with each message. */
export function serveSearches(post: (message: unknown) => void): (message: unknown) => void {
  const reply: (message: Reply) => void = post;
  const signal = { aborted: false };
  let problem: Problem;

  const search = async ({ solver: name, options, seed }: Task, endsAt: number): Promise<void> => {
    const solver = await loadSolver(name);
    const seconds = Math.max(0, endsAt - Date.now()) / 1000;
    let reported = -Infinity;
    const progress = await drive(problem, solver, { options, seed, seconds, signal }, (now) => {
      if (performance.now() < reported + REPORT_MS) return;
      reported = performance.now();
      reply({ type: "progress", progress: now });
    });
    reply({ type: "done", progress });
  };

  return (message) => {
    const request = message as Request;
    if (request.type === "problem") problem = request.problem;
    else if (request.type === "stop") signal.aborted = true;
    else {
      search(request.task, request.endsAt).catch((error: unknown) =>
        reply({ type: "error", message: messageOf(error) }),
      );
    }
  };
}
