// All that the page may ask of its worker. The opening view needs only the first three, so the code
// of the others is fetched when they are first asked for.
export { drawFlow } from "./pictures.js";
export { read } from "./plants.js";
export { profile } from "./profiles.js";

type Task = (...args: never[]) => unknown;

/** The tasks of a module that is not loaded yet. */
function onDemand<M>(load: () => Promise<M>): M {
  const task =
    (name: keyof M): Task =>
    async (...args) =>
      ((await load())[name] as Task)(...args);
  return new Proxy({}, { get: (_, name) => task(name as keyof M) }) as M;
}

export const { describeLoads, drawCurve, drawFloor, listSteps } = onDemand(
  () => import("./details.js"),
);
export const { move, offerMoves, score } = onDemand(() => import("./editing.js"));
export const { openStudy, render, renderCurve, saveStudy } = onDemand(() => import("./files.js"));
export const { recordNetwork } = onDemand(() => import("./network.js"));
export const { race } = onDemand(() => import("./race.js"));
export const { describe, placeCells, solve, sweepLimit } = onDemand(() => import("./searching.js"));
