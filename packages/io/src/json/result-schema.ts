import type { Violation } from "@cell/model";
import * as v from "valibot";

const names = v.array(v.string());
const moves = v.looseObject({ total: v.number(), intracell: v.number(), intercell: v.number() });
const cell = { name: v.string(), machines: names };
const violations = v.array(
  v.looseObject({
    // Any text, since each new rule adds a kind.
    rule: v.string() as v.GenericSchema<Violation["rule"]>,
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
  type: v.optional(v.string()),
  copyOf: v.optional(v.string()),
  ...v.entriesFromList(
    ["count", "capacity", "relocationCost", "price", "x", "y", "width", "depth"],
    v.optional(v.number()),
  ),
});

const visit = { type: v.string(), cell: v.nullable(v.string()) };
const routing = v.array(
  v.looseObject({
    part: v.string(),
    order: v.optional(v.string()),
    route: v.number(),
    alternate: v.optional(v.number()),
    share: v.number(),
    visits: v.array(v.looseObject(visit)),
  }),
);
const load = v.looseObject({
  ...visit,
  machines: names,
  load: v.number(),
  capacity: v.nullable(v.number()),
});

const blocks = v.array(
  v.looseObject({
    name: v.string(),
    ...v.entriesFromList(["x", "y", "width", "depth"], v.number()),
  }),
);
const floor = v.looseObject({
  hall: v.looseObject(v.entriesFromList(["width", "depth", "aspect", "aisle"], v.number())),
  travel: v.number(),
  cells: blocks,
  machines: blocks,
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
  routing: v.optional(routing),
});

const rules = v.looseObject({
  max: v.number(),
  min: v.number(),
  cells: v.nullable(
    v.union([v.number(), v.literal("fewest"), v.looseObject({ min: v.number(), max: v.number() })]),
  ),
  together: v.array(names),
  apart: v.array(names),
  ...v.entriesFromList(["relocate", "budget", "buy"], v.optional(v.number())),
  split: v.optional(v.boolean()),
  headroom: v.optional(v.union([v.number(), v.literal("none")])),
});

/** The result. Every object may hold fields that were added later. */
export const resultSchema = v.pipe(
  v.looseObject({
    format: v.literal("cell-result"),
    version: v.pipe(
      v.picklist([1, 2]),
      v.description("2 where there is a rule that version 1 lacks."),
    ),
    solver: v.string(),
    seed: v.number(),
    seconds: v.pipe(v.number(), v.description("The time spent solving.")),
    work: v.optional(v.number(), 0),
    status: v.picklist(["optimal", "feasible", "invalid"]),
    cells: v.array(
      v.looseObject({ ...cell, parts: v.optional(names, []), idle: v.optional(v.literal(true)) }),
    ),
    shared: names,
    moves,
    cost: v.number(),
    bound: v.pipe(
      v.nullable(v.looseObject({ intercell: v.number() })),
      v.description("A proved lower bound on intercell moves."),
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
    doubts: v.optional(v.pipe(names, v.description("Signs that the input was misread."))),
    spent: v.optional(v.pipe(v.number(), v.description("The cost of relocations and purchases."))),
    bought: v.optional(v.array(v.looseObject({ machine: v.string(), copyOf: v.string() }))),
    routing: v.optional(routing),
    loads: v.optional(v.array(load)),
    floor: v.optional(floor),
    floorFailure: v.optional(v.pipe(v.string(), v.description("Why no floor plan was found."))),
    travelToday: v.optional(v.number()),
  }),
  v.title("A result of cell"),
);
