/// <reference path="./saxen.d.ts" />
import { CellError } from "@cell/model";
import { unzipSync } from "fflate";
import { Parser } from "saxen";
import { checkLimit, type Origin, refuse } from "../origin.js";
import { crc32, readChecksums } from "./checksums.js";

/** Gives an attribute of the current element. It is valid only during `open`. */
export type Attribute = (name: string) => string | undefined;

/** Receives the elements of an XML part. Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attribute: Attribute): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The zip file that a workbook is. */
export interface Archive {
  /** Walks one part. Without a required one, the workbook is damaged. */
  walk(path: string, visitor: XmlVisitor, isRequired?: boolean): void;
}

const CHUNK_BYTES = 1 << 20;

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
};

/** The parser's own decoding cuts characters above U+FFFF down to 16 bits. */
function decode(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(amp|lt|gt|quot|apos));/gi, (_, code, name) =>
    name ? ENTITIES[name.toLowerCase()] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** A part is in UTF-8 or UTF-16, which its byte-order mark or its first `<` tells apart. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}

function walkXml(bytes: Uint8Array, visitor: XmlVisitor): void {
  const parser = new Parser();
  parser.on("error", (error) => {
    throw error;
  });
  parser.on("openTag", (name, attributes) =>
    visitor.open?.(localName(name), (key) => {
      const all = attributes();
      const value =
        key === "r:id"
          ? Object.entries(all).find(([other]) => other.endsWith(":id"))?.[1]
          : all[key];
      return value && decode(value);
    }),
  );
  parser.on("text", (text) => visitor.text?.(decode(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("closeTag", (name) => visitor.close?.(localName(name)));
  // In pieces, since a large sheet is longer than a string can be.
  const decoder = new TextDecoder(encodingOf(bytes));
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
  }
  parser.end();
}

/** Writers differ in the case, the slashes and the percent escapes of a part's name. */
function keyOf(name: string): string {
  const plain = name.replaceAll("\\", "/").replace(/^\//, "");
  try {
    return decodeURI(plain).toLowerCase();
  } catch {
    return plain.toLowerCase();
  }
}

/** Lists a workbook's parts and checks their unpacked size, before any of them is unpacked. */
export function openArchive(origin: Origin): Archive {
  const guarded = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      if (error instanceof CellError) throw error;
      refuse(origin, "the workbook is damaged or cut short. Export or save it again as .xlsx.");
    }
  };
  const checksums = new Map<string, number>();
  let [unpacked, place] = [0, 0];
  guarded(() => {
    const listed = readChecksums(origin.bytes);
    unzipSync(origin.bytes, {
      filter: ({ name, originalSize }) => {
        checksums.set(name, listed[place++]);
        unpacked += originalSize;
        checkLimit(origin, "unpackedBytes", unpacked);
        return false;
      },
    });
  });
  const walk = (path: string, visitor: XmlVisitor, isRequired = false): void =>
    guarded(() => {
      const key = keyOf(path);
      const parts = unzipSync(origin.bytes, { filter: ({ name }) => keyOf(name) === key });
      if (isRequired && Object.keys(parts).length === 0) throw new Error("A part is missing.");
      for (const [name, bytes] of Object.entries(parts)) {
        if (crc32(bytes) !== checksums.get(name)) throw new Error("A checksum is wrong.");
        walkXml(bytes, visitor);
      }
    });
  return { walk };
}
