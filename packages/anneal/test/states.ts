import { createLayout, createRandom, type Problem } from "@cell/model";
import { construct, repair } from "@cell/repair";
import { problems } from "@cell/testkit";
import fc from "fast-check";
import { setSoftLimits } from "../src/schedule/penalty-control.js";
import { scale } from "../src/state/scaled-problem.js";
import { State } from "../src/state/state.js";
import type { WholeFlows } from "../src/state/whole-flows.js";
import { createTools } from "../src/support/tools.js";

export const seededProblems = fc
  .tuple(problems({ minMachines: 2, maxMachines: 14 }), fc.nat())
  .map(([{ problem }, seed]) => ({ problem, seed }));

/** A valid layout; the case is skipped where there is none. */
export function someLayout(problem: Problem, seed: number) {
  const mended = repair(problem, construct(problem, createRandom(seed)));
  fc.pre(mended.status === "valid");
  return createLayout(problem, mended.assignment);
}

/** A valid layout under soft size limits with random prices and stiffness. */
export function someState(problem: Problem, seed: number, simd: boolean) {
  const layout = someLayout(problem, seed);
  const scaled = scale(problem, layout.cellCount);
  const tools = createTools(createRandom(seed), simd);
  const state = new State(scaled, Math.min(problem.maxCells, layout.cellCount + 2), tools.kernel);
  state.arrange(layout.assignment);
  setSoftLimits(state);
  const random = createRandom(seed);
  const force = scaled.usualTemperature / scaled.meanSize;
  for (let cell = 0; cell < state.cellCount; cell++) {
    state.penalties.set(
      cell,
      force * (random.float() - 0.5),
      (force / scaled.meanSize) * (0.2 + random.float()),
    );
  }
  return { state, scaled, tools };
}

/** The flow inside cells, counted from nothing. */
export function recount({ start, neighbour, weight }: WholeFlows, cellOf: Int32Array) {
  let flow = 0;
  for (const [node, cell] of cellOf.entries()) {
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      if (cellOf[neighbour[entry]] === cell) flow += weight[entry] / 2;
    }
  }
  return flow;
}
