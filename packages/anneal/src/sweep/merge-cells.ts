import type { State } from "../state/state.js";

interface Merger {
  readonly kept: number;
  readonly joining: number;
  readonly flow: number;
}

/**
 * Merges cells that fit together, those with most flow between them first. That always gains, but
 * single nodes cannot get there, since each would first have to leave its own cell behind.
 * Tells whether any were merged.
 */
export function mergeCells(state: State): boolean {
  const { members, loads, problem } = state;
  const before = state.openCells;
  if (before === problem.minCells) return false;
  for (const { kept, joining } of listMergers(state).sort((one, other) => other.flow - one.flow)) {
    if (members[kept].length === 0 || members[joining].length === 0) continue;
    if (loads[kept] + loads[joining] > problem.maxSize) continue;
    if (!members[joining].every((node) => state.allows(kept, node))) continue;
    if (state.openCells === problem.minCells) break;
    for (const node of [...members[joining]]) state.moveTo(node, kept);
  }
  return state.openCells < before;
}

function listMergers({ members, flows, cellOf, loads, problem }: State): Merger[] {
  const mergers: Merger[] = [];
  for (const [kept, nodes] of members.entries()) {
    const room = problem.maxSize - loads[kept];
    const flowTo = new Map<number, number>();
    for (const node of nodes) {
      for (let entry = flows.start[node]; entry < flows.start[node + 1]; entry++) {
        const joining = cellOf[flows.neighbour[entry]];
        if (joining <= kept || loads[joining] > room) continue;
        flowTo.set(joining, (flowTo.get(joining) ?? 0) + flows.weight[entry]);
      }
    }
    for (const [joining, flow] of flowTo) mergers.push({ kept, joining, flow });
  }
  return mergers;
}
