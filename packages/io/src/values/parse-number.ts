/** The mark between a number's whole part and its fraction. */
export type DecimalMark = "point" | "comma";

// Groups are of three digits, or of two as in India's 1,00,000.
const SPELLINGS: Readonly<Record<DecimalMark, RegExp>> = {
  point:
    /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** Text with full-width digits, typographic signs and a unit of pieces or of area made plain. */
function plain(text: string): string {
  return text
    .normalize("NFKC")
    .replaceAll("’", "'")
    .replace(/^−/, "-")
    .replace(/^([\d.,]+)-$/, "-$1")
    .replace(/(\d) ?(?:pcs?|ea|stk?|pz|uds?|un|m2|ft2|sq\.? ?(?:m|ft))\.?$/i, "$1");
}

/** The number that a text spells under a decimal mark; NaN where it spells none. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (/^\d+$/.test(text)) return Number(text);
  // The commonest fraction needs no more than this, unless its point could group thousands.
  if (/^\d+\.\d+$/.test(text)) {
    if (mark === "point") return Number(text);
    return /^[1-9]\d{0,2}\.\d{3}$/.test(text) ? Number(text.replace(".", "")) : Number.NaN;
  }
  if (text.length > 400) return Number.NaN;
  const spelled = plain(text);
  if (!SPELLINGS[mark].test(spelled)) return Number.NaN;
  return Number(
    mark === "point"
      ? spelled.replace(/[, ']/g, "")
      : spelled.replace(/[. ']/g, "").replace(",", "."),
  );
}

/** Whether a text is a number under either mark. */
export function looksNumeric(text: string): boolean {
  return !Number.isNaN(parseNumber(text, "point")) || !Number.isNaN(parseNumber(text, "comma"));
}
