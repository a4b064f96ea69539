import { readFileSync } from "node:fs";
import { createPlant, createProblem, createRandom } from "@cell/model";

export function paperProblem(name, cells) {
  const lines = readFileSync(new URL(`fixtures/${name}.csv`, import.meta.url), "utf8").trim();
  const routes = lines
    .split(/\r?\n/)
    .slice(1)
    .map((line) => {
      const [part, demand, route] = line.split(",");
      return { part, demand: Number(demand), machines: route.split(" ") };
    });
  return createProblem(createPlant({ routes }), { min: 2, max: 7, cells });
}

export function problemOf(flows, rules, machines = []) {
  const plant = createPlant({
    machines,
    flows: flows.map(([from, to, flow]) => ({ from, to, flow })),
  });
  return createProblem(plant, rules);
}

/** Each machine sends flow to `degree` random others. */
export function randomProblem(
  count,
  degree,
  rules,
  draw = (random) => 1 + random.int(99),
  seed = 1,
) {
  const random = createRandom(seed);
  const machines = Array.from({ length: count }, (_, at) => ({ name: `M${at}` }));
  const flows = machines.flatMap(({ name }) =>
    Array.from({ length: degree }, () => [name, `M${random.int(count)}`, draw(random)]),
  );
  return problemOf(flows, rules, machines);
}
