import {
  type Block,
  type Cell,
  type FloorPlan,
  forEachEntry,
  type Hall,
  type Machine,
  type Plant,
  placementOf,
  similarity,
} from "@cell/model";
import { areaOf, fixedBlock } from "./hall.js";
import {
  type Group,
  type Piece,
  type Places,
  type Rectangle,
  type Site,
  softPiece,
} from "./site.js";

/** A plant as the search sees it, and the way back. */
export interface Survey {
  readonly site: Site;
  planOf(places: Places): FloorPlan;
}

/** A machine of size 0 gets this share of the floor, so that the search never divides by 0. */
const POINT_SHARE = 1e-16;

/** Makes a group of each cell and of each free machine outside them, and an obstacle of each fixed one. */
export function survey(plant: Plant, cells: readonly Cell[], hall: Required<Hall>): Survey {
  const { machines } = plant;
  const flows = similarity(plant);
  const placement = placementOf(plant, cells);
  const fixed = machines.map((machine) => fixedBlock(machine, hall));
  const margin = hall.aisle / 2;
  const speck = POINT_SHARE * hall.width * hall.depth;

  const pieces = machines.map((machine, index): Piece => {
    const point = flows.start[index + 1] > flows.start[index] ? index : -1;
    const { width, depth } = machine;
    const area = Math.max(areaOf(machine), speck);
    if (width === undefined || depth === undefined) {
      return softPiece(point, area, machine.size > 0 ? hall.aspect : 1e20);
    }
    return { point, area, short: Math.min(width, depth), long: Math.max(width, depth) };
  });
  const members = cells.map((): number[] => []);
  const outside: Group[] = [];
  for (const [index, machine] of machines.entries()) {
    if (placement[index] >= 0) members[placement[index]].push(index);
    else if (!fixed[index]) {
      outside.push({ pieces: [pieces[index]], margin: areaOf(machine) > 0 ? margin : 0 });
    }
  }
  const grown = ({ x, y, width, depth }: Omit<Block, "name">): Rectangle => ({
    x: x - width / 2 - margin,
    y: y - depth / 2 - margin,
    width: width + hall.aisle,
    depth: depth + hall.aisle,
  });
  const site: Site = {
    region: grown({ ...hall, x: hall.width / 2, y: hall.depth / 2 }),
    obstacles: fixed.flatMap((block) => (block?.width && block.depth ? grown(block) : [])),
    groups: members
      .filter((inside) => inside.length > 0)
      .map((inside): Group => ({ pieces: inside.map((index) => pieces[index]), margin }))
      .concat(outside),
    flows,
    centres: Float64Array.from(fixed.flatMap((block) => [block?.x ?? 0, block?.y ?? 0])),
  };

  const planOf = (places: Places): FloorPlan => {
    const blocks = machines.map(
      (machine, index) =>
        fixed[index] ?? blockOf(machine, places.get(pieces[index]) as Rectangle, hall),
    );
    let travel = 0;
    forEachEntry(flows, (from, to, moves) => {
      const [one, other] = [blocks[from], blocks[to]];
      if (from < to) travel += moves * (Math.abs(one.x - other.x) + Math.abs(one.y - other.y));
    });
    const outlines = cells.flatMap(({ name }, cell) => {
      const inside = members[cell].map((index) => blocks[index]);
      return inside.length > 0 ? around(name, inside) : [];
    });
    return { hall, travel, cells: outlines, machines: blocks };
  };
  return { site, planOf };
}

/** A machine's block, with the exact area or shape that it was given. */
function blockOf({ name, size, width, depth }: Machine, place: Rectangle, hall: Hall): Block {
  // A point has no margin, so it may have strayed into that of the hall.
  const x = Math.min(Math.max(place.x + place.width / 2, 0), hall.width);
  const centre = { name, x, y: Math.min(Math.max(place.y + place.depth / 2, 0), hall.depth) };
  if (width !== undefined && depth !== undefined) {
    const turned = width > depth !== place.width > place.depth;
    return { ...centre, width: turned ? depth : width, depth: turned ? width : depth };
  }
  const across = size > 0 ? Math.sqrt((size * place.width) / place.depth) : 0;
  return { ...centre, width: across, depth: size > 0 ? size / across : 0 };
}

/** The smallest block that holds some others. */
function around(name: string, blocks: readonly Block[]): Block {
  let [left, right, near, far] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y, width, depth } of blocks) {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [near, far] = [Math.min(near, y - depth / 2), Math.max(far, y + depth / 2)];
  }
  return {
    name,
    x: (left + right) / 2,
    y: (near + far) / 2,
    width: right - left,
    depth: far - near,
  };
}
