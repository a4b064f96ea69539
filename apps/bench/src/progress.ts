const WIDTH = 24;

/**
 * Does the work for each item in turn, behind a progress bar on standard error. A log, which
 * cannot be redrawn, gets a line for each tenth.
 */
export async function withProgress<T, R>(
  items: readonly T[],
  label: (item: T) => string,
  work: (item: T) => R | Promise<R>,
): Promise<R[]> {
  const { stderr } = process;
  const results: R[] = [];
  let shown = -1;
  try {
    for (const [done, item] of items.entries()) {
      const share = done / items.length;
      const bar = "#".repeat(Math.round(WIDTH * share)).padEnd(WIDTH, ".");
      const line = `[${bar}] ${done}/${items.length} ${label(item)}`;
      if (stderr.isTTY) stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
      else if (Math.floor(10 * share) > shown) stderr.write(`${line}\n`);
      shown = Math.floor(10 * share);
      results.push(await work(item));
    }
  } finally {
    if (stderr.isTTY) stderr.write("\r\x1b[K");
  }
  return results;
}
