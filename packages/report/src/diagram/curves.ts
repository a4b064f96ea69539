import { sum } from "d3-array";
import type { Metrics } from "./metrics.js";
import type { Frame } from "./place.js";
import type { Link } from "./scene.js";

export type Point = readonly [x: number, y: number];

/** A link as a cubic Bézier curve that leaves and arrives level. */
export interface Curve extends Link {
  readonly points: readonly [Point, Point, Point, Point];
  readonly width: number;
}

/** The point of a curve at `t`, from 0 to 1. */
export function pointAt({ points }: Curve, t: number): Point {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  const along = (axis: 0 | 1): number => sum(points, (point, at) => point[axis] * weights[at]);
  return [along(0), along(1)];
}

/**
 * The height at which each link meets each of its two stops. The ends at a stop lie side by side,
 * in an order that keeps them from crossing there: loops up, lines across, loops down.
 */
function stackEnds(links: readonly Link[], stops: readonly Frame[], metrics: Metrics): number[][] {
  const ends = stops.map((): { link: number; end: number; kind: number; key: number }[] => []);
  for (const [link, { from, to }] of links.entries()) {
    for (const [end, [here, there]] of [
      [from, to],
      [to, from],
    ].entries()) {
      const rise = stops[there].y - stops[here].y;
      const kind = stops[here].facing === stops[there].facing ? Math.sign(rise) : 0;
      // The two directions between a pair run parallel.
      const lane = from < to ? 0.1 : -0.1;
      ends[here].push({ link, end, kind, key: kind === 0 ? rise + lane : lane * kind - rise });
    }
  }
  const heights = links.map(() => [0, 0]);
  for (const [stop, list] of ends.entries()) {
    list.sort((one, other) => one.kind - other.kind || one.key - other.key);
    const widths = list.map(({ link }) => metrics.thickness(links[link].moves));
    const { y, height } = stops[stop];
    const air = Math.min(4, (height - 4 - sum(widths)) / list.length);
    let top = y + (height - sum(widths) - air * list.length) / 2;
    for (const [place, { link, end }] of list.entries()) {
      heights[link][end] = top + (widths[place] + air) / 2;
      top += widths[place] + air;
    }
  }
  return heights;
}

/** Curves in the gutter, or behind the machines inside their box. Neither passes over a name. */
export function routeLinks(
  links: readonly Link[],
  where: "gutter" | "behind",
  stops: readonly Frame[],
  metrics: Metrics,
): Curve[] {
  const heights = stackEnds(links, stops, metrics);
  const outward = (stop: Frame): number => (where === "gutter" ? stop.facing : -stop.facing);
  const edge = (stop: Frame): number => stop.x + (outward(stop) > 0 ? stop.width : 0);
  const [nearest, furthest, halfway] =
    where === "gutter" ? [26, metrics.gutter * 0.95, 330] : [10, 54, 70];

  return links.map((link, index): Curve => {
    const [source, target] = [stops[link.from], stops[link.to]];
    const [x0, x1, y0, y1] = [edge(source), edge(target), ...heights[index]];
    // Longer loops swing wider, so that they nest.
    const span = Math.abs(y1 - y0);
    const swing = nearest + ((furthest - nearest) * span) / (span + halfway);
    const bend = source.facing === target.facing ? x0 + outward(source) * swing : (x0 + x1) / 2;
    const points = [
      [x0, y0],
      [bend, y0],
      [bend, y1],
      [x1, y1],
    ] as const;
    return { ...link, points, width: metrics.thickness(link.moves) };
  });
}
