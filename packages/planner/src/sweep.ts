import {
  type Cell,
  ImpossibleError,
  InputError,
  NotFoundError,
  type Plant,
  type Result,
} from "@cell/model";
import { plan } from "./plan.js";
import type { PlanOptions } from "./plan-options.js";

/** What one maximum cell size buys. */
export interface SweepRow {
  /** The maximum cell size. */
  readonly max: number;
  /** Null where there is no layout. */
  readonly result: Result | null;
  /** Where there is no layout: whether that is proved, and why. */
  readonly failure: { readonly kind: "impossible" | "not-found"; readonly message: string } | null;
}

/** How to sweep. A time limit holds for each size. */
export interface SweepOptions extends PlanOptions {
  /** Called as each size is finished. */
  readonly onRow?: (row: SweepRow) => void;
}

/**
 * Plans for each maximum cell size, smallest first. Each layout is the one to beat at the next
 * size, so a larger maximum never does worse. Aborting gives the rows so far.
 */
export async function sweep(
  plant: Plant,
  sizes: readonly number[],
  options: SweepOptions = {},
): Promise<SweepRow[]> {
  if (options.rules?.cells === "fewest") {
    throw new InputError(
      "A sweep cannot ask for the fewest cells, since a larger size could then force a worse layout. Give a number or a range of cells, or leave it open.",
    );
  }
  const rows: SweepRow[] = [];
  let incumbent = options.incumbent;
  for (const max of [...new Set(sizes)].sort((one, other) => one - other)) {
    if (options.signal?.aborted) break;
    const row = await planRow(plant, max, options, incumbent);
    incumbent = row.result?.cells ?? incumbent;
    rows.push(row);
    options.onRow?.(row);
  }
  return rows;
}

async function planRow(
  plant: Plant,
  max: number,
  options: PlanOptions,
  incumbent?: readonly Cell[],
): Promise<SweepRow> {
  try {
    const result = await plan(plant, { ...options, rules: { ...options.rules, max }, incumbent });
    return { max, result, failure: null };
  } catch (error) {
    if (!(error instanceof ImpossibleError || error instanceof NotFoundError)) throw error;
    return { max, result: null, failure: { kind: error.kind, message: error.message } };
  }
}
