// Generated names are letters and digits, so nothing here needs quoting.
import type { Generated } from "./generated.js";
import type { GeneratedWithCells } from "./hidden-cells.js";

/** A generated plant as a routes table, which `cell solve` reads. */
export function routesCsv({ plant }: Generated): string {
  const rows = plant.routes.map(({ part, demand, machines }) => {
    const route = machines.map((machine) => plant.machines[machine].name).join(" > ");
    return `${part},${demand},${route}\n`;
  });
  return `part,demand,route\n${rows.join("")}`;
}

/** The hidden cells as a machines table, which `cell solve --machines` takes as today's layout. */
export function hiddenCsv({ hidden }: GeneratedWithCells): string {
  const rows = hidden.flatMap(({ name, machines }) => machines.map((it) => `${it},${name}\n`));
  return `machine,cell\n${rows.join("")}`;
}
