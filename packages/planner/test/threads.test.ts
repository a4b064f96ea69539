import { expect, test, vi } from "vitest";
import { plan, serveSearches } from "../src/index.js";
import { tangle } from "./plants.js";

const PLANT = tangle(90);
const QUICK = { options: { effort: 0.02, proof: 0 } };

/** A thread in this process, with messages cloned as they would be. */
function spawnThread({ onMessage }) {
  const receive = serveSearches((reply) => onMessage(structuredClone(reply)));
  return { postMessage: (request) => receive(structuredClone(request)), terminate: vi.fn() };
}

test("one seed gives one answer on any number of threads", async () => {
  const { cells, work } = await plan(PLANT, QUICK);
  for (const threads of [2, 5]) {
    const spawn = vi.fn(spawnThread);
    expect(await plan(PLANT, { ...QUICK, threads, spawnThread: spawn })).toMatchObject({
      cells,
      work,
      warnings: [],
    });
    expect(spawn).toHaveBeenCalled();
    for (const { value } of spawn.mock.results) expect(value.terminate).toHaveBeenCalled();
  }
});

test("a small plant starts no thread", async () => {
  const spawn = vi.fn(spawnThread);
  await plan(tangle(30), { ...QUICK, threads: 4, spawnThread: spawn });
  expect(spawn).not.toHaveBeenCalled();
});

test("threads share the flows instead of copying them", async () => {
  const postMessage = vi.fn();
  const spy = (listener) => {
    const thread = spawnThread(listener);
    return { ...thread, postMessage: postMessage.mockImplementation(thread.postMessage) };
  };
  await plan(PLANT, { ...QUICK, threads: 2, spawnThread: spy });
  expect(postMessage.mock.calls[0][0].input.problem.flows.weight.buffer).toBeInstanceOf(
    SharedArrayBuffer,
  );
});

test("a thread that dies gives a warning and the same answer", async () => {
  const dying = ({ onError }) => ({
    postMessage: () => queueMicrotask(() => onError(new Error("out of memory"))),
    terminate() {},
  });
  const result = await plan(PLANT, { ...QUICK, threads: 2, spawnThread: dying });
  expect(result.warnings).toEqual([expect.stringContaining("out of memory")]);
  const { cells, work } = await plan(PLANT, QUICK);
  expect(result).toMatchObject({ cells, work });
});

test("a thread that falls silent does not hang a timed search", async () => {
  const silent = () => ({ postMessage() {}, terminate() {} });
  const result = await plan(PLANT, { solver: "tabu", seconds: 1, threads: 2, spawnThread: silent });
  expect(result.warnings).toEqual([expect.stringContaining("stopped answering")]);
});
