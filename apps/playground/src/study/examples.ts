import pumpMachines from "../../../../examples/machines/pump-factory.csv?raw";
import pumpRoutes from "../../../../examples/pump-factory.csv?raw";
import { EMPTY_STUDY, type Files, type Settings, type Study, textFile } from "./study.js";

/** A plant that is one click away. */
export interface Example {
  /** Also the stem of its file's name. */
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly max: number;
  /** What the example sets besides the maximum. */
  readonly settings?: Pick<Settings, "costs" | "hall">;
  readonly split?: boolean;
  machines?(): Promise<string>;
  routes(): Promise<string>;
}

const MACHINES_FILE = "example-machines.csv";

export const OPENING: Example = {
  id: "pump-factory",
  title: "Pump factory",
  about: "An ERP export, with floor areas and today's layout",
  max: 70,
  machines: async () => pumpMachines,
  routes: async () => pumpRoutes,
};

export const EXAMPLES: readonly Example[] = [
  OPENING,
  {
    id: "machine-shop",
    title: "Machine shop",
    about: "Departments of like machines, with times, costs and positions",
    max: 90,
    split: true,
    settings: { costs: { intracell: 0, intercell: 0.5 }, hall: { width: 34, depth: 21, aisle: 2 } },
    machines: async () =>
      (await import("../../../../examples/machine-shop/machines.csv?raw")).default,
    routes: async () =>
      (await import("../../../../examples/machine-shop/operations.csv?raw")).default,
  },
  {
    id: "workshop",
    title: "Workshop",
    about: "Small enough to check by hand",
    max: 5,
    routes: async () => (await import("../../../../examples/workshop.csv?raw")).default,
  },
  {
    id: "furniture",
    title: "Furniture",
    about: "A furniture maker's routes",
    max: 5,
    routes: async () => (await import("../../../../examples/furniture.csv?raw")).default,
  },
  {
    id: "random-30",
    title: "30 at random",
    about: "Random routes by the recipe of Lozano et al., with no natural cells",
    max: 7,
    async routes(): Promise<string> {
      const { paperPlant, routesCsv } = await import("@cell/generate");
      return routesCsv(paperPlant({ machines: 30 }));
    },
  },
  {
    id: "hidden-500",
    title: "500 machines",
    about: "A generated plant with hidden cells",
    max: 12,
    async routes(): Promise<string> {
      const { hiddenCellsPlant, routesCsv } = await import("@cell/generate");
      return routesCsv(hiddenCellsPlant({ machines: 500 }));
    },
  },
];

/** An example as a study that is yet to be solved. */
export async function exampleStudy(example: Example): Promise<Study> {
  const { id, max, split, machines, routes } = example;
  const { settings } = EMPTY_STUDY;
  return {
    ...EMPTY_STUDY,
    example: id,
    files: {
      plant: textFile(`${id}.csv`, await routes()),
      machines: machines === undefined ? null : textFile(MACHINES_FILE, await machines()),
      demand: null,
    },
    settings: {
      ...settings,
      ...example.settings,
      rules: { ...settings.rules, max, ...(split && { split }) },
    },
  };
}

/** The tables that the user has added to an example, and none of its own. */
export function withoutExample({ machines, demand, bom }: Files): Files {
  return { plant: null, machines: machines?.name === MACHINES_FILE ? null : machines, demand, bom };
}
