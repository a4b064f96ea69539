/** The form under which names that differ only in case, spacing or Unicode form are equal. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Cf}]+/gu, "");
}

/** Text that is safe on a terminal: control and direction characters become `\u` escapes. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A number for people: thousands grouped, rounding noise dropped, whatever the locale. */
export function formatNumber(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude === 0) return "0";
  const rounded = magnitude >= 1000 ? value.toFixed(2) : value.toPrecision(6);
  // Not Intl: loading its data costs a fifth of a small run.
  return String(Number(rounded)).replace(/^-?\d+/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, ","),
  );
}

/** "A, B and C", cut short after `most` names. */
export function listNames(names: readonly string[], most = 6): string {
  const shown = names.slice(0, most).map(printable);
  if (names.length > most) shown.push(`${names.length - most} more`);
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** "1 cell", "2 cells". */
export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Whether a text is what people and programs write for a missing name, such as `N/A`. */
export function isPlaceholder(text: string): boolean {
  return /^(n[/.]?a\.?|nan|none|null|tbd|\(blank\)|\?+)$/i.test(text);
}
