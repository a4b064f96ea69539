import type { Measures } from "@cell/analysis";
import { workingCells } from "@cell/analysis/internal";
import type { Moves, Result } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { todaysGroups } from "../layouts.js";
import type { Provenance, Study } from "../study.js";
import { layoutName } from "../words.js";
import { shareOf, type Table, tableOf, type Value } from "./table.js";

interface Score {
  readonly working: number;
  readonly moves: Moves;
  readonly cost: number;
  readonly measures: Measures | null;
}

type Figure = readonly [name: string, value: (score: Score) => Value, meaning: string];

/** A named piece of text. */
export type Fact = readonly [name: string, value: string];

const asShare = (share: number | null = null): Value => (share === null ? null : { share });

const MOVE_FIGURES: readonly Figure[] = [
  ["Cells", ({ working }) => working, "Groups of machines with moves inside"],
  [
    "Intercell moves",
    ({ moves }) => moves.intercell,
    "Trips between two machines that share no cell",
  ],
  ["Intracell moves", ({ moves }) => moves.intracell, "Trips between two machines of one cell"],
  [
    "Flow kept inside",
    ({ moves }) => shareOf(moves.intracell, moves.total),
    "Intracell moves as a share of all moves",
  ],
  ["Cost", ({ cost }) => cost, "Each move at its unit cost"],
];

const PART_FIGURES: readonly Figure[] = [
  [
    "Grouping efficacy",
    ({ measures }) => asShare(measures?.groupingEfficacy),
    "Entries of the matrix inside the blocks, as a share of all entries and voids",
  ],
  [
    "Group technology efficiency",
    ({ measures }) => asShare(measures?.groupTechnologyEfficiency),
    "Steps of the routes that stay in a cell, whatever their demand",
  ],
  [
    "Exceptional elements",
    ({ measures }) => measures?.exceptionalElements ?? null,
    "Pairs of a part and a machine that it needs outside its home cell",
  ],
  [
    "Voids",
    ({ measures }) => measures?.voids ?? null,
    "Pairs of a part and a machine at home that it never needs",
  ],
];

/** The totals and the field's measures, beside today's. */
export function measureTable({
  given,
  result,
  analysis: { measures },
  measuresToday,
}: Study): Table {
  const { current } = result;
  const working = current
    ? todaysGroups(given, result).groups.filter(({ works }) => works).length
    : 0;
  return tableOf(
    "Measures",
    [...MOVE_FIGURES, ...(measures ? PART_FIGURES : [])],
    [
      { header: "Measure", value: ([name]) => name },
      current !== null && {
        header: "Today",
        value: ([, value]) => value({ ...current, working, measures: measuresToday }),
      },
      {
        header: layoutName(result),
        value: ([, value]) => value({ ...result, working: workingCells(result).length, measures }),
      },
      { header: "Meaning", value: ([, , meaning]) => meaning },
    ],
  );
}

const LIMITS = [
  ["relocate", "Most machines to move"],
  ["buy", "Most machines to buy"],
  ["budget", "Budget"],
] as const;

/** The inputs and settings that repeat a run, but for the greatest size and the limit that is `swept`. */
export function runFacts(
  { inputs = [], command }: Provenance,
  result: Result | undefined,
  swept?: string,
): Fact[] {
  const facts: Fact[] = inputs.map((input) => ["Input", input]);
  if (command) facts.unshift(["Command", command]);
  if (!result) return facts;

  const { rules, costs, solver, options, timeLimit } = result;
  const { cells } = rules;
  const count = typeof cells === "object" && cells ? `${cells.min} to ${cells.max}` : cells;
  facts.push(["Number of cells", String(count ?? "whichever is best")]);
  if (rules.min > 0) facts.push(["Least cell size", formatNumber(rules.min)]);
  for (const group of rules.together) facts.push(["Together", group.join(", ")]);
  for (const group of rules.apart) facts.push(["Apart", group.join(", ")]);
  for (const [rule, name] of LIMITS) {
    const limit = rules[rule];
    if (limit !== undefined && rule !== swept) facts.push([name, formatNumber(limit)]);
  }
  if (rules.split) {
    const headroom = rules.headroom === "none" ? "no limit" : `a headroom of ${rules.headroom}%`;
    facts.push([
      "Like machines",
      `divided among the cells, with ${headroom} where no capacity is stated; steps between them are no moves`,
    ]);
  }
  facts.push([
    "Cost of a move",
    `${formatNumber(costs.intracell)} inside a cell, ${formatNumber(costs.intercell)} between cells`,
  ]);
  if (solver === "none") return [...facts, ["Solver", "none: the layout was scored as given"]];

  const settings = Object.entries(options).map(([key, value]) => `${key}=${value}`);
  if (result.polished) settings.push("then local descent");
  facts.push(["Solver", [solver, ...settings].join(", ")], ["Seed", String(result.seed)]);
  if (timeLimit !== null) facts.push(["Time limit", plural(timeLimit, "second")]);
  return facts;
}

/** Everything that repeats the run of a study. */
export function studyFacts(study: Study): Fact[] {
  const { given, plant, result, analysis } = study;
  const parts = analysis.parts.length > 0 ? plural(analysis.parts.length, "part") : "from-to flows";
  const orders =
    given.routes.length > analysis.parts.length
      ? ` on ${plural(given.routes.length, "route")}`
      : "";
  const pins = plant.machines.flatMap(({ name, pin }) => (pin ? `${name} in ${pin}` : []));
  const facts: Fact[] = [
    ...runFacts(study, undefined),
    [
      "Plant",
      `${plural(plant.machines.length - (result.bought?.length ?? 0), "machine")}, ${parts}${orders}`,
    ],
    ["Greatest cell size", formatNumber(result.rules.max)],
    ["Pinned", pins.join("; ")],
    ["Shared", result.shared.join(", ")],
    ...runFacts({}, result),
    ["Moved by repair", result.repair?.machines.join(", ") ?? ""],
    ["Search time", result.solver === "none" ? "" : `${result.seconds.toFixed(2)} s`],
  ];
  return facts.filter(([, value]) => value !== "");
}

/** The warnings, less the doubts, which stand beside the finding. */
export function warningFacts({
  warnings,
  doubts = [],
}: Pick<Result, "warnings" | "doubts">): Fact[] {
  return warnings.filter((words) => !doubts.includes(words)).map((words) => ["Warning", words]);
}

/** Facts as a table of two columns. */
export function factTable(title: string, facts: readonly Fact[]): Table {
  return tableOf(title, facts, [
    { header: "Item", value: ([name]) => name },
    { header: "Value", value: ([, value]) => value },
  ]);
}
