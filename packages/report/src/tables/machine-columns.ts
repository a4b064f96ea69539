import type { Machine, Plant, Result } from "@cell/model";

/** A column of a machines table, under the header that `--machines` reads. */
export type MachineColumn = readonly [
  header: string,
  value: (machine: Machine) => string | number | undefined,
];

/** The columns that a result's rules and floor plan need, so that its machines table scores the same again. */
export function furtherColumns({ machines }: Plant, { rules, floor }: Result): MachineColumn[] {
  const { split = false, relocate, budget } = rules;
  const blocks = new Map(floor?.machines.map((block) => [block.name, block]));
  const columns: (MachineColumn | false)[] = [
    split && ["type", ({ type }) => type],
    split && ["capacity", ({ capacity }) => capacity],
    split && ["price", ({ price }) => price],
    split && ["copy of", ({ copyOf }) => copyOf],
    (split || (relocate ?? budget) !== undefined) && [
      "relocation cost",
      ({ relocationCost }) => relocationCost,
    ],
    ...(["x", "y", "width", "depth"] as const).map(
      (field): MachineColumn => [field, ({ name }) => blocks.get(name)?.[field]],
    ),
  ];
  return columns
    .filter((column) => column !== false)
    .filter(([, value]) => machines.some((machine) => value(machine) !== undefined));
}
