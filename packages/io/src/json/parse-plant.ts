import { createPlant, InputError, type Plant } from "@cell/model";
import { cleanText } from "../bytes/clean-text.js";
import { type Origin, refuse } from "../origin.js";
import { Names } from "../values/names.js";
import { parseJson } from "./parse-json.js";
import { plantSchema } from "./plant-schema.js";

/** Reads the JSON plant. Listed machines keep their exact names; other spellings are merged as in a table. */
export function parsePlant(origin: Origin, text: string): { plant: Plant; warnings: string[] } {
  const {
    machines = [],
    routes = [],
    flows = [],
  } = parseJson(origin, text, "cell-plant", plantSchema);
  const listed = new Set(machines.map(({ name }) => name));
  const names = new Names();
  for (const name of listed) names.add(name);
  const spell = (name: string): string =>
    listed.has(name) ? name : names.list[names.add(cleanText(name) || name, 0)];
  try {
    const plant = createPlant({
      machines,
      routes: routes.map((route) => ({ ...route, machines: route.machines.map(spell) })),
      flows: flows.map(({ from, to, flow }) => ({ from: spell(from), to: spell(to), flow })),
    });
    return {
      plant,
      warnings: plant.machines.length > names.list.length ? [] : names.warnings("machine"),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(origin, error.message);
  }
}
