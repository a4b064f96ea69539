// The ready-made readers drop what a faithful reading needs: merged ranges, error values, leading
// zeros that are only a format, checksums and the unpacked size. So this walks the parts itself.
import { listNames, nameKey } from "@cell/model/internal";
import { SAVE_AS } from "../bytes/open-file.js";
import type { Sheet } from "../bytes/sheet.js";
import { type Origin, quote, refuse } from "../origin.js";
import { type Archive, openArchive } from "./archive.js";
import { readNumberFormats } from "./number-formats.js";
import { readWorksheet, type SheetEntry, unescapeText } from "./read-worksheet.js";

interface Relation {
  readonly id: string;
  /** The last word of its type, such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

/** The part that a relationship's target names. The target is a URL, relative to its owner's folder. */
function resolve(folder: string, target: string): string {
  const path = target.replaceAll("\\", "/");
  const steps: string[] = [];
  for (const step of (path.startsWith("/") ? path : folder + path).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

function relationsOf(archive: Archive, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const relations: Relation[] = [];
  archive.walk(`${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(_name, attribute): void {
      const target = attribute("Target") ?? "";
      relations.push({
        id: attribute("Id") ?? "",
        type: attribute("Type")?.split("/").at(-1) ?? "",
        path: resolve(folder, target),
      });
    },
  });
  return relations;
}

function readStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  let value = "";
  let [inText, inPhonetic] = [false, false];
  archive.walk(path, {
    open(name): void {
      if (name === "si") value = "";
      if (name === "rPh") inPhonetic = true;
      inText = name === "t" && !inPhonetic;
    },
    text(text): void {
      if (inText) value += text;
    },
    close(name): void {
      inText = false;
      if (name === "rPh") inPhonetic = false;
      if (name === "si") strings.push(unescapeText(value));
    },
  });
  return strings;
}

/** What a workbook's main part says. */
interface Contents {
  readonly archive: Archive;
  readonly relations: readonly Relation[];
  readonly entries: readonly SheetEntry[];
  readonly from1904: boolean;
}

function readContents(origin: Origin): Contents {
  const archive = openArchive(origin);
  const main =
    relationsOf(archive, "").find(({ type }) => type === "officeDocument")?.path ??
    "xl/workbook.xml";
  const refuseKind = (): never =>
    refuse(origin, `it is a zip file but no .xlsx workbook (perhaps .ods or .xlsb). ${SAVE_AS}`);
  if (main.endsWith(".bin")) refuseKind();
  const relations = relationsOf(archive, main);
  const entries: SheetEntry[] = [];
  let [isWorkbook, from1904] = [false, false];
  archive.walk(main, {
    open(tag, attribute): void {
      isWorkbook ||= tag === "workbook";
      if (tag === "workbookPr") from1904 ||= /^(1|true)$/.test(attribute("date1904") ?? "");
      const relation =
        tag === "sheet" ? relations.find(({ id }) => id === attribute("r:id")) : null;
      if (relation?.type !== "worksheet") return;
      const hidden = /hidden/i.test(attribute("state") ?? "");
      entries.push({ name: attribute("name") ?? "", hidden, path: relation.path });
    },
  });
  return isWorkbook ? { archive, relations, entries, from1904 } : refuseKind();
}

/** A workbook's sheets, without reading them. */
export function listSheets(origin: Origin): readonly SheetEntry[] {
  return readContents(origin).entries;
}

/** The names of a workbook's sheets, and the sheets themselves: all, or the one that was asked for. */
export function readWorkbook(origin: Origin): { names: string[]; sheets: Sheet[] } {
  const { archive, relations, entries, from1904 } = readContents(origin);
  const names = entries.map(({ name }) => name);
  const asked = origin.options.sheet;
  let wanted = entries;
  if (asked !== undefined) {
    const entry =
      entries.find(({ name }) => name === asked) ??
      entries.find(({ name }) => nameKey(name) === nameKey(asked));
    if (!entry) {
      const message = `it has no sheet ${quote(asked)}. Name one of ${listNames(names.map(quote), 20)}.`;
      refuse(origin, message, { sheets: names });
    }
    wanted = [entry];
  }
  const pathOf = (kind: string): string =>
    relations.find(({ type }) => type === kind)?.path ?? `xl/${kind}.xml`;
  const strings = readStrings(archive, pathOf("sharedStrings"));
  const formats = readNumberFormats(archive, pathOf("styles"));
  const book = { origin, archive, strings, formats, from1904 };
  return { names, sheets: wanted.map((entry) => readWorksheet(book, entry)) };
}
