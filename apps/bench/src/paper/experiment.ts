import { type PaperInstance, paperPlant } from "@cell/generate";
import { CellError, InputError, type OptionValues, type Result, type Solver } from "@cell/model";
import { plan } from "@cell/planner";
import type { PaperColumn } from "./published.js";

/** One way to solve a plant. */
export interface Method {
  readonly name: string;
  /** A built-in solver's name, or a solver from outside. */
  readonly solver: string | Solver;
  readonly options?: OptionValues;
  /** The paper's figures that it stands beside; none for a departure from the paper. */
  readonly column?: PaperColumn;
}

/** Hopfield has one entry, since its default is the paper's method. */
export const METHODS: readonly Method[] = [
  { name: "Tabu", solver: "tabu", column: "TS" },
  { name: "Hopfield", solver: "hopfield", column: "HOP" },
  { name: "Potts fixed", solver: "pmfa", options: { "size-penalty": "fixed" }, column: "PMFA" },
  { name: "Potts default", solver: "pmfa" },
];

/** One method's run on one plant. */
export interface PaperRow extends PaperInstance {
  readonly method: string;
  readonly intracell: number;
  readonly seconds: number;
  readonly work: number;
  /** The machines that repair moved; null for a method that has no such step. */
  readonly repaired: number | null;
  /** The most intracell flow that any of the methods found. */
  readonly best: number;
  /** A proved upper bound on intracell flow, which is the optimum where `proved`. */
  readonly ceiling: number | null;
  readonly proved: boolean;
}

/** Runs each method once on a plant, on one thread, then proves the optimum if time is given. */
export async function runInstance(
  instance: PaperInstance,
  proofSeconds: number | null,
  methods: readonly Method[] = METHODS,
): Promise<PaperRow[]> {
  const { plant, rules } = paperPlant(instance);
  const results: Result[] = [];
  for (const { name, solver, options } of methods) {
    try {
      results.push(await plan(plant, { rules, solver, options }));
    } catch (cause) {
      if (!(cause instanceof CellError)) throw cause;
      const { machines, delta, seed } = instance;
      throw new InputError(
        `${name} gave no layout for the plant ${instance.name}. ${cause.message}\nTo write that plant: cell generate paper --machines ${machines} --delta ${delta} --seed ${seed}`,
        { cause },
      );
    }
  }
  const [best] = results.toSorted((one, other) => one.moves.intercell - other.moves.intercell);
  const proof =
    proofSeconds === null
      ? null
      : await plan(plant, { rules, solver: "exact", seconds: proofSeconds, incumbent: best.cells });
  return results.map(({ moves, seconds, work, repair }, at) => ({
    ...instance,
    method: methods[at].name,
    intracell: moves.intracell,
    seconds,
    work,
    repaired: repair?.moved ?? null,
    best: best.moves.intracell,
    ceiling: proof?.bound ? moves.total - proof.bound.intercell : null,
    proved: proof?.status === "optimal",
  }));
}
