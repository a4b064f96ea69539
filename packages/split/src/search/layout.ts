import { type Cell, cellsOf, createLayout, type Purchase, placementOf } from "@cell/model";
import { labelsOf, namePurchases, purchasesIn } from "@cell/model/internal";
import { type Shop, withPurchases } from "../plant/shop.js";
import { ABSENT, OUTSIDE } from "../routing/stations.js";
import type { SplitProblem } from "./problem.js";

/** The cell of each machine under a layout of the nodes. */
export function machineCells(
  { nodeOf }: SplitProblem,
  layout: Int32Array,
): (machine: number) => number {
  return (machine) => (nodeOf[machine] < 0 ? OUTSIDE : layout[nodeOf[machine]]);
}

/** Numbers the cells so that the fewest machines move. Today's cells keep their numbers. */
export function relabel({ nodes }: SplitProblem, layout: Int32Array): Int32Array {
  // A node that is not bought has no cell today, so any cell will do for it.
  const whole = createLayout(
    nodes,
    layout.map((cell) => (cell === ABSENT ? layout[0] : cell)),
  );
  const labels = nodes.today ? labelsOf(nodes.today, whole) : whole.assignment;
  return labels.map((label, node) => (layout[node] === ABSENT ? ABSENT : label));
}

/** A layout in the plant's own names. */
export function describeLayout(
  shop: Shop,
  { nodeOf, copyOf, ownedCount }: SplitProblem,
  layout: Int32Array,
): { cells: Cell[]; bought: Purchase[] } {
  const taken = [...layout.keys()].filter((node) => node >= ownedCount && layout[node] !== ABSENT);
  const bought = namePurchases(
    shop.owned,
    taken.map((node) => shop.owned[copyOf[node]]),
  );
  const nodes = [...nodeOf.subarray(0, shop.owned.length), ...taken];
  const placement = nodes.map((node) => (node < 0 ? -1 : layout[node]));
  return { cells: cellsOf(withPurchases(shop, bought).plant, placement), bought };
}

/** The layout of some cells; null if they leave out a machine, divide a node or buy what they may not. */
export function layoutOf(
  shop: Shop,
  problem: SplitProblem,
  cells: readonly Cell[],
): Int32Array | null {
  const { nodeOf, copyOf, machinesOf, prices } = problem;
  const { plant, equipment } = withPurchases(shop, purchasesIn(shop.owned, cells));
  const layout = new Int32Array(machinesOf.length).fill(ABSENT);
  for (const [machine, cell] of placementOf(plant, cells).entries()) {
    const { shared, size, price = 0 } = plant.machines[machine];
    if (shared) continue;
    const node =
      machine < shop.owned.length
        ? nodeOf[machine]
        : copyOf.findIndex(
            (original, offer) =>
              layout[offer] === ABSENT &&
              problem.equipment.type[original] === equipment.type[machine] &&
              problem.equipment.capacity[original] === equipment.capacity[machine] &&
              shop.owned[original].size === size &&
              prices[offer] === price,
          );
    if (node < 0 || cell < 0 || (layout[node] !== ABSENT && layout[node] !== cell)) return null;
    layout[node] = cell;
  }
  return layout;
}
