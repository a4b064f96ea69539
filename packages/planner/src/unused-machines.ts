import {
  type Cell,
  CellError,
  cellsOf,
  countMoves,
  createProblem,
  forEachMove,
  type Machine,
  type PlantProblem,
  placementOf,
  type Solution,
  withMachines,
} from "@cell/model";
import { extraRulesOf, matchToday, sameFlow } from "@cell/model/internal";
import type { Settings } from "./search/find-layout.js";

type Solve = (problem: PlantProblem, settings: Settings) => Promise<Solution>;

/** A plant of up to so many nodes is quick to prove whole, which also settles its ties. */
const SMALL_PLANT = 20;

/** The machines that nothing moves to or from, and that no rule holds in place. */
function unusedMachines(problem: PlantProblem): Machine[] {
  const { plant, rules } = problem;
  const used = new Uint8Array(plant.machines.length);
  forEachMove(plant, (from, to, count) => {
    if (count > 0) used[from] = used[to] = 1;
  });
  const named = new Set([...rules.together, ...rules.apart].flat());
  const todayHolds = extraRulesOf(problem).length > 0;
  return plant.machines.filter(
    ({ name, shared, pin, cell }, machine) =>
      !(used[machine] || shared || pin || named.has(name) || (cell && todayHolds)),
  );
}

/**
 * Solves for the machines that have flow, and then adds the others. A long list of unused assets
 * thus neither slows the search nor puts the proof out of reach.
 */
export async function solveWithoutUnused(
  problem: PlantProblem,
  settings: Settings,
  solve: Solve,
): Promise<Solution> {
  const { plant, rules, nodeCount, flows } = problem;
  const unused = unusedMachines(problem);
  // A minimum size or a cell count may need the unused machines to fill cells.
  const mayFill = rules.min > 0 || rules.cells !== null;
  const worthwhile = nodeCount > SMALL_PLANT && unused.length >= (mayFill ? SMALL_PLANT / 2 : 1);
  if (!worthwhile || flows.weight.length === 0) return solve(problem, settings);

  // As shared machines they have no node, and they add no moves.
  const rest = withMachines(
    plant,
    unused.map(({ name }) => ({ name, shared: true })),
  );
  const most = rules.cells === "fewest" ? problem.minCells : problem.maxCells;
  const loosened = {
    ...rules,
    min: 0,
    cells: mayFill && most < nodeCount ? { min: 1, max: most } : null,
  };
  const names = new Set(unused.map(({ name }) => name));
  const complete = (cells: readonly Cell[]): Cell[] =>
    addUnused(problem, matchToday(rest, cells, rules).cells, unused);
  const solveRest = (seconds: number | undefined): Promise<Solution> =>
    solve(createProblem(rest, loosened), {
      ...settings,
      seconds,
      incumbent: settings.incumbent
        ?.map(({ name, machines }) => ({ name, machines: machines.filter((it) => !names.has(it)) }))
        .filter(({ machines }) => machines.length > 0),
      onProgress: (progress) =>
        settings.onProgress?.({
          ...progress,
          cells: () => (progress.intercell === null ? null : complete(progress.cells() ?? [])),
        }),
    });
  if (!mayFill) {
    const solution = await solveRest(settings.seconds);
    return { ...solution, cells: complete(solution.cells) };
  }

  const half = settings.seconds && settings.seconds / 2;
  const loose = await solveRest(half).catch((error: unknown) => {
    if (error instanceof CellError && error.kind !== "solver") return null;
    throw error;
  });
  const filled = loose && (await mend(problem, complete(loose.cells), most));
  if (!loose || !filled) return solve(problem, { ...settings, seconds: half });
  const moves = countMoves(plant, placementOf(plant, filled));
  if (sameFlow(moves.intercell, loose.moves.intercell)) return { ...loose, cells: filled };

  // The loosened rules allow every valid layout, so their bound holds.
  const whole = await solve(problem, { ...settings, seconds: half, incumbent: filled });
  const bound = Math.max(whole.bound?.intercell ?? 0, loose.bound?.intercell ?? 0);
  const optimal = whole.status === "optimal" || bound >= whole.moves.intercell;
  return {
    ...whole,
    status: optimal ? "optimal" : "feasible",
    bound: optimal || bound > 0 ? { intercell: Math.min(bound, whole.moves.intercell) } : null,
    work: loose.work + whole.work,
    seconds: loose.seconds + whole.seconds,
  };
}

/** Leaves each unused machine in today's cell if there is room, and packs the others by themselves. */
function addUnused({ plant, rules }: PlantProblem, cells: Cell[], unused: Machine[]): Cell[] {
  const placement = placementOf(plant, cells);
  const loads = cells.map(() => 0);
  for (const [machine, cell] of placement.entries()) {
    if (cell >= 0) loads[cell] += plant.machines[machine].size;
  }
  const open = new Map<string | undefined, number>(cells.map(({ name }, cell) => [name, cell]));
  const indices = new Map(plant.machines.map((machine, index) => [machine, index]));
  for (const machine of unused) {
    const cell = open.get(machine.cell);
    const fits = cell !== undefined && loads[cell] + machine.size <= rules.max;
    const chosen = fits ? cell : loads.push(0) - 1;
    open.set(machine.cell, chosen);
    loads[chosen] += machine.size;
    placement[indices.get(machine) as number] = chosen;
  }
  return cellsOf(plant, placement);
}

/** The cells, repaired to keep every rule in at most `maxCells` cells; null where repair fails. */
async function mend(
  problem: PlantProblem,
  cells: Cell[],
  maxCells: number,
): Promise<Cell[] | null> {
  const { plant, rules, nodeOf } = problem;
  const assignment = new Int32Array(problem.nodeCount);
  for (const [machine, cell] of placementOf(plant, cells).entries()) {
    if (cell >= 0) assignment[nodeOf[machine]] = cell;
  }
  const outcome = (await import("@cell/repair")).repair({ ...problem, maxCells }, assignment);
  if (outcome.status !== "valid") return null;
  const placement = nodeOf.map((node) => (node < 0 ? -1 : outcome.assignment[node]));
  return matchToday(plant, cellsOf(plant, placement), rules).cells;
}
