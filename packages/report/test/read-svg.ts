import { SaxesParser } from "saxes";
import { textWidth } from "../src/fit-text.js";

export interface Label {
  text: string;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Parses a picture as strict XML, and gives its tags, its tips and the box of each label. */
export function readSvg(source: string) {
  const parser = new SaxesParser();
  const open: { name: string; x: number; y: number; attributes: Record<string, string> }[] = [];
  const picture = {
    width: 0,
    height: 0,
    tags: new Set<string>(),
    tips: [] as string[],
    labels: [] as Label[],
  };
  parser.on("opentag", ({ name, attributes }) => {
    const [, x = 0, y = 0] = /translate\((\S+) (\S+)\)/.exec(attributes.transform ?? "") ?? [];
    const parent = open.at(-1) ?? { x: 0, y: 0 };
    open.push({ name, attributes, x: parent.x + Number(x), y: parent.y + Number(y) });
    picture.tags.add(name);
    if (name === "svg")
      Object.assign(picture, { width: +attributes.width, height: +attributes.height });
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (text) => {
    const { name, x, y, attributes } = open[open.length - 1];
    if (name === "title") picture.tips.push(text);
    if (name !== "text") return;
    const size = Number(attributes["font-size"]);
    const width = textWidth(text, { size, bold: "font-weight" in attributes });
    const left =
      x + Number(attributes.x) - width * ({ middle: 0.5, end: 1 }[attributes["text-anchor"]] ?? 0);
    const baseline = y + Number(attributes.y);
    picture.labels.push({
      text,
      left,
      right: left + width,
      top: baseline - 0.8 * size,
      bottom: baseline + 0.2 * size,
    });
  });
  parser.write(source).close();
  return picture;
}

/** The labels that leave the picture or touch another. */
export function collisions({ labels, width, height }: ReturnType<typeof readSvg>): string[] {
  return labels.flatMap((one, at) => [
    ...(one.left >= 0 && one.top >= 0 && one.right <= width && one.bottom <= height
      ? []
      : [one.text]),
    ...labels
      .slice(at + 1)
      .filter(
        (b) => one.left < b.right && b.left < one.right && one.top < b.bottom && b.top < one.bottom,
      )
      .map((other) => `${one.text} | ${other.text}`),
  ]);
}
