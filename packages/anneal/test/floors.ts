import { createLayout, createRandom, type Problem } from "@cell/model";
import { construct, repair } from "@cell/repair";
import { problems } from "@cell/testkit";
import fc from "fast-check";
import { Floor } from "../src/floor.js";
import type { Links } from "../src/links.js";
import { measure } from "../src/material.js";
import { createTools } from "../src/tools.js";
import { raiseWalls } from "../src/wall-control.js";

export const seededProblems = fc
  .tuple(problems({ minMachines: 2, maxMachines: 14 }), fc.nat())
  .map(([{ problem }, seed]) => ({ problem, seed }));

/** A valid layout; the case is skipped where there is none. */
export function someLayout(problem: Problem, seed: number) {
  const mended = repair(problem, construct(problem, createRandom(seed)));
  fc.pre(mended.status === "valid");
  return createLayout(problem, mended.assignment);
}

/** A valid layout between soft walls with random prices and springs. */
export function someFloor(problem: Problem, seed: number, simd: boolean) {
  const layout = someLayout(problem, seed);
  const material = measure(problem, layout.cellCount);
  const tools = createTools(createRandom(seed), simd);
  const floor = new Floor(material, Math.min(problem.maxCells, layout.cellCount + 2), tools.kernel);
  floor.arrange(layout.assignment);
  raiseWalls(floor);
  const random = createRandom(seed);
  const force = material.usualHeat / material.meanSize;
  for (let cell = 0; cell < floor.cellCount; cell++) {
    floor.walls.set(
      cell,
      force * (random.float() - 0.5),
      (force / material.meanSize) * (0.2 + random.float()),
    );
  }
  return { floor, material, tools };
}

/** The flow inside cells, counted from nothing. */
export function recount({ start, neighbour, weight }: Links, cellOf: Int32Array) {
  let flow = 0;
  for (const [node, cell] of cellOf.entries()) {
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      if (cellOf[neighbour[entry]] === cell) flow += weight[entry] / 2;
    }
  }
  return flow;
}
