import { formatCloseGap } from "@cell/analysis/internal";
import { formatNumber } from "@cell/model/internal";
import type { PlanOptions, PlanProgress } from "@cell/planner";
import { INTERRUPTED } from "./failure.js";

const QUIET_MS = 400;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

function describe({ seconds, intercell, bound, travel }: PlanProgress): string {
  const line = (text: string): string =>
    `${seconds.toFixed(1)} s  ${text}  (Ctrl-C keeps the best so far)`;
  if (travel === null) return line("no floor plan yet");
  if (travel !== undefined)
    return line(`floor plan with travel ${formatNumber(Math.round(travel))}`);
  const best = intercell === null ? "no layout yet" : `${formatNumber(intercell)} intercell moves`;
  const gap = intercell && formatCloseGap(intercell, bound);
  return line(gap ? `${best}, within ${gap}` : best);
}

/** Runs a search with a progress line on a terminal, and with Ctrl-C as a request to stop. */
export async function watch<T>(
  search: (hooks: Pick<PlanOptions, "signal" | "onProgress">) => Promise<T>,
): Promise<T> {
  const signal = { aborted: false };
  // Not `once`: npm passes a terminal's Ctrl-C on, so one press can arrive twice.
  const interrupt = (): void => {
    signal.aborted = true;
    process.exitCode = INTERRUPTED;
  };
  const { stderr } = process;
  let due = performance.now() + QUIET_MS;
  let drawn = false;
  const draw = (progress: PlanProgress): void => {
    if (performance.now() < due) return;
    due = performance.now() + REDRAW_MS;
    drawn = true;
    stderr.write(CLEAR_LINE + describe(progress).slice(0, (stderr.columns || 80) - 1));
  };

  process.on("SIGINT", interrupt);
  try {
    return await search({
      signal,
      onProgress: stderr.isTTY && process.env.TERM !== "dumb" ? draw : undefined,
    });
  } finally {
    if (!signal.aborted) process.off("SIGINT", interrupt);
    if (drawn) stderr.write(CLEAR_LINE);
  }
}
