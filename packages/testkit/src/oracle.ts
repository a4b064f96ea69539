import type { Case } from "./case.js";
import { NOISE } from "./change.js";
import { createJudge, type Judge } from "./judge.js";

/** A layout that keeps every rule. */
export interface OracleLayout {
  /** Each machine's cell, numbered from 0 in order of first appearance; −1 for a shared one. */
  readonly placement: readonly number[];
  /** The number of cells, none of them empty. */
  readonly cellCount: number;
  /** The moves that leave a cell or touch a shared machine. */
  readonly intercell: number;
}

/** The whole truth about a small case. */
export interface Truth {
  /** Every valid layout. With `cells: "fewest"`, only those of the least count. */
  readonly layouts: readonly OracleLayout[];
  /** The least intercell moves, in the fewest cells that reach them; null where no layout exists. */
  readonly best: OracleLayout | null;
}

/** Twelve machines have 4.2 million partitions. */
const MOST_MACHINES = 12;

/**
 * Tries every partition of the machines. It reads the plant's input, and shares no code with the
 * solvers or with the model's reduction of rules.
 * @throws RangeError for more than 12 machines in cells.
 */
export function bruteForce(given: Case): Truth {
  const judge = createJudge(given);
  if (judge.machines.filter(({ shared }) => !shared).length > MOST_MACHINES) {
    throw new RangeError(
      `Brute force takes at most ${MOST_MACHINES} machines. Use a smaller plant.`,
    );
  }
  let layouts = validLayouts(judge, given.rules.max ?? 7);
  if (given.rules.cells === "fewest") {
    const fewest = layouts.reduce((least, { cellCount }) => Math.min(least, cellCount), Infinity);
    layouts = layouts.filter(({ cellCount }) => cellCount === fewest);
  }
  let best: OracleLayout | null = null;
  for (const layout of layouts) {
    const gain = best ? best.intercell - layout.intercell || best.cellCount - layout.cellCount : 1;
    if (gain > 0) best = layout;
  }
  return { layouts, best };
}

function validLayouts(judge: Judge, max: number): OracleLayout[] {
  const layouts: OracleLayout[] = [];
  const placement = judge.machines.map(() => -1);
  const loads = judge.machines.map(() => 0);
  const place = (at: number, cellCount: number): void => {
    if (at === placement.length) {
      if (judge.fault(placement) !== null) return;
      layouts.push({ placement: [...placement], cellCount, intercell: judge.intercell(placement) });
      return;
    }
    const { shared, size = 1 } = judge.machines[at];
    if (shared) {
      place(at + 1, cellCount);
      return;
    }
    for (let cell = 0; cell <= cellCount; cell++) {
      const before = loads[cell];
      if (before + size > max * (1 + NOISE)) continue;
      placement[at] = cell;
      loads[cell] = before + size;
      place(at + 1, Math.max(cellCount, cell + 1));
      loads[cell] = before;
    }
  };
  place(0, 0);
  return layouts;
}
