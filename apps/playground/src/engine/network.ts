import {
  createProblem,
  InputError,
  type NetworkState,
  type OptionValues,
  type Problem,
  type SearchContext,
  type Solver,
  type Step,
} from "@cell/model";
import { formatNumber } from "@cell/model/internal";
import { loadSolver, plan } from "@cell/planner";
import { loadPlant } from "./plants.js";
import type { TaskContext, Trial } from "./protocol.js";

export type NetworkName = "pmfa" | "hopfield";

/** A network's state at one step, with each activation as a byte. */
export interface Frame extends Omit<NetworkState, "activations"> {
  readonly activations: Uint8ClampedArray;
}

export type NetworkNews = { readonly rows: readonly string[] } | { readonly frame: Frame };

/** How a run ended. */
export interface Ending {
  /** Each row's column after repair. */
  readonly columns: readonly number[];
  /** The rows that repair moved. */
  readonly repaired: readonly number[];
  readonly intercell: number;
  /** The run was cut short, since its recording had grown too large. */
  readonly cut: boolean;
}

const MOST_ROWS = 600;
const MOST_FRAMES = 2000;
const MOST_BYTES = 2 ** 27;

/** Runs a network as a plan would, and reports each of its steps. */
export async function recordNetwork(
  { subject, rules, seed, name, options }: Trial & { name: NetworkName; options?: OptionValues },
  { signal, report }: TaskContext<NetworkNews>,
): Promise<Ending> {
  const { plant } = await loadPlant(subject);
  const { nodeOf, nodeCount } = createProblem(plant, rules);
  if (nodeCount > MOST_ROWS) {
    throw new InputError(
      `The heat map shows up to ${MOST_ROWS} machines, and this plant has ${formatNumber(nodeCount)}. Choose a smaller one.`,
    );
  }
  const members = Array.from({ length: nodeCount }, (): string[] => []);
  for (const [machine, node] of nodeOf.entries()) members[node]?.push(plant.machines[machine].name);
  report({ rows: members.map((names) => names.join(" + ")) });

  const solver = await loadSolver(name);
  const room = new AbortController();
  let frames = 0;
  let last: Step = { work: 0 };
  // The runner renumbers cells, so the columns after repair are taken from the steps themselves.
  function* search(problem: Problem, context: SearchContext): Generator<Step> {
    for (const step of solver.search(problem, context)) {
      last = step;
      if (step.network) {
        const activations = Uint8ClampedArray.from(step.network.activations, (it) => 255 * it);
        report({ frame: { ...step.network, activations } });
        if (++frames >= Math.min(MOST_FRAMES, MOST_BYTES / activations.length)) room.abort();
      }
      yield step;
    }
  }
  const { moves } = await plan(plant, {
    solver: { ...solver, search } satisfies Solver,
    rules,
    options,
    seed,
    signal: {
      get aborted(): boolean {
        return signal.aborted || room.signal.aborted;
      },
    },
  });
  return {
    columns: Array.from(last.assignment ?? []),
    repaired: Array.from(last.repaired ?? []),
    intercell: moves.intercell,
    cut: room.signal.aborted,
  };
}
