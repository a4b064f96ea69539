import type { Floor } from "./floor.js";

interface Merger {
  readonly host: number;
  readonly guest: number;
  readonly flow: number;
}

/**
 * Merges cells that fit together, those with most flow between them first. That always gains, but
 * single nodes cannot get there, since each would first have to leave its own cell behind.
 */
export function mergeCells(floor: Floor): void {
  const { members, walls, problem } = floor;
  for (const { host, guest } of listMergers(floor).sort((one, other) => other.flow - one.flow)) {
    if (members[host].length === 0) continue;
    if (walls.load[host] + walls.load[guest] > problem.maxSize) continue;
    if (!members[guest].every((node) => floor.admits(host, node, -1))) continue;
    const open = members.reduce((count, nodes) => count + Math.sign(nodes.length), 0);
    if (open <= problem.minCells) return;
    for (const node of [...members[guest]]) floor.move(node, host);
  }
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
