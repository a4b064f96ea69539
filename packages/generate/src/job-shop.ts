import { createRandom } from "@cell/model";
import { between, oneOf, skewedDemand, skewedRank } from "./draw.js";
import { checkSize, type Draft, type Generated, type PlantOptions, toPlant } from "./generated.js";

const PARTS_PER_FAMILY = 25;
/** The chances that a part skips an operation of its family, or has it done elsewhere. */
const SKIPPED = 0.15;
const DIVERTED = 0.2;

/**
 * A job shop with very uneven flows and no planted answer: by default 130 work centres and 3,000
 * parts, for cells of up to 10. Parts vary the routes of their families; a few centres, families
 * and parts carry most of the work, and many centres are rarely used.
 */
export function jobShopPlant(options: PlantOptions = {}): Generated {
  const {
    machines = 130,
    parts = Math.min(1e6, Math.round((machines * 3000) / 130)),
    seed = 1,
  } = options;
  checkSize(machines, parts);
  const random = createRandom(seed);
  const byUse = random.permutation(machines);
  const busyCentre = (): number => byUse[skewedRank(random, machines)];
  const anyCentre = (): number => (random.float() < 0.5 ? busyCentre() : oneOf(random, byUse));
  // A route begins and ends at a busy centre, such as the saw and the inspection.
  const families = Array.from({ length: Math.ceil(parts / PARTS_PER_FAMILY) }, () => ({
    first: busyCentre(),
    middle: Array.from({ length: between(random, 1, 10) }, anyCentre),
    last: busyCentre(),
  }));

  const drafts = Array.from({ length: parts }, (): Draft => {
    const { first, middle, last } = families[skewedRank(random, families.length)];
    const varied = middle
      .filter(() => random.float() >= SKIPPED)
      .map((centre) => (random.float() < DIVERTED ? anyCentre() : centre));
    return { demand: skewedDemand(random, 40, 1.8), machines: [first, ...varied, last] };
  });
  return { plant: toPlant(machines, drafts, random), rules: { max: 10 } };
}
