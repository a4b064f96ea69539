import { createPlant, InputError, type Plant, type Routing } from "@cell/model";
import { cleanText } from "../bytes/clean-text.js";
import { fieldOf, requestsOf } from "../machines/machine-headers.js";
import type { ReadOptions } from "../options.js";
import { type Origin, refuse } from "../origin.js";
import { ReadError } from "../read-error.js";
import { Names } from "../values/names.js";
import { checkSaved, type Migration, openSaved, type Saved } from "./parse-json.js";
import { plantSchema } from "./plant-schema.js";
import { ADDED_FIELDS, firstAddedField } from "./plant-versions.js";

/** Version 2 only added fields. A file that has them must say so, or earlier releases misjudge it. */
const fromVersion1: Migration = (saved, origin) => {
  const field = firstAddedField(saved);
  if (!field) return saved;
  const message = 'this field is not known in version 1. Write "version": 2, or remove it.';
  return refuse(origin, message, { at: `at ${field}` });
};

function itemsOf(list: unknown): Saved[] {
  return Array.isArray(list) ? list.map(Object) : [];
}

function dropFields(list: unknown, fields: readonly string[]): void {
  for (const item of itemsOf(list)) {
    for (const field of fields) if (field in item) delete item[field];
  }
}

function holdsAlternatives({ machines, routes }: Saved): boolean {
  return (
    itemsOf(machines).some(({ count, type }) => Number(count) > 1 || type !== undefined) ||
    itemsOf(routes).some(({ eligible, alternates }) => eligible ?? alternates)
  );
}

/** Leaves out the fields that were not asked for, and those with a fault that are not required. */
function keepRequested(origin: Origin, saved: Saved, options: ReadOptions): string[] {
  const requests = requestsOf(options);
  const wanted = new Set<string>(requests.flatMap(({ roles }) => roles.map(fieldOf)));
  dropFields(
    saved.machines,
    ADDED_FIELDS.machines.filter((field) => !wanted.has(field)),
  );
  if (!options.split) dropFields(saved.routes, ADDED_FIELDS.routes);
  return requests.flatMap(({ roles, required }) => {
    const fields = roles.map(fieldOf);
    const machines = itemsOf(saved.machines).map((machine) => ({
      name: "any",
      ...Object.fromEntries(fields.map((field) => [field, machine[field]])),
    }));
    try {
      checkSaved(origin, { format: "cell-plant", version: 2, machines }, plantSchema);
      for (const [place, machine] of itemsOf(machines).entries()) {
        const lacking = fields.filter((field) => machine[field] === undefined);
        if (lacking.length === 0 || lacking.length === fields.length) continue;
        const message = `this field is missing. Give both ${fields.join(" and ")}, or neither.`;
        refuse(origin, message, { at: `at machines[${place}].${lacking[0]}` });
      }
      return [];
    } catch (error) {
      if (required || !(error instanceof ReadError)) throw error;
      dropFields(saved.machines, fields);
      return `${error.message} Meanwhile no ${fields.join(" or ")} was read.`;
    }
  });
}

/** Reads the JSON plant. Listed machines keep their exact names; other spellings are merged as in a table. */
export function parsePlant(
  origin: Origin,
  text: string,
  options: ReadOptions,
): { plant: Plant; warnings: string[]; hasAlternatives: boolean } {
  const saved = openSaved(origin, text, "cell-plant", [fromVersion1]);
  const hasAlternatives = holdsAlternatives(saved);
  const warnings = keepRequested(origin, saved, options);
  const { machines = [], routes = [], flows = [] } = checkSaved(origin, saved, plantSchema);
  const listed = new Set(machines.flatMap(({ name, type }) => [name, type ?? name]));
  const names = new Names();
  for (const name of listed) names.add(name);
  const isDistinct = names.list.length === listed.size;
  const spell = (name: string): string =>
    listed.has(name) ? name : names.list[names.add(cleanText(name) || name, 0)];
  const spelt = <Way extends Routing<string>>(routing: Way): Way => ({
    ...routing,
    machines: routing.machines.map(spell),
    ...(routing.eligible && { eligible: routing.eligible.map((others) => others.map(spell)) }),
  });
  try {
    const plant = createPlant({
      machines,
      routes: routes.map((route) => ({
        ...spelt(route),
        ...(route.alternates && { alternates: route.alternates.map(spelt) }),
      })),
      flows: flows.map(({ from, to, flow }) => ({ from: spell(from), to: spell(to), flow })),
    });
    if (isDistinct) warnings.push(...names.warnings("machine"));
    return { plant, warnings, hasAlternatives };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(origin, error.message);
  }
}
