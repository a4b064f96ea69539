import * as v from "valibot";

const names = v.array(v.string());
const moves = v.looseObject({ total: v.number(), intracell: v.number(), intercell: v.number() });
const cell = { name: v.string(), machines: names };
const violations = v.array(
  v.looseObject({
    rule: v.picklist(["max", "min", "cells", "together", "apart", "pin", "shared", "unplaced"]),
    message: v.string(),
    cell: v.optional(v.string()),
  }),
);

const machine = v.looseObject({
  name: v.string(),
  size: v.number(),
  shared: v.boolean(),
  pin: v.optional(v.string()),
  cell: v.optional(v.string()),
});

const current = v.looseObject({
  cells: v.optional(v.array(v.looseObject(cell)), []),
  moves,
  cost: v.number(),
  violations: v.optional(violations, []),
  relocations: v.optional(
    v.array(
      v.looseObject({
        machine: v.string(),
        from: v.nullable(v.string()),
        to: v.nullable(v.string()),
      }),
    ),
    [],
  ),
});

const rules = v.looseObject({
  max: v.number(),
  min: v.number(),
  cells: v.nullable(
    v.union([v.number(), v.literal("fewest"), v.looseObject({ min: v.number(), max: v.number() })]),
  ),
  together: v.array(names),
  apart: v.array(names),
});

/** Version 1 of the result. Every object may hold fields that were added later. */
export const resultSchema = v.pipe(
  v.looseObject({
    format: v.literal("cell-result"),
    version: v.literal(1),
    solver: v.string(),
    seed: v.number(),
    seconds: v.pipe(v.number(), v.description("The time spent solving.")),
    work: v.optional(v.number(), 0),
    status: v.picklist(["optimal", "feasible", "invalid"]),
    cells: v.array(v.looseObject({ ...cell, parts: v.optional(names, []) })),
    shared: names,
    moves,
    cost: v.number(),
    bound: v.pipe(
      v.nullable(v.looseObject({ intercell: v.number() })),
      v.description("A proved floor on intercell moves."),
    ),
    current: v.pipe(v.nullable(current), v.description("Today's layout, where it was given.")),
    warnings: names,
    violations: v.optional(violations, []),
    estimate: v.optional(v.boolean(), false),
    interrupted: v.optional(v.boolean(), false),
    repair: v.optional(v.nullable(v.looseObject({ moved: v.number(), machines: names })), null),
    polished: v.optional(v.boolean(), false),
    machines: v.optional(v.array(machine), []),
    rules: v.optional(rules, { max: 7, min: 0, cells: null, together: [], apart: [] }),
    costs: v.optional(v.looseObject({ intracell: v.number(), intercell: v.number() }), {
      intracell: 0,
      intercell: 1,
    }),
    options: v.optional(
      v.record(v.string(), v.nullable(v.union([v.number(), v.string(), v.boolean()]))),
      {},
    ),
    timeLimit: v.optional(v.nullable(v.number()), null),
  }),
  v.title("A result of cell"),
);
