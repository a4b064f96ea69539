import { shorten, type Type, textWidth, wrap } from "../fit-text.js";
import { type Frame, overlap } from "./view.js";

/** A name, and the frame that it fills. */
export interface Label extends Frame {
  readonly lines: readonly string[];
  readonly type: Type;
  /** It reads upwards. */
  readonly turned: boolean;
}

/** Something to name. */
export interface Named {
  readonly frame: Frame;
  readonly name: string;
}

/** The distance between lines of text, in ems. */
export const PITCH = 1.15;
const SIZES = [11, 10, 9, 8];
const MOST_LINES = 3;
const LONGEST_BESIDE = 110;
/** Looking for room beside a machine takes time in proportion to the square of their number. */
const MOST_BESIDE = 600;

function centred(frame: Frame, lines: string[], type: Type, turned: boolean): Label {
  const length = Math.max(...lines.map((line) => textWidth(line, type))) + 3;
  const breadth = lines.length * PITCH * type.size + 1;
  const [width, height] = turned ? [breadth, length] : [length, breadth];
  const [x, y] = [frame.x + (frame.width - width) / 2, frame.y + (frame.height - height) / 2];
  return { x, y, width, height, lines, type, turned };
}

/** The name inside its frame, broken into lines and shortened as needed; null if not a letter fits. */
function inside({ frame, name }: Named, size: number, turned: boolean): Label | null {
  const [length, breadth] = turned ? [frame.height, frame.width] : [frame.width, frame.height];
  const most = Math.min(MOST_LINES, Math.floor((breadth - 1) / (PITCH * size)));
  if (most < 1 || length < size + 4) return null;
  return centred(frame, wrap(name, length - 4, { size }, most), { size }, turned);
}

/** The whole name inside its frame, as large as it fits, and level where it can be. */
function wholeInside(named: Named): Label | null {
  for (const turned of [false, true]) {
    for (const size of SIZES) {
      const label = inside(named, size, turned);
      if (label?.lines.join(" ") === named.name) return label;
    }
  }
  return null;
}

/** Places for a name on each side of its frame. Turned, it fits outside the wall at a dock. */
function beside({ frame, name }: Named): Label[] {
  const type = { size: 10 };
  return [false, true].flatMap((turned) => {
    const label = centred(frame, [shorten(name, LONGEST_BESIDE, type)], type, turned);
    return [
      { ...label, y: frame.y + frame.height + 1 },
      { ...label, y: frame.y - label.height - 1 },
      { ...label, x: frame.x + frame.width + 2 },
      { ...label, x: frame.x - label.width - 2 },
    ];
  });
}

/** Places for a cell's name: on its edges, from outside to inside, and from left to right. */
function onEdge({ frame, name }: Named): Label[] {
  const type = { size: 10, bold: true };
  const words = shorten(name, Math.max(frame.width - 8, 44), type);
  const label = centred(frame, [words], type, false);
  const [width, { height }] = [label.width + 4, label];
  const [top, bottom] = [frame.y, frame.y + frame.height];
  return [top - height, top, bottom, bottom - height].flatMap((y) =>
    [0, 1, 0.5].map((share) => ({
      ...label,
      width,
      x: frame.x + share * (frame.width - width),
      y,
    })),
  );
}

/**
 * Labels for machines and cells, within `bounds`, of which no two touch. A name that finds no room
 * gets null. A name never stands on another machine or cell, where it would be read as that one's.
 */
export function placeLabels(
  machines: readonly Named[],
  cells: readonly Named[],
  bounds: Frame,
): { machines: (Label | null)[]; cells: (Label | null)[] } {
  const taken: Label[] = [];
  const take = (options: readonly (Label | null)[], own?: Named, rivals: readonly Named[] = []) => {
    const label = options.find(
      (one) =>
        one &&
        one.x >= bounds.x &&
        one.y >= bounds.y &&
        one.x + one.width <= bounds.x + bounds.width &&
        one.y + one.height <= bounds.y + bounds.height &&
        !taken.some((other) => overlap(one, other)) &&
        !rivals.some((rival) => rival !== own && overlap(one, rival.frame)),
    );
    if (label) taken.push(label);
    return label ?? null;
  };
  const whole = machines.map((machine) => take([wholeInside(machine)]));
  const titles = cells.map((cell) => take(onEdge(cell), cell, cells));
  const rest = machines.map((machine, index) => {
    if (whole[index]) return whole[index];
    const near = machines.length <= MOST_BESIDE && take(beside(machine), machine, machines);
    const cut = () => inside(machine, 8, machine.frame.height > 1.3 * machine.frame.width);
    return near || take([cut()].filter((label) => label && /[^…]{2}/.test(label.lines[0])));
  });
  return { machines: rest, cells: titles };
}
