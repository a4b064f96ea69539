import * as v from "valibot";
import { LARGEST_AMOUNT } from "../values/read-amounts.js";

const name = v.pipe(v.string(), v.minLength(1));
const amount = v.pipe(v.number(), v.minValue(0), v.maxValue(LARGEST_AMOUNT));

const machine = v.strictObject({
  name,
  size: v.optional(v.pipe(amount, v.description("Floor area, or any unit. Default 1."))),
  shared: v.optional(v.pipe(v.boolean(), v.description("Stands outside all cells."))),
  pin: v.optional(v.pipe(name, v.description("The cell that it must be in."))),
  cell: v.optional(v.pipe(name, v.description("Today's cell."))),
});

const route = v.strictObject({
  part: v.string(),
  order: v.optional(v.string()),
  demand: amount,
  machines: v.pipe(v.array(name), v.description("The machine of each operation, in order.")),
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

/** Version 1 of the plant. Unknown fields are refused, since a misspelt one would change the answer. */
export const plantSchema = v.pipe(
  v.strictObject({
    $schema: v.optional(v.string()),
    format: v.literal("cell-plant"),
    version: v.literal(1),
    machines: v.optional(
      v.pipe(v.array(machine), v.description("Only those with data need listing.")),
    ),
    routes: v.optional(v.array(route)),
    flows: v.optional(v.array(v.strictObject({ from: name, to: name, flow: amount }))),
  }),
  v.title("A plant for cell"),
);
