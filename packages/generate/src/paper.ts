// The recipe of Lozano, Canca, Guerrero, Larrañeta and Onieva, "Cell formation using sequence
// information and neural networks". Their own plants were never published.
import { createRandom } from "@cell/model";
import { between } from "./draw.js";
import {
  checkSize,
  checkWhole,
  type Draft,
  type Generated,
  type PlantOptions,
  toPlant,
} from "./generated.js";

/** By default 20 machines, and twice as many parts as machines. */
export interface PaperOptions extends PlantOptions {
  /** The paper's δ, from 0 to 99: demand lies between 100 − δ and 100 + δ. Default 10. */
  readonly delta?: number;
}

/** One plant of the paper's experiment. */
export interface PaperInstance extends Required<PaperOptions> {
  /** Group, δ and number, as in `II-d25-07`. */
  readonly name: string;
  /** The paper's groups have 20, 30, 40 and 50 machines. */
  readonly group: "I" | "II" | "III" | "IV";
}

const TABLE_1 = [
  ["I", 20],
  ["II", 30],
  ["III", 40],
  ["IV", 50],
] as const;
const DELTAS = [10, 25, 50];
const PLANTS_EACH = 10;
const MAX_SIZE = 7;

/**
 * A plant by the paper's recipe: uniform routes of 2 to 10 operations, for the fewest cells of 2 to
 * 7 machines. Where the paper is silent, a route may return to a machine, but not at once.
 */
export function paperPlant(options: PaperOptions = {}): Generated {
  const { machines = 20, parts = 2 * machines, delta = 10, seed = 1 } = options;
  checkSize(machines, parts);
  checkWhole("Delta", delta, 0, 99);
  const random = createRandom(seed);
  const drafts = Array.from({ length: parts }, (): Draft => {
    const length = between(random, 2, 10);
    const route = [random.int(machines)];
    while (route.length < length) {
      route.push((route[route.length - 1] + between(random, 1, machines - 1)) % machines);
    }
    return { demand: between(random, 100 - delta, 100 + delta), machines: route };
  });
  const rules = { min: 2, max: MAX_SIZE, cells: Math.ceil(machines / MAX_SIZE) };
  return { plant: toPlant(machines, drafts, random), rules };
}

/** The 120 plants of the paper's experiment, each as the options for {@link paperPlant}. */
export function paperInstances(seed = 1): PaperInstance[] {
  const random = createRandom(seed);
  return TABLE_1.flatMap(([group, machines]) =>
    DELTAS.flatMap((delta) =>
      Array.from({ length: PLANTS_EACH }, (_, at) => ({
        name: `${group}-d${delta}-${String(at + 1).padStart(2, "0")}`,
        group,
        machines,
        parts: 2 * machines,
        delta,
        seed: random.int(2 ** 32),
      })),
    ),
  );
}
