import type { Block, FloorPlan } from "@cell/model";
import { printable } from "@cell/model/internal";

/** The layers, with their colours in AutoCAD's index: 7 is black or white, 5 blue and 8 grey. */
const LAYERS = { HALL: 7, CELLS: 5, MACHINES: 8, LABELS: 7 };
/** A generous width of a letter in CAD's standard font, as a share of its height. */
const LETTER = 0.95;
/** A text entity holds no more characters than this. */
const LONGEST_TEXT = 255;

/**
 * A name that CAD shows as it is. CAD reads `%%`, `%<`, `^` and `\U+` as codes, and a line break
 * would end the value.
 */
function plainText(name: string): string {
  const letters = [...printable(name)];
  const shown =
    letters.length > LONGEST_TEXT ? [...letters.slice(0, LONGEST_TEXT - 1), "…"] : letters;
  return shown
    .join("")
    .replace(/\\(?=[UM]\+)/gi, "\\U+005C")
    .replace(/%(?=[%<])|(?<=%)%/g, "%%%")
    .replaceAll("^", "^ ");
}

/**
 * A floor plan as a DXF drawing (AutoCAD 2007, to be saved as UTF-8), in the hall's own unit and
 * with the layers HALL, CELLS, MACHINES and LABELS. The library that writes it is loaded on demand.
 */
export async function floorDxf({ hall, cells, machines }: FloorPlan): Promise<string> {
  const { DxfWriter, LWPolylineFlags, TextHorizontalAlignment, TextVerticalAlignment, point3d } =
    await import("@tarikjabiri/dxf");
  const drawing = new DxfWriter();
  for (const [name, colour] of Object.entries(LAYERS)) drawing.addLayer(name, colour, "Continuous");
  // The library would open the drawing with 100 units around each label, however small the hall.
  drawing.modelSpace.centerView = () => point3d(hall.width / 2, hall.depth / 2);
  drawing.modelSpace.viewHeight = () => 1.15 * Math.max(hall.depth, hall.width / 1.5);
  drawing.setVariable("$EXTMIN", { 10: 0, 20: 0, 30: 0 });
  drawing.setVariable("$EXTMAX", { 10: hall.width, 20: hall.depth, 30: 0 });

  const outline = ({ x, y, width, depth }: Omit<Block, "name">, layerName: string): void => {
    if (width === 0 && depth === 0) return void drawing.addPoint(x, y, 0, { layerName });
    const corners = [-1, 1, 1, -1].map((side, at) => ({
      point: { x: x + (side * width) / 2, y: y + (at < 2 ? -depth : depth) / 2 },
    }));
    drawing.addLWPolyline(corners, { layerName, flags: LWPolylineFlags.Closed });
  };
  // Where outlines coincide, the later one shows.
  for (const machine of machines) outline(machine, "MACHINES");
  for (const cell of cells) outline(cell, "CELLS");
  outline({ ...hall, x: hall.width / 2, y: hall.depth / 2 }, "HALL");

  const sides = machines.map(({ width, depth }) => Math.sqrt(width * depth)).filter(Boolean);
  const usual = (sides.sort((a, b) => a - b)[sides.length >> 1] ?? hall.width / 10) / 8;
  const heightIn = (name: string, length: number, breadth: number): number =>
    Math.min(usual, (0.9 * length) / (LETTER * [...printable(name)].length), 0.6 * breadth) ||
    usual;
  for (const { name, x, y, width, depth } of machines) {
    const turned = heightIn(name, depth, width) > 1.2 * heightIn(name, width, depth);
    const height = turned ? heightIn(name, depth, width) : heightIn(name, width, depth);
    drawing.addText(point3d(x, y), height, plainText(name), {
      layerName: "LABELS",
      rotation: turned ? 90 : 0,
      secondAlignmentPoint: point3d(x, y),
      horizontalAlignment: TextHorizontalAlignment.Center,
      verticalAlignment: width > 0 ? TextVerticalAlignment.Middle : TextVerticalAlignment.Bottom,
    });
  }
  for (const { name, x, y, width, depth } of cells) {
    const height = heightIn(name, width, depth);
    // The name stands in the aisle above its cell, or inside where there is no room.
    const rise = hall.aisle > 2 * height ? 0.3 * height : -1.3 * height;
    const corner = point3d(x - width / 2 + 0.3 * height, y + depth / 2 + rise);
    drawing.addText(corner, height, plainText(name), {
      layerName: "LABELS",
      colorNumber: LAYERS.CELLS,
    });
  }
  return drawing.stringify();
}
