import type { State } from "./state.js";
import type { Term, WeightedTerm } from "./term.js";

/** The sum of weighted terms, which is a term itself, and has the sum of their means as its mean. */
export function weightedSum(parts: readonly WeightedTerm[]): Required<Term> {
  const terms = parts.map(({ term }) => term);
  const means = terms.map((term) => term.mean ?? term);
  return { ...sumOf(terms, parts), mean: sumOf(means, parts) };
}

function sumOf(terms: readonly Term[], parts: readonly WeightedTerm[]): Term {
  return {
    value(state: State): number {
      let sum = 0;
      for (let at = 0; at < terms.length; at++) {
        if (parts[at].weight !== 0) sum += parts[at].weight * terms[at].value(state);
      }
      return sum;
    },
    addGradient(state: State, node: number, weight: number, row: Float64Array): void {
      for (let at = 0; at < terms.length; at++) {
        const product = weight * parts[at].weight;
        if (product !== 0) terms[at].addGradient(state, node, product, row);
      }
    },
  };
}
