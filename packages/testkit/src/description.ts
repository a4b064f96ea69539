import type { Solver } from "@cell/model";

/** What is missing from a solver's name, its rules and its described options. */
export function* descriptionFaults({
  name,
  supports = [],
  options = {},
}: Solver): Iterable<string> {
  if (typeof name !== "string" || name === "") yield "It has no name.";
  for (const rule of supports) {
    if (!["relocate", "budget"].includes(rule)) yield `It supports "${rule}", which is no rule.`;
  }
  for (const [key, spec] of Object.entries(options)) {
    const { default: value, min = -Infinity, max = Infinity, integer, choices } = spec;
    if (!spec.description) yield `The option ${key} has no description.`;
    const allowed =
      typeof value === "number"
        ? value >= min && value <= max && (!integer || Number.isInteger(value))
        : value !== undefined && (typeof value !== "string" || (choices?.includes(value) ?? true));
    if (!allowed) yield `The option ${key} does not allow its own default, ${value}.`;
  }
}
