import type { Numbers } from "../values/read-amounts.js";

/** The rows of each of a route's operations, in order. */
export type Operations = readonly (readonly number[])[];

/** A route's quantities if its operations' rows add up, and if they only repeat one another. */
interface Totals {
  readonly sums: number[];
  readonly largest: number[];
}

/** NaN for an operation whose rows are all blank. */
function totalsOf(operations: Operations, quantityAt: Numbers): Totals {
  const [sums, largest]: number[][] = [[], []];
  for (const rows of operations) {
    let [sum, most] = [Number.NaN, Number.NaN];
    for (const row of rows) {
      const quantity = quantityAt(row);
      if (Number.isNaN(quantity)) continue;
      sum = (sum || 0) + quantity;
      most = Math.max(most || 0, quantity);
    }
    sums.push(sum);
    largest.push(most);
  }
  return { sums, largest };
}

/** How much the quantity changes from each operation to the next. Pieces seldom appear or vanish. */
function unevenness(quantities: readonly number[]): number {
  const known = quantities.filter((quantity) => quantity > 0);
  let sum = 0;
  for (let step = 1; step < known.length; step++)
    sum += Math.abs(known[step] - known[step - 1]) / Math.max(known[step], known[step - 1]);
  return sum < 1e-9 ? 0 : sum;
}

/** Whether an operation's rows give different quantities, setups of 0 aside. */
function differs(rows: readonly number[], quantityAt: Numbers): boolean {
  const first = quantityAt(rows.find((row) => quantityAt(row) > 0) ?? rows[0]);
  return rows.some((row) => quantityAt(row) > 0 && quantityAt(row) !== first);
}

/**
 * Each operation's quantity. Bookings of 30 and 70 add up, but an order's quantity that stands on
 * each of its rows does not. A route is read in the way that keeps its quantity constant, if just
 * one way does, and else in the way that suits the whole file.
 */
export function bookedQuantities(
  routes: readonly Operations[],
  quantityAt: Numbers,
): { quantities: number[]; isSummed: boolean }[] {
  let [gain, differing, alike] = [0, 0, 0];
  const readings = routes.map((operations) => {
    const { sums, largest } = totalsOf(operations, quantityAt);
    const [bySum, byLargest] = [unevenness(sums), unevenness(largest)];
    gain += byLargest - bySum;
    for (const [step, rows] of operations.entries()) {
      if (!(sums[step] > largest[step])) continue;
      if (differs(rows, quantityAt)) differing++;
      else alike++;
    }
    return {
      sums,
      largest,
      verdict: (bySum === 0) === (byLargest === 0) ? undefined : bySum === 0,
    };
  });
  const addsUp = gain > 1e-9 || (differing > 0 && differing >= alike);
  return readings.map(({ sums, largest, verdict = addsUp }) => ({
    quantities: verdict ? sums : largest,
    isSummed: verdict && sums.some((sum, step) => sum > largest[step]),
  }));
}
