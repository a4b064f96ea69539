import { ReadError, type ReadOptions, readPlant } from "@cell/io";
import { describePlant, forEachMove, type Plant } from "@cell/model";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";

export type Content = string | Uint8Array;

export const file = (content: Content, name = "plant.csv") => ({
  name,
  bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
});

export const read = (content: Content, options?: ReadOptions) => readPlant(file(content), options);

/** Each route as "part demand: A > B". */
export async function routes(content: Content, options?: ReadOptions) {
  const { plant } = await read(content, options);
  return describePlant(plant).routes.map(
    (route) => `${route.part} ${route.demand}: ${route.machines.join(" > ")}`,
  );
}

/** The directed moves, by "A > B". */
export function flowsOf(plant: Plant) {
  const flows = new Map<string, number>();
  forEachMove(plant, (from, to, count) => {
    const key = `${plant.machines[from].name} > ${plant.machines[to].name}`;
    if (count > 0) flows.set(key, (flows.get(key) ?? 0) + count);
  });
  return Object.fromEntries(flows);
}

export const warnings = async (content: Content, options?: ReadOptions) =>
  (await read(content, options)).warnings.join("\n");

export async function refusal(content: Content, options?: ReadOptions) {
  const error = await read(content, options).then(
    ({ reading }) => reading,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ReadError);
  return error as ReadError;
}

/** A cell: text, a number, or the attributes and content of its XML. */
export type Cell = string | number | null | [attributes: string, content: string];

export interface SheetSpec {
  name: string;
  rows: Cell[][];
  merged?: string[];
  hidden?: boolean;
}

const escapeXml = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function sheetXml({ rows, merged = [] }: SheetSpec) {
  const cell = (value: Cell) => {
    if (value === null) return "<c/>";
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    if (typeof value === "string")
      return `<c t="inlineStr"><is><t>${escapeXml(value)}</t></is></c>`;
    return `<c ${value[0]}>${value[1]}</c>`;
  };
  const data = rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  return `<worksheet><sheetData>${data}</sheetData><mergeCells>${merged.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells></worksheet>`;
}

/** A workbook in which style 1 is a date and style 2 is the format 0000. */
export function workbook(...sheets: SheetSpec[]) {
  const each = (xml: (sheet: SheetSpec, place: number) => string) => sheets.map(xml).join("");
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${each(({ name, hidden }, place) => `<sheet name="${name}" state="${hidden ? "hidden" : "visible"}" r:id="r${place}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, place) => `<Relationship Id="r${place}" Type="x/worksheet" Target="s${place}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellXfs><xf/><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, place) => [`xl/s${place}.xml`, sheetXml(sheet)])),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
