import type { Reply, Request, SpawnThread, Thread } from "./protocol.js";
import type { TaskKind, TaskRun } from "./tasks.js";

const POLL_MS = 25;
/** How long a thread may stay silent once it should have stopped, and before that. */
const SILENCE_MS = { stopping: 1500, searching: 60_000 };

/** Another thread, which does one run at a time. A run on a dead or silent thread rejects. */
export class RemoteThread {
  private readonly thread: Thread;
  private onReply: (reply: Reply) => void = () => {};
  private onDeath: (error: unknown) => void = () => {};

  constructor(spawn: SpawnThread, kind: TaskKind, input: unknown) {
    this.thread = spawn({
      onMessage: (message) => this.onReply(message as Reply),
      onError: (error) => this.onDeath(error),
    });
    this.send({ type: "task", kind, input });
  }

  run(
    { index, seed, seconds, signal }: TaskRun,
    onReport: (report: unknown) => void,
  ): Promise<unknown> {
    const endsAt = Date.now() + seconds * 1000;
    let timer: ReturnType<typeof setInterval>;
    return new Promise((resolve, reject) => {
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
        else if (reply.type === "done") resolve(reply.report);
        else onReport(reply.report);
      };
      this.send({ type: "run", index, seed, endsAt });
    }).finally(() => clearInterval(timer));
  }

  close(): void {
    this.thread.terminate();
  }

  private send(request: Request): void {
    this.thread.postMessage(request);
  }
}
