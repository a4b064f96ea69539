import { checkLimit, type Origin, quote, refuse } from "../origin.js";
import { type Decoded, decodeText } from "./decode-text.js";

/** A file's content: a workbook that is yet to be unpacked, or text. */
export type Content =
  { readonly container: "workbook" } | (Decoded & { container: "text" | "json" });

/** The remedy for a file of a kind that is not read. */
export const SAVE_AS = "Open it in a spreadsheet and save it as .xlsx or as CSV UTF-8.";

const FOREIGN: readonly (readonly [start: string, message: string])[] = [
  ["\xd0\xcf\x11\xe0", `it is an old .xls workbook, or one with a password. ${SAVE_AS}`],
  ["%PDF", "it is a PDF. Export the table itself, and save it as .xlsx or as CSV UTF-8."],
  ["\x1f\x8b", "it is compressed with gzip. Unpack it first."],
  ["\xff\xfe\0\0", "it is UTF-32 text. Save it as CSV UTF-8."],
];

function isBinary(text: string): boolean {
  const start = text.slice(0, 2000);
  // NUL pads fixed-width fields, and ESC begins a colour: neither alone makes a file binary.
  let [controls, zeros] = [0, 0];
  for (let place = 0; place < start.length; place++) {
    const code = start.charCodeAt(place);
    if (code === 0) zeros++;
    else if (code < 9 || (code > 13 && code < 26)) controls++;
  }
  return controls > 2 + start.length / 50 || zeros > start.length / 2;
}

/** Tells what a file is from its bytes, never from its name. */
export function openFile(origin: Origin): Content {
  const { bytes, options } = origin;
  checkLimit(origin, "bytes", bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 2000));
  if (start.startsWith("PK\x03\x04")) return { container: "workbook" };
  for (const [magic, message] of FOREIGN) if (start.startsWith(magic)) refuse(origin, message);
  const binary = `it is not a text table or an .xlsx workbook. ${SAVE_AS}`;
  // The controls are looked for before decoding, so that the message is not about encodings.
  if (!/^(\xff\xfe|\xfe\xff)/.test(start) && isBinary(start.replaceAll("\0", ""))) {
    refuse(origin, binary);
  }

  const decoded = decodeText(origin);
  if (isBinary(decoded.text)) refuse(origin, binary);
  if (options.sheet !== undefined) {
    refuse(origin, `it is not a workbook, so it has no sheet ${quote(options.sheet)}. Name none.`);
  }
  // Text copied from a web page may come in its code fence.
  const fenced = /^\s*```\w*[ \t]*(?=[\r\n])/.exec(decoded.text.slice(0, 100));
  const text = fenced
    ? decoded.text.slice(fenced[0].length).trimEnd().replace(/```$/, "")
    : decoded.text;
  const head = text.slice(0, 2000).trimStart();
  if (/^(<(\?xml|!doctype|html|table|meta|head)|MIME-Version:)/i.test(head)) {
    refuse(origin, `it is a web page or XML, whatever its name says. ${SAVE_AS}`);
  }
  const json = /^(\{\s*["'}/]|\[\s*[[{\]]|\{\s*\w+\s*:|\/[/*][^{]*\{\s*")/.test(head);
  return { ...decoded, text, container: json ? "json" : "text" };
}
