import type { Problem } from "@cell/model";

/** A problem whose flows add up exactly, and the difference in flow that still counts as a tie. */
export interface ExactProblem extends Problem {
  readonly tie: number;
}

/**
 * Turns the flows into whole numbers whose sums are exact, so that a table which is updated
 * millions of times never drifts from a recount.
 */
export function withExactFlows(problem: Problem): ExactProblem {
  const raw = problem.flows.weight;
  let total = 0;
  let whole = true;
  for (let entry = 0; entry < raw.length; entry++) {
    total += raw[entry];
    whole &&= Number.isInteger(raw[entry]);
  }
  if (whole && total <= 2 ** 53) return { ...problem, tie: 0 };
  const weight = raw.map((flow) => Math.max(1, Math.round((flow / total) * 2 ** 52)));
  // Each flow is off by up to half a unit, either way, so a sum is off by about the square root.
  return { ...problem, flows: { ...problem.flows, weight }, tie: Math.sqrt(raw.length) };
}
