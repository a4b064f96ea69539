import { type Reading, type ReadPlant, readPlant, type Source } from "@cell/io";
import { InputError, type Machine, withMachines } from "@cell/model";
import type { FileOptions, Files, StudyFile } from "../study/study.js";
import type { Subject } from "./protocol.js";

/** What the page needs of a plant. The routes, which can be many, stay in the worker. */
export interface PlantView {
  readonly reading: Reading;
  readonly warnings: readonly string[];
  readonly machines: readonly Machine[];
}

/** The study's files, and those being tried in their place. */
const MOST_KEPT = 2;

const kept = new Map<number, Promise<ReadPlant>>();

async function sourceOf({ name, blob, options }: StudyFile): Promise<Source & FileOptions> {
  return { ...options, name, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

async function readFiles({ plant, machines, demand }: Files): Promise<ReadPlant> {
  if (!plant) throw new InputError("There are no routings yet. Add them first.");
  return readPlant(await sourceOf(plant), {
    ...plant.options,
    machines: machines ? await sourceOf(machines) : undefined,
    demand: demand ? await sourceOf(demand) : undefined,
  });
}

/** The plant of a study, with the page's pins. */
export async function loadPlant({ key, files, pins }: Subject): Promise<ReadPlant> {
  const reading = kept.get(key) ?? readFiles(files);
  kept.delete(key);
  kept.set(key, reading);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  // A failure may pass, as where a chunk could not be fetched.
  reading.catch(() => kept.delete(key));

  const found = await reading;
  const placed = new Set(found.plant.machines.flatMap(({ name, shared }) => (shared ? [] : name)));
  const changes = pins
    .filter(({ machine }) => placed.has(machine))
    .map(({ machine, cell }) => ({ name: machine, pin: cell ?? undefined }));
  return { ...found, plant: withMachines(found.plant, changes) };
}

export async function read(subject: Subject): Promise<PlantView> {
  const { plant, reading, warnings } = await loadPlant(subject);
  return { reading, warnings, machines: plant.machines };
}
