import { createPlant, createProblem, createRandom, type Rules } from "@cell/model";

/** Groups of `size` machines, each a ring of flow 10, with a flow of 1 from each to the next. */
export function rings(count: number, size: number, rules: Rules) {
  const order = createRandom(count).permutation(count * size);
  const flows = Array.from(order).flatMap((machine) => {
    const next = machine - (machine % size) + ((machine + 1) % size);
    const ring = { from: `M${machine}`, to: `M${next}`, flow: 10 };
    const link = { from: `M${machine}`, to: `M${(machine + size) % order.length}`, flow: 1 };
    return machine % size === 0 ? [link, ring] : [ring];
  });
  return createProblem(createPlant({ flows }), rules);
}

/** Cells of three machines whose sizes add up to exactly 100, with flows that ignore the sizes. */
export function exactFit(cells: number) {
  const random = createRandom(cells);
  const sizes = Array.from({ length: cells }).flatMap(() => {
    const [one, other] = [26 + random.int(11), 26 + random.int(11)];
    return [one, other, 100 - one - other];
  });
  const machines = sizes.map((size, index) => ({ name: `M${index}`, size }));
  const flows = machines.map(({ name }) => ({
    from: name,
    to: `M${random.int(machines.length)}`,
    flow: 1 + random.int(9),
  }));
  return createProblem(createPlant({ machines, flows }), { max: 100, cells });
}
