import type { NetworkState, Problem, SearchContext, Step } from "@cell/model";
import { readOut, saturation } from "./read-out.js";
import type { State } from "./state.js";
import type { Term, WeightedTerm } from "./term.js";

/** What a network can be built with. */
export interface NetworkSettings {
  /** Terms of your own, added to the energy. They guide the network; repair does not see them. */
  readonly terms?: readonly WeightedTerm[];
}

/** A network that is ready to run. */
export interface Network {
  /** The activations, which `sweeps` changes in place. */
  readonly state: State;
  /** The energy to report at each step. */
  readonly energy: Term;
  /** The present temperature. */
  readonly temperature: number;
  /**
   * Runs the network to its end. It yields after each sweep over the nodes: true where that ends
   * a stage, such as a temperature.
   */
  sweeps(): Iterable<boolean>;
}

/** Makes an assignment valid, as `repair` of `@cell/repair` does. */
export type Repair = (
  problem: Problem,
  assignment: Int32Array,
) =>
  | { status: "valid"; assignment: Int32Array; moved: Int32Array; work: number }
  | { status: "impossible" | "gave-up"; work: number };

/** What it takes to run a network, however it stores its activations. */
export interface Sweeper extends Pick<Network, "sweeps"> {
  readonly problem: Problem;
  /** The work of the latest sweep. */
  sweepWork(): number;
  describe(): NetworkState;
  /** Each node's most active cell. */
  readOut(): Int32Array;
}

const WORK_BETWEEN_STEPS = 1e7;
/** The work of updating one neuron, apart from its flows. Four flows count as one unit of work. */
const WORK_PER_NEURON = 4;

/**
 * The steps of a solver that is one run of a network: its state at the start and after each
 * stage, and at last its repaired read-out. A stop goes straight to that last step.
 */
export function runNetwork(
  network: Network,
  context: Pick<SearchContext, "stopped">,
  repair: Repair,
): Generator<Step> {
  const { problem, cellCount } = network.state;
  const passes = (problem.flows.weight.length + problem.apart.weight.length) >> 2;
  const sweeper: Sweeper = {
    problem,
    sweeps: () => network.sweeps(),
    sweepWork: () => cellCount * (passes + WORK_PER_NEURON * problem.nodeCount),
    describe: () => describe(network),
    readOut: () => readOut(network.state),
  };
  return networkSteps(sweeper, context, repair);
}

/** {@link runNetwork} for a network that need not hold a full table of activations. */
export function* networkSteps(
  network: Sweeper,
  context: Pick<SearchContext, "stopped">,
  repair: Repair,
): Generator<Step> {
  let work = 0;
  let reported = 0;
  yield { work, network: checked(network.describe()) };
  for (const endsStage of context.stopped() ? [] : network.sweeps()) {
    work += network.sweepWork();
    if (!endsStage && work - reported < WORK_BETWEEN_STEPS) continue;
    reported = work;
    yield { work, network: checked(network.describe()) };
    if (context.stopped()) break;
  }

  const outcome = repair(network.problem, network.readOut());
  const last = { work: work + outcome.work, network: checked(network.describe()) };
  yield outcome.status === "valid"
    ? { ...last, assignment: outcome.assignment, repaired: outcome.moved }
    : { ...last, impossible: outcome.status === "impossible" };
}

function describe({ state, energy, temperature }: Network): NetworkState {
  const { cellCount, activations } = state;
  const value = energy.value(state);
  return { temperature, energy: value, saturation: saturation(state), cellCount, activations };
}

function checked(state: NetworkState): NetworkState {
  if (!Number.isFinite(state.energy)) throw new Error(`its energy is ${state.energy}`);
  return state;
}
