import { LARGEST_AMOUNT } from "@cell/model/internal";
import * as v from "valibot";
import { LIMITS } from "../limits.js";

const name = v.pipe(v.string(), v.minLength(1));
const amount = v.pipe(v.number(), v.minValue(0), v.maxValue(LARGEST_AMOUNT));

const since2 = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.optional(v.pipe(schema, v.description(`${description} From version 2.`)));

const machine = v.strictObject({
  name,
  size: v.optional(v.pipe(amount, v.description("Floor area, or any unit. Default 1."))),
  shared: v.optional(v.pipe(v.boolean(), v.description("Stands outside all cells."))),
  pin: v.optional(v.pipe(name, v.description("The cell that it must be in."))),
  cell: v.optional(v.pipe(name, v.description("Today's cell."))),
  count: since2(
    v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.count)),
    "It stands for so many like machines.",
  ),
  type: since2(name, "Machines of one type are interchangeable."),
  capacity: since2(amount, "The hours that each can work in the period."),
  relocationCost: since2(amount, "The cost of moving one out of today's cell."),
  price: since2(amount, "The cost of buying another."),
  copyOf: since2(name, "The machine that this one was bought as a copy of."),
  x: since2(amount, "Its centre today, along the hall's width."),
  y: since2(amount, "Its centre today, along the hall's depth."),
  width: since2(amount, "With depth, its shape in a floor plan."),
  depth: since2(amount, "With width, its shape in a floor plan."),
});

const routing = {
  machines: v.pipe(v.array(name), v.description("The machine of each operation, in order.")),
  eligible: since2(v.array(v.array(name)), "For each operation, the others that may do it."),
  hours: since2(v.array(amount), "Each operation's hours for the whole demand."),
  steps: since2(v.array(v.string()), "Each operation's number or name."),
  name: since2(v.string(), "The routing's name, where its part has several."),
};

const route = v.strictObject({
  part: v.string(),
  order: v.optional(v.string()),
  demand: amount,
  ...routing,
  alternates: since2(v.array(v.strictObject(routing)), "Other routings for the same demand."),
  batch: v.optional(
    v.pipe(amount, v.minValue(1 / LARGEST_AMOUNT), v.description("Pieces per container.")),
  ),
  quantities: v.optional(
    v.pipe(v.array(amount), v.description("One for each operation, where they vary.")),
  ),
  unordered: v.optional(
    v.pipe(v.boolean(), v.description("The order of the machines is unknown.")),
  ),
});

/** The plant. Unknown fields are refused, since a misspelt one would change the answer. */
export const plantSchema = v.pipe(
  v.strictObject({
    $schema: v.optional(v.string()),
    format: v.literal("cell-plant"),
    version: v.picklist([1, 2]),
    machines: v.optional(
      v.pipe(v.array(machine), v.description("Only those with data need listing.")),
    ),
    routes: v.optional(v.array(route)),
    flows: v.optional(v.array(v.strictObject({ from: name, to: name, flow: amount }))),
  }),
  v.title("A plant for cell"),
);
