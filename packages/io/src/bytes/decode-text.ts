import { type Origin, quote, refuse } from "../origin.js";

/** A file's text, and how it was got. */
export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly warnings: readonly string[];
}

const NAME_IT =
  "Name its encoding, such as --encoding windows-1250, windows-1251, shift_jis, gbk or euc-kr, or save it as CSV UTF-8.";

/** Bytes 128 to 255 of Excel's "CSV (MS-DOS)" in Western Europe, which `TextDecoder` does not know. */
const CP850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

/** Decodes text in a code page of one byte a character. */
export function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  const isDos = encoding === "cp850";
  // Without `stream`, Node 20 takes windows-1252 for Latin-1.
  const text = new TextDecoder(isDos ? "windows-1252" : encoding).decode(bytes, { stream: true });
  return isDos ? text.replace(/[\u0080-\uffff]/g, (_, at: number) => CP850[bytes[at] - 128]) : text;
}

/** The text, or null where the bytes are not of this encoding. */
function decode(bytes: Uint8Array, encoding: string): string | null {
  if (encoding === "cp850") return decodeCodePage(bytes, encoding);
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Without `stream`, Node 20 takes windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** UTF-16 shows in its byte-order mark or, without one, in the zero half of each Latin letter. */
function utf16Of(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const zeros = [0, 0];
  for (const [place, byte] of start.entries()) if (byte === 0) zeros[place % 2]++;
  if (Math.max(...zeros) <= start.length / 4) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function checkLabel(origin: Origin, label: string): string {
  if (/^(cp|ibm)?-?850$/i.test(label)) return "cp850";
  try {
    return new TextDecoder(label.replace(/^cp-?932$/i, "sjis").replace(/^cp-?949$/i, "euc-kr"))
      .encoding;
  } catch {
    return refuse(origin, `${quote(label)} is not a known encoding. ${NAME_IT}`);
  }
}

/** The word around the first match, to show in a message. */
function wordAt(text: string, place: number): string {
  const before = text.slice(Math.max(0, place - 20), place).replace(/^[\s\S]*[\s,;"]/, "");
  return quote(before + text.slice(place, place + 20).replace(/[\s,;"][\s\S]*/, ""));
}

/** UTF-8 with a few Windows-1252 bytes in it, as after an edit in another program; else null. */
function decodeMixed(bytes: Uint8Array, western: string): string | null {
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  let [sound, stray] = [0, 0];
  // Windows-1252 has one character a byte, so places in the text are places in the bytes.
  const text = western.replace(/[\u0080-\uffff]+/g, (run: string, place: number) => {
    if (stray > sound + 100) return run;
    try {
      const word = utf8.decode(bytes.subarray(place, place + run.length));
      sound++;
      return word;
    } catch {
      stray++;
      return run;
    }
  });
  return sound > 0 && sound >= stray ? text : null;
}

function decodeLegacy(origin: Origin, western: string): Decoded {
  const mixed = decodeMixed(origin.bytes, western);
  if (mixed !== null) {
    const warning = `${origin.name} is UTF-8 with some bytes that are not, which were read as Windows-1252. Check its names.`;
    return { text: mixed, encoding: "utf-8", warnings: [warning] };
  }
  // No Western word has four accented letters in a row, and hardly any text has these signs.
  const foreign = western.search(/[\u0080-\u009f\u00a1-\uffff]{4}/);
  if (foreign >= 0) {
    const word = wordAt(western, foreign);
    refuse(origin, `it is neither UTF-8 nor Windows-1252, in which it reads ${word}. ${NAME_IT}`);
  }
  const odd = western.search(/[\u0080-\u009fƒ„†‡ˆ‰‹›˜¤¥¦¨¬¯¸¹]|[a-z][³£¿¡±¶¼¾][a-z]/i);
  const warnings =
    odd < 0
      ? []
      : [
          `${origin.name} was read as Windows-1252, which gives ${wordAt(western, odd)}. ${NAME_IT}`,
        ];
  return { text: western, encoding: "windows-1252", warnings };
}

/** Decodes by the byte-order mark, else the override, else as UTF-8, else as Windows-1252. */
export function decodeText(origin: Origin): Decoded {
  const { bytes, options, hints } = origin;
  const as = (encoding: string): Decoded => {
    const text = decode(bytes, encoding);
    if (text === null) refuse(origin, `it is not valid ${encoding}. ${NAME_IT}`);
    return { text, encoding, warnings: [] };
  };
  const utf16 = utf16Of(bytes);
  if (utf16) return as(utf16);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (options.encoding && !marked) return as(checkLabel(origin, options.encoding));

  const text = decode(bytes, "utf-8");
  if (text !== null) return { text, encoding: "utf-8", warnings: [] };
  const hinted = hints.encoding && checkLabel(origin, hints.encoding);
  if (hinted && !hinted.startsWith("utf-")) return as(hinted);
  return decodeLegacy(origin, as("windows-1252").text);
}
