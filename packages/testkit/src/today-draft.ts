import type { ExtraRule, MachineInput, RuleSet } from "@cell/model";
import fc from "fast-check";
import { type Placed, tidy } from "./rule-draft.js";
import { below, sometimes, upTo } from "./traffic.js";

/** Today's layout and the limits on leaving it, relative to a witness layout. */
export interface TodayDraft {
  /** For each machine: the cell where it stands if not in the witness's, and what moving it costs. */
  readonly machines: readonly { readonly stray?: number | "nowhere"; readonly cost: number }[];
  /** Each limit, as a share of what it takes to reach the witness. */
  readonly relocate?: number;
  readonly budget?: number;
}

/** Drafts for two plants in three, with only the limits that are listed. */
export function todayDrafts(
  machines: number,
  limits: readonly ExtraRule[],
): fc.Arbitrary<TodayDraft | undefined> {
  const machine = fc.record({
    stray: sometimes(
      2,
      below(2 + Math.ceil(machines / 2)).map((pick) => (pick === 1 ? "nowhere" : pick >> 1)),
    ),
    cost: fc.noBias(fc.constantFrom(1, 0, 0.1, 0.2, 3, 5)),
  });
  const share = (rule: ExtraRule): fc.Arbitrary<number | undefined> =>
    limits.includes(rule)
      ? fc.noBias(fc.constantFrom(undefined, undefined, 1, 1, 0.5, 1.5))
      : fc.constant(undefined);
  const draft = fc.record({
    machines: upTo(machines, machine, machines),
    relocate: share("relocate"),
    budget: share("budget"),
  });
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 1, arbitrary: fc.constant(undefined) },
    { weight: 2, arbitrary: draft },
  );
}

/** The fields that a draft adds to each machine, by name, and the limits that it sets. */
export function finishToday(
  draft: TodayDraft | undefined,
  placed: readonly Placed[],
): { fields: Map<string, Partial<MachineInput>>; limits: RuleSet } {
  const fields = new Map<string, Partial<MachineInput>>();
  if (!draft) return { fields, limits: {} };
  const { relocate, budget } = draft;
  let [moved, spent] = [0, 0];
  for (const [at, { name, home }] of placed.entries()) {
    const { stray = home, cost } = draft.machines[at];
    // A limit needs at least one machine with a cell today.
    if (stray === "nowhere" && at > 0) continue;
    const cell = stray === "nowhere" ? home : stray;
    fields.set(name, {
      cell: String(cell + 1),
      ...(budget !== undefined && { relocationCost: cost }),
    });
    if (cell !== home) [moved, spent] = [moved + 1, spent + cost];
  }
  const limits = {
    ...(relocate !== undefined && { relocate: Math.ceil(relocate * moved) }),
    ...(budget !== undefined && { budget: tidy(budget * spent) }),
  };
  return { fields, limits };
}
