import type { Plant } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import type { Routings } from "../files/routings.js";
import { type Origin, refuse } from "../origin.js";
import type { Table } from "../table/table.js";
import { keyOf } from "../values/names.js";
import { applyBom } from "./apply-bom.js";
import { readBom } from "./bom-table.js";
import { applyDemandTable } from "./demand-table.js";
import { demandOf, groupRoutes } from "./share-demand.js";

/** A plant with its final demand, and the tables that gave it. */
export interface WithDemand {
  readonly plant: Plant;
  readonly demandTable?: Table;
  readonly bomTable?: Table;
}

/** Orders often name only the finished goods, which leaves all that they are made of without work. */
function doubtIdleParts({ routes }: Plant, table: Table, hasBom: boolean): void {
  const parts = [...groupRoutes(routes, ({ part }) => part).values()];
  const idle = parts.filter((places) => demandOf(routes, places) === 0).length;
  if (idle <= parts.length / 2) return;
  const finding = `With ${table.origin.name}, ${formatNumber(idle)} of ${plural(parts.length, "part")} have a demand of 0, and make no moves.`;
  if (hasBom) table.warnings.push(finding);
  else
    table.doubts.push(
      `${finding} If it names only finished goods, pass their bill of materials with --bom FILE.`,
    );
}

/** Gives the routes their demand: from the demand table, and then through the bill of materials. */
export async function applyDemand(
  { plant, uncounted }: Routings,
  origins: { readonly demand?: Origin; readonly bom?: Origin },
): Promise<WithDemand> {
  const given = origins.demand ?? origins.bom;
  if (!given) return { plant };
  if (plant.routes.length === 0)
    refuse(
      given,
      `the plant is given as flows, so it has no parts to take a demand. Leave out --${given.kind}.`,
    );
  const keys = plant.routes.map(({ part }) => keyOf(part));
  const bom = origins.bom && (await readBom(origins.bom, new Set(keys)));
  const demand = origins.demand && (await applyDemandTable(origins.demand, plant, uncounted, bom));
  let result = demand?.plant ?? plant;
  if (bom) {
    const routed = new Set(keys);
    const counted = new Set(keys.filter((_, place) => !uncounted[place]));
    result = applyBom(bom, result, (key, isComponent) => {
      if (demand) return demand.unrouted.get(key);
      // Where no demand is given, one of each finished good is made.
      if (routed.has(key)) return isComponent && !counted.has(key) ? 0 : undefined;
      return isComponent || counted.size > 0 ? 0 : 1;
    });
  }
  // Only a saved plant has hours by now, and it does not say how much of them is setup.
  if (
    plant.routes.some(({ hours, demand }, place) => hours && demand !== result.routes[place].demand)
  ) {
    (demand ?? bom)?.table.doubts.push(
      `${given.name} changed the demand of a saved plant, whose hours stay those of its old demand. Pass the routings that it was saved from instead.`,
    );
  }
  if (demand) doubtIdleParts(result, demand.table, bom !== undefined);
  return { plant: result, demandTable: demand?.table, bomTable: bom?.table };
}
