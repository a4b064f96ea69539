/** Anything but plain ASCII words with single spaces between them. */
const NEEDS_CLEANING = /[^ -~]|^[ =]| $| {2}/;

/** What database tools print for a missing value. */
function isNull(text: string): boolean {
  return text === "NULL" || text === "(null)" || text === "\\N";
}

/** A cell as its reader sees it: without stray spaces, colour codes or invisible characters. */
export function cleanText(raw: string): string {
  const text = NEEDS_CLEANING.test(raw)
    ? raw
        .replace(/\p{Cc}\[[\d;]*m/gu, (code) => (code.startsWith("\u001b") ? "" : code))
        .replace(/[\t-\r\u0085]/g, " ")
        .replace(/[\p{Cc}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/gu, "")
        .replace(/\s+/g, " ")
        .trim()
        // Exports write ="0041" so that a spreadsheet keeps the zeros.
        .replace(/^="([^"]*)"$/, "$1")
        .normalize("NFC")
    : raw;
  return isNull(text) ? "" : text;
}
