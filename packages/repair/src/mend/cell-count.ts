import type { Draft } from "../state/draft.js";

/** Closes or opens cells, each time at the least loss of flow, until there are `count` of them. */
export function setCellCount(draft: Draft, count: number): void {
  const flowTo = new Float64Array(draft.loads.length);
  while (draft.openCells > count) dissolveSmallest(draft, flowTo);
  while (draft.openCells < count) openFromLargest(draft);
}

function dissolveSmallest(draft: Draft, flowTo: Float64Array): void {
  const { members, loads } = draft;
  let smallest = -1;
  for (let cell = 0; cell < members.length; cell++) {
    if (members[cell].length && (smallest < 0 || loads[cell] < loads[smallest])) smallest = cell;
  }
  for (const node of [...members[smallest]]) {
    draft.tally(node, flowTo);
    let best = -1;
    let leastFault = Infinity;
    for (let cell = 0; cell < members.length; cell++) {
      if (cell === smallest || members[cell].length === 0) continue;
      const fault = draft.moveFault(node, cell);
      if (fault < leastFault || (fault === leastFault && flowTo[cell] > flowTo[best])) {
        best = cell;
        leastFault = fault;
      }
    }
    draft.move(node, best);
  }
}

/** So many of a cell's nodes are enough to find a loosely bound one. */
const CANDIDATES = 64;

function openFromLargest(draft: Draft): void {
  const empty = draft.emptyCell();
  const { members, loads } = draft;
  let largest = -1;
  for (let cell = 0; cell < members.length; cell++) {
    if (members[cell].length > 1 && (largest < 0 || loads[cell] > loads[largest])) largest = cell;
  }
  const candidates = members[largest].slice(0, CANDIDATES);
  const gains = candidates.map((node) => draft.moveGain(node, empty));
  draft.move(candidates[gains.indexOf(Math.max(...gains))], empty);
}
