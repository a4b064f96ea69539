import { createLayout, layoutFault, type Problem, type Today } from "@cell/model";
import { type Mended, mend } from "../mend/mend.js";
import { Draft } from "../state/draft.js";
import { Relocations } from "../state/relocations.js";
import { RelocationSearch } from "./relocation-search.js";

/** A draft in which moving a machine from today's cell loses more than any flow can gain. */
class ReluctantDraft extends Draft {
  override tally(node: number, flowTo: Float64Array): void {
    super.tally(node, flowTo);
    const home = (this.relocations as Relocations).home[node];
    if (home >= 0) flowTo[home] += this.loss(node, -1) - this.loss(node, home);
  }

  override moveGain(node: number, to: number): number {
    return super.moveGain(node, to) + this.loss(node, this.cellOf[node]) - this.loss(node, to);
  }

  private loss(node: number, cell: number): number {
    const scale = 100 * this.problem.totalFlow || 1;
    return scale * (this.relocations as Relocations).weight(node, cell);
  }
}

/** Today's layout, valid or not. A node without a cell today joins one that has room, if any has. */
export function todaysLayout(problem: Problem, today: Today): Int32Array {
  const { home } = new Relocations(today, problem.nodeCount);
  const waiting = today.cellCount;
  const labels = home.map((label) => (label < 0 ? waiting : label));
  if (!home.includes(-1)) return labels;
  const draft = new Draft({ ...problem, today: undefined }, labels);
  const from = draft.cellOf[home.indexOf(-1)];
  const flowTo = new Float64Array(draft.members.length);
  for (const node of [...draft.members[from]]) {
    draft.tally(node, flowTo);
    let best = from;
    for (let cell = 0; cell < flowTo.length; cell++) {
      const better = best === from || flowTo[cell] > flowTo[best];
      if (cell !== from && better && draft.admits(cell, node)) best = cell;
    }
    draft.move(node, best);
  }
  return draft.assignment();
}

/** A layout near today's that keeps every rule, the limits on relocation among them. */
export function nearToday(problem: Problem, today: Today, work: number): Mended {
  const start = todaysLayout(problem, today);
  const mended = mend(problem, start, work / 4, ReluctantDraft);
  if (
    mended.status === "valid" &&
    !layoutFault(problem, createLayout(problem, mended.assignment))
  ) {
    return mended;
  }
  const draft = new Draft(problem, start);
  const status = new RelocationSearch(draft, work).run();
  return { status, assignment: draft.assignment(), work: mended.work + draft.work };
}
