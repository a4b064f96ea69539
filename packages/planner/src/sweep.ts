import { type Cell, InputError, type Plant, type Result } from "@cell/model";
import { isFailure } from "./least-limit.js";
import { plan } from "./plan.js";
import type { PlanOptions } from "./plan-options.js";

/** What one value of the swept limit buys. */
export interface SweepRow {
  /** The maximum cell size. */
  readonly max: number;
  /** The most machines moved, in a sweep over that. */
  readonly relocate?: number;
  /** The budget, in a sweep over that. */
  readonly budget?: number;
  /** The most machines bought, in a sweep over that. */
  readonly buy?: number;
  /** Null where there is no layout. */
  readonly result: Result | null;
  /** Where there is no layout: whether that is proved, and why. */
  readonly failure: { readonly kind: "impossible" | "not-found"; readonly message: string } | null;
}

/** How to sweep. A time limit holds for each value. */
export interface SweepOptions extends PlanOptions {
  /** The rule that takes each value in turn. Default `max`. */
  readonly over?: "max" | "relocate" | "budget" | "buy";
  /** Called as each value is finished. */
  readonly onRow?: (row: SweepRow) => void;
}

/**
 * Plans for each value of one limit, smallest first. Each layout is the one to beat at the next
 * value, so a larger limit never does worse. Aborting gives the rows so far.
 */
export async function sweep(
  plant: Plant,
  values: readonly number[],
  options: SweepOptions = {},
): Promise<SweepRow[]> {
  const { over = "max" } = options;
  if (options.rules?.cells === "fewest") {
    throw new InputError(
      "A sweep cannot ask for the fewest cells, since a larger limit could then force a worse layout. Give a number or a range of cells, or leave it open.",
    );
  }
  const rows: SweepRow[] = [];
  let incumbent: readonly Cell[] | undefined = options.incumbent;
  for (const value of [...new Set(values)].sort((one, other) => one - other)) {
    if (options.signal?.aborted) break;
    const rules = { ...options.rules, [over]: value };
    const limits = { max: rules.max ?? 7, [over]: value };
    const row = await plan(plant, { ...options, rules, incumbent }).then(
      (result): SweepRow => ({ ...limits, result, failure: null }),
      (error: unknown): SweepRow => {
        if (!isFailure(error)) throw error;
        return { ...limits, result: null, failure: { kind: error.kind, message: error.message } };
      },
    );
    incumbent = row.result?.cells ?? incumbent;
    rows.push(row);
    options.onRow?.(row);
  }
  return rows;
}
