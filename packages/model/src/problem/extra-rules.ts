import { InputError } from "../support/errors.js";
import { printable } from "../support/text.js";
import type { Problem } from "./problem.js";

/** A rule that a solver is given only if it lists the rule in `supports`. */
export type ExtraRule = "relocate" | "budget";

/** The rules of a problem that a solver must declare. */
export function extraRulesOf({ today }: Problem): ExtraRule[] {
  return (["relocate", "budget"] as const).filter((rule) => today && today[rule] < Infinity);
}

/** Refuses a rule that the solver does not know, since it would answer another question. */
export function checkSupport(
  { name, supports = [] }: { readonly name: string; readonly supports?: readonly ExtraRule[] },
  rules: readonly ExtraRule[],
): void {
  const unknown = rules.find((rule) => !supports.includes(rule));
  if (unknown === undefined) return;
  throw new InputError(
    `The solver ${printable(name)} does not support the rule "${unknown}". Choose another solver, or drop the rule.`,
  );
}
