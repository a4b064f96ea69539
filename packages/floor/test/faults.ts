import type { Block, Cell, FloorPlan, Plant } from "@cell/model";

type Box = Omit<Block, "name">;

/** How far apart two rectangles are along the axis that parts them most; negative in an overlap. */
const gap = (a: Box, b: Box) =>
  Math.max(
    Math.abs(a.x - b.x) - (a.width + b.width) / 2,
    Math.abs(a.y - b.y) - (a.depth + b.depth) / 2,
  );

/** All that is wrong with a plan, judged from the plant alone. */
export function faultsOf(plant: Plant, cells: readonly Cell[], plan: FloorPlan): string[] {
  const { hall } = plan;
  const slack = 1e-8 * (hall.width + hall.depth);
  const near = (a: number, b: number) => Math.abs(a - b) <= 1e-9 * Math.max(a, b);
  const inside = (a: Box, b: Box) =>
    Math.abs(a.x - b.x) <= (b.width - a.width) / 2 + slack &&
    Math.abs(a.y - b.y) <= (b.depth - a.depth) / 2 + slack;
  const faults: string[] = [];
  const need = (holds: boolean, fault: string) => holds || faults.push(fault);
  const walls = { ...hall, x: hall.width / 2, y: hall.depth / 2 };
  const fixed = new Set<Block>();
  const apart = [...plan.cells];

  for (const [index, machine] of plant.machines.entries()) {
    const block = plan.machines[index];
    const { name, size, shared, x, y, width, depth } = machine;
    const [short, long] = [Math.min(block.width, block.depth), Math.max(block.width, block.depth)];
    need(block.name === name && inside(block, walls), `${name} is outside the hall`);
    if (shared && x !== undefined) {
      fixed.add(block);
      need(
        block.x === x && block.y === y && block.width === (width ?? block.width),
        `${name} moved`,
      );
    }
    if (width !== undefined && depth !== undefined) {
      need(short === Math.min(width, depth) && long === Math.max(width, depth), `${name} is bent`);
    } else {
      need(near(short * long, size), `${name} has the wrong area`);
      need(long <= hall.aspect * short * (1 + 1e-7), `${name} is too slender`);
    }
    const cell = cells.find(({ machines }) => machines.includes(name));
    const outline = plan.cells.find((one) => one.name === cell?.name);
    if (cell) need(outline !== undefined && inside(block, outline), `${name} is outside its cell`);
    else if (short > 0) apart.push(block);
  }
  const pairs = (blocks: readonly Block[]) =>
    blocks.flatMap((one, at) => blocks.slice(0, at).map((other) => [one, other]));
  for (const cell of plan.cells) need(inside(cell, walls), `${cell.name} is outside the hall`);
  for (const [a, b] of pairs(plan.machines.filter(({ width }) => width > 0))) {
    if (gap(a, b) < -slack) faults.push(`${a.name} overlaps ${b.name}`);
  }
  for (const [a, b] of pairs(apart)) {
    if (fixed.has(a) && fixed.has(b)) continue;
    need(gap(a, b) >= hall.aisle - slack, `no aisle parts ${a.name} and ${b.name}`);
  }
  let travel = 0;
  for (const { from, to, flow } of plant.flows) {
    const [a, b] = [plan.machines[from], plan.machines[to]];
    travel += flow * (Math.abs(a.x - b.x) + Math.abs(a.y - b.y));
  }
  need(near(travel, plan.travel), `the travel is ${travel}, not ${plan.travel}`);
  return faults;
}
