import type { Archive } from "./archive.js";

/** What a cell's format makes of its number: a date, hours and minutes, or the least count of digits. */
export type NumberFormat = "date" | "duration" | number;

/** The format `[h]:mm:ss`, whose hours run on past a day. */
const BUILT_IN_DURATION = 46;

/** The built-in date and time formats of ECMA-376, with the East Asian ones. */
function isBuiltInDate(id: number): boolean {
  return (
    (id >= 14 && id <= 22) ||
    (id >= 27 && id <= 36) ||
    (id >= 45 && id <= 47) ||
    (id >= 50 && id <= 58)
  );
}

function formatOf(code: string): NumberFormat {
  if (/^0+$/.test(code)) return code.length;
  if (/\[(h+|m+|s+)\]/i.test(code)) return "duration";
  return /[ymdhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "")) ? "date" : 0;
}

/** The format of each cell style. */
export function readNumberFormats(archive: Archive, path: string): NumberFormat[] {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = "";
  archive.walk(path, {
    open(name, attribute): void {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      const id = Number(attribute("numFmtId") ?? 0);
      if (name === "numFmt" && section === "numFmts") {
        custom.set(id, formatOf(attribute("formatCode") ?? ""));
      } else if (name === "xf" && section === "cellXfs") {
        formats.push(
          custom.get(id) ??
            (id === BUILT_IN_DURATION ? "duration" : isBuiltInDate(id) ? "date" : 0),
        );
      }
    },
  });
  return formats;
}

const DAY = 86_400_000;
const LAST_SERIAL = 2_900_000;

/** A number as text: a date in ISO form, and 41 under the format 0000 as the 0041 that it shows. */
export function showNumber(value: number, format: NumberFormat, from1904: boolean): string {
  if (format === "duration" && value >= 0) {
    const seconds = Math.round(value * 86_400);
    const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(part).padStart(2, "0")).join(":");
  }
  if (format === "date" && value >= 0 && value < LAST_SERIAL) {
    const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    const iso = new Date(epoch + Math.round(value * DAY)).toISOString().replace(/(\.000)?Z$/, "");
    return value < 1 ? iso.slice(11) : iso.replace("T00:00:00", "").replace("T", " ");
  }
  // A spreadsheet keeps 15 digits: the rest is the noise of its formulas.
  if (!Number.isInteger(value)) return String(Number(value.toPrecision(15)));
  return typeof format === "string" || value < 0
    ? String(value)
    : String(value).padStart(format, "0");
}
