import { hiddenCellsPlant, routesCsv } from "@cell/generate";
import { createRandom } from "@cell/model";
import type { Command } from "commander";
import { type BenchOptions, benchCommand, count } from "./arguments.js";
import { cellSolve, scratchFile } from "./processes.js";
import { withProgress } from "./progress.js";
import { publish } from "./publish.js";
import { groupBy, median, upTo } from "./statistics.js";
import { fixed, table } from "./table.js";

interface Options extends BenchOptions {
  readonly runs: number;
}

/** The machines of each plant, and the seconds that its cells and its plan should stay under. */
const TARGETS = new Map([
  [60, 5],
  [500, 60],
]);
const AREAS = [6, 8, 12, 20, 30];

/** `bench floor`. */
export function floorCommand(): Command {
  return benchCommand("floor", "the time that a floor plan takes without a time limit")
    .option("--runs <n>", "seeds on each plant", count, 3)
    .action(floor);
}

/** Solves a plant with a dock, without a hall and then in one of twice the machines' area. */
function measure(machines: number, seed: number) {
  const generated = hiddenCellsPlant({ machines, parts: 4 * machines });
  const random = createRandom(machines);
  const areas = generated.plant.machines.map(() => AREAS[random.int(AREAS.length)]);
  const depth = Math.ceil(Math.sqrt((4 / 3) * areas.reduce((total, area) => total + area)));
  const lines = generated.plant.machines.map(({ name }, at) =>
    at === 0 ? `${name},0,yes,0,${depth / 2}` : `${name},${areas[at]},,,`,
  );
  const sizes = scratchFile("machines.csv", ["machine,size,shared,x,y", ...lines].join("\n"));
  const routes = scratchFile("plant.csv", routesCsv(generated));
  const solve = (...flags: string[]) =>
    cellSolve(routes, { max: 100 }, ["--machines", sizes, "--seed", String(seed), ...flags]);
  const { seconds, result } = solve("--hall", `${1.5 * depth}x${depth}`, "--aisle", "2");
  const travel = result.floor?.travel ?? Number.NaN;
  return { machines, seed, seconds, secondsWithoutHall: solve().seconds, travel };
}

async function floor(options: Options): Promise<void> {
  const cases = [...TARGETS.keys()].flatMap((machines) =>
    upTo(options.runs).map((seed) => ({ machines, seed })),
  );
  const rows = await withProgress(
    cases,
    ({ machines }) => `${machines} machines`,
    ({ machines, seed }) => measure(machines, seed),
  );
  const lines = [...groupBy(rows, ({ machines }) => String(machines))].map(([machines, runs]) => {
    const travels = runs.map(({ travel }) => travel);
    return [
      machines,
      fixed(median(runs.map(({ seconds }) => seconds)), 1),
      fixed(median(runs.map(({ secondsWithoutHall }) => secondsWithoutHall)), 1),
      fixed(TARGETS.get(runs[0].machines), 0),
      fixed(100 * (Math.max(...travels) / Math.min(...travels) - 1), 1, "%"),
    ];
  });
  const sections = [
    "# Floor plans",
    `The whole command without a time limit, in a hall of twice the machines' area with a dock and aisles of 2. Medians of ${options.runs} seeds.`,
    table(["Machines", "Seconds", "Without the hall", "Target", "Most travel over least"], lines),
  ];
  publish("floor", options, { sections, rows });
}
