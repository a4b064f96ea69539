import { createPlant, createRandom } from "@cell/model";

/** Random flows, which no search solves at a glance. */
export function tangle(machines: number) {
  const random = createRandom(machines);
  const flows = Array.from({ length: 8 * machines }, (_, index) => ({
    from: `M${index % machines}`,
    to: `M${random.int(machines)}`,
    flow: 1 + random.int(100),
  }));
  return createPlant({ flows });
}
