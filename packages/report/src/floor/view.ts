import type { Block } from "@cell/model";
import { max, median, min } from "d3-array";
import type { Floor } from "./floors.js";

/** A rectangle on the page, by its top left corner, in pixels. */
export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The part of a floor that is drawn, in the floor's own unit. */
interface Extent {
  readonly left: number;
  readonly near: number;
  readonly width: number;
  readonly depth: number;
  /** It is the hall, from wall to wall. */
  readonly whole: boolean;
}

/** How a floor maps to pixels. As in CAD, y runs upwards. */
export interface View extends Extent {
  readonly scale: number;
  readonly frame: Frame;
  frameOf(block: Omit<Block, "name">): Frame;
}

/** The longer side of a floor, in pixels. Between the two, a usual machine gets `MACHINE_SIDE`. */
const [SMALLEST, LARGEST] = [540, 2000];
const MACHINE_SIDE = 44;

/** A view of each floor, all to one scale. */
export function viewsOf(floors: readonly Floor[]): View[] {
  const inUse = floors.map(extentInUse);
  const used = max(inUse, ({ width, depth }) => Math.max(width, depth)) as number;
  const extents = floors.map((floor, at) => wholeHall(floor, used) ?? inUse[at]);
  const longest = max(extents, ({ width, depth }) => Math.max(width, depth)) as number;
  const { stands } = floors[floors.length - 1];
  const usual =
    median(stands, ({ width, depth, count }) => Math.sqrt((width * depth) / count)) ?? 0;
  // Few machines on a large floor have room for their names beside them.
  const roomy = (2 * MACHINE_SIDE * Math.sqrt(stands.length) * longest) / used;
  const wanted = Math.min(longest * (MACHINE_SIDE / usual), roomy, LARGEST);
  const scale = Math.max(SMALLEST, wanted) / longest;
  return extents.map((extent) => ({
    ...extent,
    scale,
    frame: { x: 0, y: 0, width: extent.width * scale, height: extent.depth * scale },
    frameOf: ({ x, y, width, depth }) => ({
      x: (x - width / 2 - extent.left) * scale,
      y: (extent.near + extent.depth - y - depth / 2) * scale,
      width: width * scale,
      height: depth * scale,
    }),
  }));
}

/** The hall; null where the machines stand in a small part of it, or beyond its walls. */
function wholeHall({ hall, stands }: Floor, used: number): Extent | null {
  if (!hall || used < 0.3 * Math.max(hall.width, hall.depth)) return null;
  const within = stands.every(({ x, y }) => x <= hall.width && y <= hall.depth);
  return within ? { left: 0, near: 0, width: hall.width, depth: hall.depth, whole: true } : null;
}

/** What the machines cover, with a border. */
function extentInUse({ stands }: Floor): Extent {
  const span = (centre: "x" | "y", side: "width" | "depth"): [number, number] => [
    min(stands, (one) => one[centre] - one[side] / 2) as number,
    max(stands, (one) => one[centre] + one[side] / 2) as number,
  ];
  const [[left, right], [near, far]] = [span("x", "width"), span("y", "depth")];
  const border = 0.06 * Math.max(right - left, far - near) || 1;
  return {
    left: left - border,
    near: near - border,
    width: right - left + 2 * border,
    depth: far - near + 2 * border,
    whole: false,
  };
}

/** Whether two frames share more than an edge. */
export function overlap(one: Frame, other: Frame): boolean {
  return (
    one.x < other.x + other.width - 0.01 &&
    other.x < one.x + one.width - 0.01 &&
    one.y < other.y + other.height - 0.01 &&
    other.y < one.y + one.height - 0.01
  );
}
