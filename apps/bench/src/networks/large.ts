import { hiddenCellsPlant, routesCsv } from "@cell/generate";
import { createProblem } from "@cell/model";
import { bestMetis } from "../best-metis.js";
import { requireMetis } from "../metis/gpmetis.js";
import { cell, cellSolve, measure, scratchFile } from "../processes.js";
import { withProgress } from "../progress.js";
import type { Findings } from "../publish.js";
import { fixed, table } from "../table.js";

/** Potts annealing beside METIS, as whole processes on plants with hidden cells. */
export async function onLargePlants(options: {
  readonly machines: readonly number[];
  readonly seed: number;
}): Promise<Findings> {
  requireMetis();
  const rows = await withProgress(
    options.machines,
    (machines) => `${machines} machines`,
    (machines) => {
      const generated = hiddenCellsPlant({ machines, seed: options.seed });
      const file = scratchFile("plant.csv", routesCsv(generated));
      const metis = bestMetis(
        createProblem(generated.plant, generated.rules),
        generated.hidden.length,
      );
      const potts = cellSolve(file, generated.rules, ["--solver", "pmfa"], { memory: true });
      return {
        machines,
        inspectSeconds: measure(cell("inspect", file)).seconds,
        metisSeconds: metis.seconds,
        metis: metis.intercell,
        seconds: potts.seconds,
        intercell: potts.result.moves.intercell,
        repaired: potts.result.repair?.moved,
        megabytes: potts.megabytes,
      };
    },
  );
  const lines = rows.map((row) => [
    row.machines,
    fixed(row.seconds, 1),
    fixed(row.seconds / (row.inspectSeconds + row.metisSeconds), 1),
    fixed(row.intercell / row.metis, 4),
    fixed(row.repaired, 0),
    fixed(row.megabytes, 0),
  ]);
  const sections = [
    "# Potts annealing on large plants",
    "`cell solve --solver pmfa --max 12` on generated plants with hidden cells. METIS reads a finished graph, so the time of `cell inspect`, which reads the routes, is added to its own. It gets the best of several numbers of parts, and is timed for that one run.",
    table(
      [
        "Machines",
        "Seconds",
        "÷ (inspect + METIS)",
        "Intercell ÷ METIS's",
        "Machines repaired",
        "Peak MB",
      ],
      lines,
    ),
  ];
  return { sections, rows };
}
