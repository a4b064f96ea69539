import { jobShopPlant, paperPlant } from "@cell/generate";
import { createRandom, type Plant, type Result, type RuleSet } from "@cell/model";
import { plan } from "@cell/planner";
import { METHODS } from "../paper/experiment.js";
import { withProgress } from "../progress.js";
import type { Findings } from "../publish.js";
import { groupBy, mean, upTo } from "../statistics.js";
import { fixed, table } from "../table.js";

/** How many plants of each kind, and the seed of the first. */
interface Plants {
  readonly plants: number;
  readonly seed: number;
}

/** The plants and rules of one row of a table. */
interface Kind {
  readonly name: string;
  readonly plant: (seed: number) => Plant;
  readonly rules: RuleSet;
}

const NETWORKS = METHODS.filter(({ solver }) => solver !== "tabu");

/** Gives each network's `figure` over that of annealing, and what repair had to do. */
async function compare(
  kinds: readonly Kind[],
  { plants, seed }: Plants,
  figure: (result: Result) => number,
): Promise<Findings> {
  const runs = await withProgress(
    kinds.flatMap((kind) => upTo(plants).map((at) => ({ ...kind, seed: seed + at - 1 }))),
    ({ name }) => name,
    async ({ name: kind, rules, seed, ...make }) => {
      const plant = make.plant(seed);
      const reference = figure(await plan(plant, { rules, solver: "anneal" }));
      const rows = [];
      for (const { name, solver, options } of NETWORKS) {
        const result = await plan(plant, { rules, solver, options });
        const repaired = result.repair?.moved ?? 0;
        rows.push({ kind, seed, method: name, value: figure(result), reference, repaired });
      }
      return rows;
    },
  );
  const rows = runs.flat();
  const lines = [...groupBy(rows, ({ kind }) => kind)].map(([kind, ofKind]) => [
    kind,
    ...[...groupBy(ofKind, ({ method }) => method).values()].map((own) => {
      const ratio = mean(own.map(({ value, reference }) => value / reference));
      return `${fixed(ratio, 3)} (${fixed(mean(own.map(({ repaired }) => repaired)), 1)})`;
    }),
  ]);
  const sections = [
    `Each figure is the mean over ${plants} generated plants, with the mean number of machines that repair moved in brackets.`,
    table(["Plants", ...NETWORKS.map(({ name }) => name)], lines),
  ];
  return { sections, rows };
}

const shop =
  (machines: number) =>
  (seed: number): Plant =>
    jobShopPlant({ machines, seed }).plant;

/** The networks on generated job shops, where a few machines carry most of the flow. */
export async function onUnevenFlows(options: Plants): Promise<Findings> {
  const kinds = [50, 130].map((machines) => ({
    name: `Job shop of ${machines}, --max 7`,
    plant: shop(machines),
    rules: { max: 7 },
  }));
  const { sections, rows } = await compare(kinds, options, ({ moves }) => moves.intracell);
  return {
    sections: ["# The networks on uneven flows: intracell flow ÷ annealing's", ...sections],
    rows,
  };
}

/** Puts the machines in random cells of six today, and gives them costs of 1 to 10. */
function withToday(plant: Plant, seed: number): Plant {
  const random = createRandom(seed);
  const places = random.permutation(plant.machines.length);
  const machines = plant.machines.map((machine, at) => ({
    ...machine,
    cell: `Hall ${Math.floor(places[at] / 6)}`,
    relocationCost: 1 + random.int(10),
  }));
  return { ...plant, machines };
}

/** The networks under a limit on relocation. */
export async function underLimits(options: Plants): Promise<Findings> {
  const plants = {
    "Paper's recipe": (seed: number): Plant => paperPlant({ machines: 50, seed }).plant,
    "Job shop": shop(50),
  };
  const limits = [
    ["relocate", 3],
    ["relocate", 10],
    ["budget", 25],
  ] as const;
  const kinds = Object.entries(plants).flatMap(([name, make]) =>
    limits.map(([rule, limit]) => ({
      name: `${name}, --${rule} ${limit}`,
      plant: (seed: number): Plant => withToday(make(seed), seed),
      rules: { max: 7, [rule]: limit },
    })),
  );
  const saving = ({ moves, current }: Result): number =>
    (current?.moves.intercell ?? Number.NaN) - moves.intercell;
  const { sections, rows } = await compare(kinds, options, saving);
  const heading = [
    "# The networks under a limit on relocation: the saving ÷ annealing's",
    "Today, 50 machines stand in random cells of six. A cell may hold seven, and moving a machine costs 1 to 10.",
  ];
  return { sections: [...heading, ...sections], rows };
}
