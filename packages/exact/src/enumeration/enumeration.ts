import { InputError } from "@cell/model";
import { PAUSE, type Proof, type Task } from "../proof/proof.js";
import { PartialLayout } from "./partial-layout.js";

/** Its tables grow with the cube of the nodes. */
const MOST_ENUMERATED = 128;

/** Sums of the same flows in another order differ by about this share. */
const ROUNDING = 2e-15;

/** Places one node after another, in each cell that could still lead to a better layout. */
export function* enumerate(proof: Proof): Task {
  const { nodeCount, minCells, maxCells, today } = proof.problem;
  if (nodeCount > MOST_ENUMERATED) {
    throw new InputError(
      `Enumeration takes at most ${MOST_ENUMERATED} machines or joined groups, and this plant has ${nodeCount}. Use another method.`,
    );
  }
  const layout = new PartialLayout(proof.problem);
  const cuts = new Float64Array(nodeCount + 1);
  const cellCounts = new Int32Array(nodeCount + 1);
  /** Depths by cells: the cost of each choice, and ∞ once it has been tried. */
  const untried = new Float64Array(nodeCount * maxCells);

  /** Under a limit most offers fail, and they cost far more than the steps between them. */
  let offered = false;

  const promises = (lowerBound: number): boolean => {
    if (!proof.best) return lowerBound < Infinity;
    const mayWinTie =
      (proof.ties && today) || Math.max(layout.cellCount, minCells) < proof.best.cellCount;
    return mayWinTie
      ? lowerBound <= proof.cut * (1 + ROUNDING)
      : lowerBound < proof.cut * (1 - ROUNDING);
  };
  const listChoices = (): void => {
    cellCounts[layout.depth] = layout.cellCount;
    for (let cell = 0; cell < layout.openCells; cell++) {
      untried[layout.depth * maxCells + cell] = layout.costOf(cell);
    }
  };
  /** Tries the cheapest choice that is left, or goes back; false once there is no way back. */
  const advance = (): boolean => {
    const { depth, openCells } = layout;
    const row = depth * maxCells;
    let cell = 0;
    for (let other = 1; other < openCells; other++) {
      if (untried[row + other] < untried[row + cell]) cell = other;
    }
    cuts[depth + 1] = cuts[depth] + untried[row + cell];
    untried[row + cell] = Infinity;
    if (!promises(cuts[depth + 1])) {
      if (depth > 0) layout.undo(cellCounts[depth - 1]);
      return depth > 0;
    }
    layout.place(cell);
    const promising = promises(cuts[depth + 1] + layout.boundAhead());
    if (promising && layout.depth < nodeCount) listChoices();
    else {
      if (promising) proof.offer(layout.assignment);
      offered ||= promising;
      layout.undo(cellCounts[depth]);
    }
    return true;
  };

  listChoices();
  while (advance()) {
    if (layout.work < PAUSE && !offered) continue;
    offered = false;
    proof.work += layout.work;
    layout.work = 0;
    yield;
  }
  proof.work += layout.work;
  proof.finish();
}
