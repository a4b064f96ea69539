import {
  directedMoves,
  type Flow,
  forEachEntry,
  type Machine,
  type Plant,
  type Route,
} from "@cell/model";
import type { ReadPlant } from "./read-plant.js";
import type { Reading } from "./reading.js";

/** What a person needs in order to check that a file was read as they meant it. */
export interface Inspection extends Reading {
  /** Names the format in a saved file. */
  readonly format: "cell-inspection";
  /** The format's version. */
  readonly version: 1;
  /** The name of every machine. */
  readonly machines: readonly string[];
  /** The first few machines of which more is known than their name, where there are any. */
  readonly machineFacts?: readonly Machine[];
  /** The first few routes. */
  readonly routes: readonly Route<string>[];
  /** The largest directed flows, largest first. */
  readonly heaviestFlows: readonly Flow<string>[];
  /** What was left out, assumed or merged. */
  readonly warnings: readonly string[];
  /** Those of the warnings that are signs of a misreading, where there are any. */
  readonly doubts?: readonly string[];
  /** The files hold counts, types or alternatives, which were not read because `split` is off. */
  readonly splittable?: boolean;
}

const SHOWN = 5;

function heaviestFlows(plant: Plant): Flow[] {
  const heaviest: Flow[] = [];
  forEachEntry(directedMoves(plant), (from, to, flow) => {
    if (heaviest.length === SHOWN && flow <= heaviest[SHOWN - 1].flow) return;
    heaviest.push({ from, to, flow });
    heaviest.sort((one, other) => other.flow - one.flow).splice(SHOWN);
  });
  return heaviest;
}

/** A reading with samples of what it gave, as plain data. */
export function inspect({ plant, reading, warnings, doubts, splittable }: ReadPlant): Inspection {
  const machines = plant.machines.map(({ name }) => name);
  const machineFacts = plant.machines
    .filter(
      ({ name: _, size, shared, ...rest }) => size !== 1 || shared || Object.keys(rest).length > 0,
    )
    .slice(0, SHOWN);
  return {
    format: "cell-inspection",
    version: 1,
    ...reading,
    machines,
    ...(machineFacts.length > 0 && { machineFacts }),
    routes: plant.routes
      .slice(0, SHOWN)
      .map((route) => ({ ...route, machines: route.machines.map((machine) => machines[machine]) })),
    heaviestFlows: heaviestFlows(plant).map(({ from, to, flow }) => ({
      from: machines[from],
      to: machines[to],
      flow,
    })),
    warnings,
    ...(doubts && { doubts }),
    ...(splittable && { splittable }),
  };
}
