import { chart, type Series } from "../chart.js";
import type { Findings } from "../publish.js";
import { groupBy, mean } from "../statistics.js";
import { fixed, table } from "../table.js";
import { METHODS, type Method, type PaperRow } from "./experiment.js";
import { PAPER_COLUMNS, type Published, RATIOS, SECONDS } from "./published.js";

type Figure = (row: PaperRow) => number;
/** Rows under the labels that the published tables use. */
type Groups = readonly (readonly [string, readonly PaperRow[]])[];

const toBest: Figure = ({ intracell, best }) => intracell / best;
const toOptimum: Figure = ({ intracell, ceiling }) => intracell / (ceiling ?? Number.NaN);
const seconds: Figure = (row) => row.seconds;

function of(rows: readonly PaperRow[], { name }: Method): PaperRow[] {
  return rows.filter(({ method }) => method === name);
}

/** The methods that the rows hold, in their order. Those from outside have no published column. */
function methodsOf(rows: readonly PaperRow[]): Method[] {
  return [...new Set(rows.map(({ method }) => method))].map(
    (name) => METHODS.find((method) => method.name === name) ?? { name, solver: "outside" },
  );
}

function printed(published: Published, label: string, { column }: Method): number {
  return column ? published[label][PAPER_COLUMNS.indexOf(column)] : Number.NaN;
}

/** Each method's mean in each group, with the paper's figure in brackets where there is one. */
function meansTable(groups: Groups, figure: Figure, published?: Published): string {
  const methods = methodsOf(groups[0][1]);
  const lines = groups.map(([label, rows]) => [
    label,
    ...methods.map((method) => {
      const ours = fixed(mean(of(rows, method).map(figure)), 4);
      return published && method.column
        ? `${ours} (${fixed(printed(published, label, method), 3)})`
        : ours;
    }),
  ]);
  return table(["Group", ...methods.map(({ name }) => name)], lines);
}

function optimumSections(groups: Groups, rows: readonly PaperRow[]): string[] {
  if (rows.every(({ ceiling }) => ceiling === null)) return [];
  const plants = of(rows, METHODS[0]);
  const proved = plants.filter((row) => row.proved).length;
  const hits = methodsOf(rows).map(
    (method) =>
      `${method.name} ${of(rows, method).filter((it) => it.proved && it.intracell === it.ceiling).length}`,
  );
  const caveat =
    proved < plants.length
      ? " The others count against their proved bound, which understates the ratio."
      : "";
  return [
    "## Intracell flow ÷ the proved optimum",
    meansTable(groups, toOptimum),
    `${proved} of ${plants.length} optima were proved.${caveat} Optima reached: ${hits.join(", ")}.`,
  ];
}

function repairTable(groups: Groups, all: readonly PaperRow[]): string {
  const networks = methodsOf(all.filter(({ repaired }) => repaired !== null));
  const lines = groups.map(([label, rows]) => [
    label,
    ...networks.map((method) => {
      const moved = of(rows, method).map(({ repaired }) => repaired ?? 0);
      const needed = moved.filter((count) => count > 0);
      return `${needed.length} of ${moved.length} (${fixed(mean(needed), 1)})`;
    }),
  ]);
  return table(["Group", ...networks.map(({ name }) => name)], lines);
}

function speedTable(rows: readonly PaperRow[]): string {
  const time = (method: Method): number => mean(of(rows, method).map(seconds));
  const others = METHODS.filter(({ solver }) => solver !== "pmfa");
  const lines = methodsOf(rows)
    .filter((method) => !others.includes(method))
    .map((method) => [
      method.name,
      ...others.map((other) => {
        const paper = printed(SECONDS, "Average", other) / printed(SECONDS, "Average", method);
        return `${fixed(time(other) / time(method), 1)}${method.column ? ` (${fixed(paper, 1)})` : ""}`;
      }),
    ]);
  return table(["Times as fast as", ...others.map(({ name }) => name)], lines);
}

function plot(rows: readonly PaperRow[]): string {
  const series = (figure: Figure, published?: Published): Series[] =>
    methodsOf(rows).flatMap((method): Series[] => {
      const { name } = method;
      const runs = of(rows, method);
      const ours: Series = { name, points: runs.map((row) => [row.machines, figure(row)]) };
      if (!published || !method.column) return [ours];
      const points = runs.map(
        (row) => [row.machines, printed(published, row.group, method)] as const,
      );
      return [ours, { name, points, published: true }];
    });
  const optimum = { title: "Intracell flow ÷ the proved optimum", series: series(toOptimum) };
  const panels = [
    { title: "Intracell flow ÷ the best found", series: series(toBest, RATIOS) },
    ...(rows.every(({ proved }) => proved) ? [optimum] : []),
    {
      title: "Seconds a plant (the paper's on a Pentium II)",
      series: series(seconds, SECONDS),
      logY: true,
    },
  ];
  const title = `The paper's experiment: means over ${of(rows, METHODS[0]).length} generated plants`;
  return chart(
    title,
    "As published",
    panels.map((panel) => ({ ...panel, xLabel: "Machines" })),
  );
}

/** Tables 2 to 5 beside the published figures, and what the paper did not measure. */
export function paperFindings(rows: readonly PaperRow[]): Findings {
  const byDelta: Groups = [...groupBy(rows, ({ group, delta }) => `${group}, δ ${delta}`)];
  const byGroup: Groups = [...groupBy(rows, ({ group }): string => group), ["Average", rows]];
  const sections = [
    "# The paper's experiment",
    `One run of each method on ${of(rows, METHODS[0]).length} plants made by the paper's recipe, in the fewest cells of 2 to 7 machines. The paper's figures are in brackets; they come from its own 120 plants, which were never published. Hopfield and Potts fixed (\`--set size-penalty=fixed\`) are the paper's methods; Potts default adapts the size penalty and keeps four live cells for each machine. Each network's figure includes its repair.`,
    "## Table 2: intracell flow ÷ the best that any method found",
    meansTable(byDelta, toBest, RATIOS),
    "## Table 3: the same, by group",
    meansTable(byGroup, toBest, RATIOS),
    "## Table 4: seconds a plant, on one thread (the paper's on a Pentium II at 450 MHz)",
    meansTable(byDelta, seconds, SECONDS),
    "## Table 5: the same, by group",
    meansTable(byGroup, seconds, SECONDS),
    "## Speed, by mean time",
    speedTable(rows),
    "## Runs that needed repair (and the mean machines that it then moved)",
    repairTable(byGroup, rows),
    ...optimumSections(byGroup, rows),
  ];
  return { sections, rows, plot: plot(rows) };
}
