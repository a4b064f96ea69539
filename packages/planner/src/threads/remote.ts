import type { Problem, Progress } from "@cell/model";
import type { Reply, Request, SpawnThread, Task, Thread } from "./protocol.js";

const POLL_MS = 25;
/** How long a thread may stay silent once it should have stopped, and before that. */
const SILENCE_MS = { stopping: 1500, searching: 60_000 };

/** Another thread, which runs one task at a time. A task on a dead or silent thread rejects. */
export class RemoteSearch {
  private readonly thread: Thread;
  private onReply: (reply: Reply) => void = () => {};
  private onDeath: (error: unknown) => void = () => {};

  constructor(spawn: SpawnThread, problem: Problem) {
    this.thread = spawn({
      onMessage: (message) => this.onReply(message as Reply),
      onError: (error) => this.onDeath(error),
    });
    this.send({ type: "problem", problem });
  }

  run(
    task: Task,
    seconds: number,
    signal: { readonly aborted: boolean },
    onProgress: (progress: Progress) => void,
  ): Promise<Progress> {
    const endsAt = Date.now() + seconds * 1000;
    let timer: ReturnType<typeof setInterval>;
    return new Promise<Progress>((resolve, reject) => {
      // Counted in polls, not by the clock, which also runs while this thread is busy or asleep.
      let silence = 0;
      let stopping = false;
      timer = setInterval(() => {
        if (!stopping && (signal.aborted || Date.now() > endsAt)) {
          stopping = true;
          silence = 0;
          this.send({ type: "stop" });
        }
        silence += POLL_MS;
        if (silence > SILENCE_MS[stopping ? "stopping" : "searching"]) {
          reject(new Error("it stopped answering"));
        }
      }, POLL_MS);
      this.onDeath = reject;
      this.onReply = (reply) => {
        silence = 0;
        if (reply.type === "error") reject(new Error(reply.message));
        else if (reply.type === "done") resolve(reply.progress);
        else onProgress(reply.progress);
      };
      this.send({ type: "task", task, endsAt });
    }).finally(() => clearInterval(timer));
  }

  close(): void {
    this.thread.terminate();
  }

  private send(request: Request): void {
    this.thread.postMessage(request);
  }
}
