import { type Cell, type Plant, placementOf } from "@cell/model";
import { type Part, partsOf } from "./parts.js";

/**
 * The home cell of each part: where most of its visits to machines are, its orders weighted by
 * their demand. On a tie, the smaller cell, which leaves fewer voids, then the one visited first.
 * −1 for a part that visits no cell.
 */
export function homeCells(
  parts: readonly Part[],
  placement: Int32Array,
  count: number,
): Int32Array {
  const members = new Int32Array(count);
  for (const cell of placement) if (cell >= 0) members[cell]++;
  const visits = new Int32Array(count);
  const weighted = new Float64Array(count);
  const visited = new Int32Array(count);
  const homes = new Int32Array(parts.length);

  for (let part = 0; part < parts.length; part++) {
    let found = 0;
    for (const { machines, demand, unordered } of parts[part].routes) {
      for (let step = 0; step < machines.length; step++) {
        const machine = machines[step];
        const cell = placement[machine];
        const repeat = unordered
          ? machines.indexOf(machine) < step
          : step > 0 && machines[step - 1] === machine;
        if (cell < 0 || repeat) continue;
        if (visits[cell]++ === 0) visited[found++] = cell;
        weighted[cell] += demand;
      }
    }
    let home = found > 0 ? visited[0] : -1;
    for (let place = 1; place < found; place++) {
      const cell = visited[place];
      const lead =
        weighted[cell] - weighted[home] ||
        visits[cell] - visits[home] ||
        members[home] - members[cell];
      if (lead > 0) home = cell;
    }
    homes[part] = home;
    for (let place = 0; place < found; place++) {
      visits[visited[place]] = 0;
      weighted[visited[place]] = 0;
    }
  }
  return homes;
}

/**
 * For each cell, the parts whose home it is: those that make most of their visits to machines
 * there. A part that visits only machines outside all cells is in no family.
 */
export function partFamilies(plant: Plant, cells: readonly Cell[]): string[][] {
  const parts = partsOf(plant);
  const homes = homeCells(parts, placementOf(plant, cells), cells.length);
  const families = cells.map((): string[] => []);
  for (let part = 0; part < parts.length; part++) {
    if (homes[part] >= 0) families[homes[part]].push(parts[part].name);
  }
  return families;
}
