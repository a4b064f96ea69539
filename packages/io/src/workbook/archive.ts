/// <reference path="./saxen.d.ts" />
import { CellError } from "@cell/model";
import { unzipSync } from "fflate";
import { Parser } from "saxen";
import { checkLimit, type Origin, refuse } from "../origin.js";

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
  /** The paths of its parts, in lower case. */
  readonly paths: ReadonlySet<string>;
  /** Walks one part, if it exists. */
  walk(path: string, visitor: XmlVisitor): void;
}

const CHUNK_BYTES = 1 << 20;

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function walkXml(bytes: Uint8Array, visitor: XmlVisitor): void {
  const parser = new Parser();
  parser.on("error", (error) => {
    throw error;
  });
  parser.on("openTag", (name, attributes, decode) =>
    visitor.open?.(localName(name), (key) => {
      const all = attributes();
      const value =
        key === "r:id"
          ? Object.entries(all).find(([other]) => other.endsWith(":id"))?.[1]
          : all[key];
      return value && decode(value);
    }),
  );
  parser.on("text", (text, decode) => visitor.text?.(decode(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("closeTag", (name) => visitor.close?.(localName(name)));
  // In pieces, since a large sheet is longer than a string can be.
  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8");
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
  }
  parser.end();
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
  const keyOf = (name: string): string => name.toLowerCase().replaceAll("\\", "/");
  const paths = new Set<string>();
  let unpacked = 0;
  guarded(() =>
    unzipSync(origin.bytes, {
      filter: ({ name, originalSize }) => {
        paths.add(keyOf(name));
        unpacked += originalSize;
        checkLimit(origin, "unpackedBytes", unpacked);
        return false;
      },
    }),
  );
  const walk = (path: string, visitor: XmlVisitor): void =>
    guarded(() => {
      const parts = unzipSync(origin.bytes, { filter: ({ name }) => keyOf(name) === keyOf(path) });
      for (const bytes of Object.values(parts)) walkXml(bytes, visitor);
    });
  return { paths, walk };
}
