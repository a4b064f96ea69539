import type { Rules } from "@cell/model";
import fc from "fast-check";
import { below, sometimes, upTo } from "./traffic.js";

/** A machine with its cell in a witness layout, around which rules are drawn. */
export interface Placed {
  readonly name: string;
  readonly size: number;
  readonly home: number;
}

/** Rules relative to a witness layout. Random limits would mostly be impossible or idle. */
export interface RuleDraft {
  /** Room above the witness's largest cell. */
  readonly slack: number;
  /** The minimum, as a share of the witness's smallest cell. */
  readonly least?: number;
  readonly cells?: "exact" | "fewest" | "range" | "more";
  readonly together: readonly number[][];
  readonly apart: readonly number[][];
  /** The one kind of rule that disregards the witness, so that the case may be impossible. */
  readonly stray?: "max" | "min" | "cells" | "groups";
}

/** Drafts of rules; without `groups`, only of limits. */
export function ruleDrafts(machines: number, groups: boolean): fc.Arbitrary<RuleDraft> {
  const picks = sometimes(3, upTo(groups ? 3 : 0, upTo(3, below(4 * machines), 2)));
  return fc.record({
    slack: fc.noBias(fc.constantFrom(0, 0, 0, 1, 0.5)),
    least: sometimes(3, fc.constantFrom(1, 0.5)),
    cells: sometimes(2, fc.noBias(fc.constantFrom("exact", "fewest", "range", "more"))),
    together: picks.map((found) => found ?? []),
    apart: picks.map((found) => found ?? []),
    stray: sometimes(4, fc.noBias(fc.constantFrom("max", "min", "cells", "groups"))),
  });
}

/** The number as a user would write it: 0.3, not 0.30000000000000004. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** The rules of a draft. `placed` are the machines in cells; `names` includes the shared ones. */
export function finishRules(
  draft: RuleDraft,
  placed: readonly Placed[],
  names: readonly string[],
): Rules {
  const loads = new Map<number, number>();
  for (const { home, size } of placed) loads.set(home, (loads.get(home) ?? 0) + size);
  const [smallest, largest] = [Math.min(...loads.values()), Math.max(...loads.values())];
  const { stray, slack, least = 0 } = draft;
  const max = tidy(stray === "max" ? largest * 0.75 : largest + slack) || 1;
  const min = tidy(stray === "min" ? (smallest + largest) / 2 : smallest * least);
  const count = loads.size;
  const forms = {
    exact: count,
    fewest: "fewest",
    range: { min: Math.max(1, count - 1), max: count },
    more: { min: count, max: count + 2 },
  } as const;
  const cells = stray === "cells" ? Math.max(1, count - 1) : draft.cells && forms[draft.cells];

  const groups = (drafts: readonly number[][], joined: boolean): string[][] =>
    drafts
      .map((picks) =>
        stray === "groups"
          ? [...new Set(picks.map((pick) => names[pick % names.length]))]
          : keptGroup(picks, placed, joined),
      )
      .filter((group) => group.length > 1);
  const [together, apart] = [groups(draft.together, true), groups(draft.apart, false)];
  return {
    max,
    ...(min > 0 && { min }),
    ...(cells && { cells }),
    ...(together.length > 0 && { together }),
    ...(apart.length > 0 && { apart }),
  };
}

/** A group that the witness has all in one cell, or all in different ones. */
function keptGroup(picks: number[], placed: readonly Placed[], joined: boolean): string[] {
  const group: Placed[] = [];
  for (const pick of picks) {
    const open = placed.filter((machine) =>
      group.every((other) => other !== machine && (other.home === machine.home) === joined),
    );
    if (open.length > 0) group.push(open[pick % open.length]);
  }
  return group.map(({ name }) => name);
}
