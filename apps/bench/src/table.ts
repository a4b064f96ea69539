/** What stands where nothing was measured. */
const MISSING = "–";

/** A number with fixed decimals; a dash for none. */
export function fixed(value: number | null | undefined, digits: number, unit = ""): string {
  if (!Number.isFinite(value)) return MISSING;
  return `${(value as number).toFixed(digits).replace(/^-(?=[0.]+$)/, "")}${unit}`;
}

/** A Markdown table that also lines up in a terminal: the first column left, the others right. */
export function table(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  const [top, ...body] = [header, ...rows].map((row) =>
    row.map((cell) => String(cell).replaceAll("|", "\\|")),
  );
  const widths = top.map((title, at) =>
    Math.max(3, title.length, ...body.map((row) => row[at].length)),
  );
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, at) => (at ? cell.padStart(widths[at]) : cell.padEnd(widths[at]))).join(" | ")} |`;
  const rule = widths.map((width, at) => (at ? ":" : "").padStart(width, "-"));
  return [top, rule, ...body].map(line).join("\n");
}
