import { type Reading, type ReadPlant, readPlant, type Source } from "@cell/io";
import { InputError, type Machine, withMachines } from "@cell/model";
import type { FileOptions, StudyFile } from "../study/study.js";
import type { Subject } from "./protocol.js";

/** What the page needs of a plant. The routes, which can be many, stay in the worker. */
export interface PlantView {
  readonly reading: Reading;
  readonly warnings: readonly string[];
  readonly machines: readonly Machine[];
  /** The files hold counts, types or alternatives that are not in use. */
  readonly splittable: boolean;
}

/** The study's files, the same as a floor plan needs them, and those being tried in their place. */
const MOST_KEPT = 3;

const kept = new Map<string, Promise<ReadPlant>>();

async function sourceOf({ name, blob, options }: StudyFile): Promise<Source & FileOptions> {
  return { ...options, name, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

async function readFiles({ files, needs }: Subject): Promise<ReadPlant> {
  const { plant, more = [], machines, demand, bom } = files;
  if (!plant) throw new InputError("There are no routings yet. Add them first.");
  return readPlant(await Promise.all([plant, ...more].map(sourceOf)), {
    ...(more.length === 0 && plant.options),
    costs: "optional",
    positions: "optional",
    ...needs,
    unordered: plant.options.unordered,
    allSheets: plant.options.allSheets,
    machines: machines ? await sourceOf(machines) : undefined,
    demand: demand ? await sourceOf(demand) : undefined,
    bom: bom ? await sourceOf(bom) : undefined,
  });
}

/** The plant of a study, with the page's pins. */
export async function loadPlant(subject: Subject): Promise<ReadPlant> {
  const key = JSON.stringify([subject.key, subject.needs ?? {}]);
  const reading = kept.get(key) ?? readFiles(subject);
  kept.delete(key);
  kept.set(key, reading);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  // A failure may pass, as where a chunk could not be fetched.
  reading.catch(() => kept.delete(key));

  const found = await reading;
  const placed = new Set(found.plant.machines.flatMap(({ name, shared }) => (shared ? [] : name)));
  const changes = subject.pins
    .filter(({ machine }) => placed.has(machine))
    .map(({ machine, cell }) => ({ name: machine, pin: cell ?? undefined }));
  return changes.length === 0 ? found : { ...found, plant: withMachines(found.plant, changes) };
}

export async function read(subject: Subject): Promise<PlantView> {
  const { plant, reading, warnings, splittable = false } = await loadPlant(subject);
  return { reading, warnings, machines: plant.machines, splittable };
}
