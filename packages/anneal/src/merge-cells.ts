import type { Floor } from "./floor.js";

interface Merger {
  readonly host: number;
  readonly guest: number;
  readonly flow: number;
}

/**
 * Merges cells that fit together, those with most flow between them first. That always gains, but
 * single nodes cannot get there, since each would first have to leave its own cell behind.
 * Tells whether any were merged.
 */
export function mergeCells(floor: Floor): boolean {
  const { members, walls, problem } = floor;
  const before = members.filter((nodes) => nodes.length > 0).length;
  if (before === problem.minCells) return false;
  let open = before;
  for (const { host, guest } of listMergers(floor).sort((one, other) => other.flow - one.flow)) {
    if (members[host].length === 0 || members[guest].length === 0) continue;
    if (walls.load[host] + walls.load[guest] > problem.maxSize) continue;
    if (!members[guest].every((node) => floor.admits(host, node, -1))) continue;
    if (open === problem.minCells) break;
    for (const node of [...members[guest]]) floor.relocate(node, host);
    open--;
  }
  return open < before;
}

function listMergers({ members, links, cellOf, walls, problem }: Floor): Merger[] {
  const mergers: Merger[] = [];
  for (const [host, nodes] of members.entries()) {
    const room = problem.maxSize - walls.load[host];
    const flows = new Map<number, number>();
    for (const node of nodes) {
      for (let entry = links.start[node]; entry < links.start[node + 1]; entry++) {
        const guest = cellOf[links.neighbour[entry]];
        if (guest <= host || walls.load[guest] > room) continue;
        flows.set(guest, (flows.get(guest) ?? 0) + links.weight[entry]);
      }
    }
    for (const [guest, flow] of flows) mergers.push({ host, guest, flow });
  }
  return mergers;
}
