import { decodeCodePage } from "../bytes/decode-text.js";
import { quote } from "../origin.js";
import type { Check } from "./doubt.js";

/** The letters beyond a to z in each language that Windows-1252 serves. */
const WESTERN: readonly string[] = [
  "äöüßé",
  "àâæçéèêëîïôœùûüÿ",
  "áéíóúüñºª",
  "áâãàçéêíóôõúüºª",
  "àèéìíòóùúºª",
  "åäöæøé",
  "àçèéíïòóúü",
  "äöõüšž",
  "áðéíóúýþæö",
];

/** Letters in places where those languages do not have them. */
const MISPLACED =
  /^[èù]\p{L}{2}|è[kaiíáou]|[ìù]\p{L}|õ(?!e)|[ºª]\p{L}|\p{L}{3}ã$|^ð|\p{L}þ|ý.*ý|^[^aeiouy]*ø[^aeiouy]*í/u;

/** Other code pages, with the letters of each language that they serve. */
const OTHERS: Readonly<Record<string, readonly string[]>> = {
  "windows-1250": [
    "áčďéěíňóřšťúůýž",
    "áäčďéíĺľňóôŕšťúýž",
    "ąćęłńóśźż",
    "áéíóöőúüű",
    "ăâîşţ",
    "čćđšž",
  ],
  "windows-1254": ["çğıöşüâî"],
  "windows-1257": ["ąčęėįšųūž", "āčēģīķļņšūž"],
  "windows-1251": ["абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ"],
  cp850: WESTERN,
  macintosh: WESTERN,
};

/** A word with a byte above 127, less the signs of measure that may end it. */
const WORD = /[a-z\u0080-\uffff]*[\u0080-\uffff][a-z\u0080-\uffff]*/gi;

function isWrittenIn(word: string, letters: string): boolean {
  const own = [...word.toLowerCase().replace(/[a-z]|\u0307/g, "")];
  const isMixed = /\p{Script=Cyrillic}/u.test(word) && /[a-z]/i.test(word);
  return !isMixed && own.every((letter) => letters.includes(letter));
}

/** Text in a Central European or Turkish code page is also valid Windows-1252, with the wrong letters. */
export const otherCodePage: Check = ({ table, options }) => {
  if (table.sheet.encoding !== "windows-1252" || options.encoding) return undefined;
  const bytes = table.origin.bytes.subarray(0, 200_000);
  const decode = (encoding: string): string => decodeCodePage(bytes, encoding);
  const found = [
    ...decode("windows-1252")
      .replace(/[\u00a0°²µ×±§«»–—‘’“”…€®™©]/g, " ")
      .matchAll(WORD),
  ];
  const words = found.filter(([word]) => word.length > 2).slice(0, 300);
  const odd = words.find(
    ([word]) =>
      MISPLACED.test(word.toLowerCase()) ||
      /\p{L}[ŠŽŸŒ]\p{Ll}/u.test(word) ||
      !/[a-z]/i.test(word) ||
      !WESTERN.some((letters) => isWrittenIn(word, letters)),
  );
  if (!odd) return undefined;
  // A few words may fit several code pages, and only the user knows which spelling is right.
  const fitting = Object.entries(OTHERS).flatMap(([encoding, languages]) => {
    const text = decode(encoding);
    const spelled = ({ 0: word, index }: RegExpExecArray): string =>
      text.slice(index, index + word.length);
    const fits = languages.some((letters) =>
      words.every((word) => isWrittenIn(spelled(word), letters)),
    );
    return fits && spelled(odd) !== odd[0] ? { encoding, word: spelled(odd) } : [];
  });
  if (fitting.length === 0) return undefined;
  const spellings = fitting.map(({ encoding, word }) => `${encoding} gives ${quote(word)}`);
  const flags = fitting.map(({ encoding }) => `--encoding ${encoding}`);
  return {
    sign: `the text was read as Windows-1252, which gives ${quote(odd[0])} where ${spellings.join(" and ")}`,
    remedy: `If ${fitting.length > 1 ? "one of those" : "that"} is the right spelling, pass ${flags.join(" or ")}.`,
  };
};
