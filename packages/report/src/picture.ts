import { DOUBT } from "@cell/analysis/internal";
import { FONT, type Type, wrap } from "./fit-text.js";
import { type Content, type Markup, markup } from "./markup.js";
import type { Palette, ThemeName } from "./theme.js";

/** How to draw a picture. */
export interface PictureOptions {
  /** Default "light". */
  readonly theme?: ThemeName;
  /** Put the finding above it, and a margin around it, as for a slide. Default true. */
  readonly heading?: boolean;
}

/** A piece of SVG with its top left corner at the origin. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly body: Content;
}

/** How a text is set. */
export interface Style extends Type {
  readonly fill: string;
  readonly anchor?: "middle" | "end";
}

/** One line of text, centred on `y`. Placed by its baseline, which every slide program honours. */
export function text(x: number, y: number, words: string, style: Style): Markup {
  const { size, fill, bold, anchor } = style;
  return markup`<text x="${x}" y="${y + size * 0.35}" font-size="${size}" fill="${fill}"${bold && markup` font-weight="700"`}${anchor && markup` text-anchor="${anchor}"`}>${words}</text>`;
}

/** Text wrapped to a width. */
export function paragraph(words: string, width: number, style: Style): Picture {
  const lines = words === "" ? [] : wrap(words, width, style, 8);
  const pitch = style.size * 1.35;
  const body = lines.map((line, place) => text(0, (place + 0.5) * pitch, line, style));
  return { width, height: lines.length * pitch, body };
}

/** Pictures one below the other, or side by side. Empty ones take no room. */
export function join(way: "down" | "across", gap: number, pictures: readonly Picture[]): Picture {
  let [width, height, offset] = [0, 0, 0];
  const body = pictures.map((picture) => {
    if (picture.height === 0) return null;
    const [x, y] = way === "down" ? [0, offset] : [offset, 0];
    offset += gap + (way === "down" ? picture.height : picture.width);
    width = Math.max(width, x + picture.width);
    height = Math.max(height, y + picture.height);
    return markup`<g transform="translate(${x} ${y})">${picture.body}</g>`;
  });
  return { width, height, body };
}

/** The words above a picture. */
export interface Heading {
  readonly headline: string;
  readonly details: readonly string[];
  readonly proof?: string;
  readonly doubts: readonly string[];
}

/** A narrower heading would take more lines than a paragraph may have. */
const HEADING_WIDTH = 520;

/** A picture under a finding, with each doubt in the colour of a warning. */
export function headed(picture: Picture, heading: Heading, palette: Palette): Picture {
  const { headline, details, proof = "", doubts } = heading;
  const width = Math.max(picture.width, HEADING_WIDTH);
  const words = join("down", 4, [
    paragraph(headline, width, { size: 21, bold: true, fill: palette.ink }),
    paragraph([...details, proof].join(" ").trim(), width, { size: 13, fill: palette.muted }),
    ...doubts.map((doubt) =>
      paragraph(`${DOUBT}: ${doubt}`, width, { size: 13, bold: true, fill: palette.crossing }),
    ),
  ]);
  return join("down", 22, [words, picture]);
}

/** A whole SVG element, on its own paper. It has no ids or styles, so any number can share a page. */
export function svg(picture: Picture, label: string, palette: Palette, margin: number): Markup {
  const [width, height] = [picture.width, picture.height].map((n) => Math.ceil(n + 2 * margin));
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="${label}" font-family="${FONT}"><rect width="${width}" height="${height}" fill="${palette.paper}"/><g transform="translate(${margin} ${margin})">${picture.body}</g></svg>`;
}
