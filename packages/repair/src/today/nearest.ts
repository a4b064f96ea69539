import { createLayout, layoutFault, type Problem, type Today } from "@cell/model";
import { type Mended, mend } from "../mend/mend.js";
import { Draft } from "../state/draft.js";
import { Relocations } from "../state/relocations.js";
import { PricedDraft } from "./priced-draft.js";
import { RelocationSearch } from "./relocation-search.js";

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
  const mended = mend(problem, start, work / 4, PricedDraft);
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
