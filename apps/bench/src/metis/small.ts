import { type PaperInstance, paperPlant, routesCsv } from "@cell/generate";
import { createProblem } from "@cell/model";
import { cellSolve, measure, scratchFile } from "../processes.js";
import { groupBy, mean, median } from "../statistics.js";
import { fixed, table } from "../table.js";
import { runMetis } from "./gpmetis.js";

/** METIS and the default solver on one of the paper's plants. Flows are intracell. */
export interface SmallRow {
  readonly plant: string;
  readonly group: string;
  readonly metisRaw: number;
  readonly metisMoved: number;
  readonly metis: number;
  readonly metisSeconds: number;
  readonly cell: number;
  readonly cellSeconds: number;
  readonly proved: boolean;
  readonly nodeSeconds: number;
}

/** Runs both programs on one plant. */
export function compareSmall(instance: PaperInstance): SmallRow {
  const generated = paperPlant(instance);
  const problem = createProblem(generated.plant, generated.rules);
  const metis = runMetis(problem, { parts: problem.minCells, tries: 100 });
  const file = scratchFile("plant.csv", routesCsv(generated));
  const { result, seconds } = cellSolve(file, generated.rules);
  return {
    plant: instance.name,
    group: instance.group,
    metisRaw: problem.totalFlow - metis.raw,
    metisMoved: metis.moved,
    metis: problem.totalFlow - metis.intercell,
    metisSeconds: metis.seconds,
    cell: result.moves.intracell,
    cellSeconds: seconds,
    proved: result.status === "optimal",
    nodeSeconds: measure([process.execPath, scratchFile("empty.mjs", "")]).seconds,
  };
}

/** The comparison by group. */
export function smallSections(rows: readonly SmallRow[]): string[] {
  const groups = [...groupBy(rows, ({ group }) => group), ["All", rows] as const];
  const lines = groups.map(([label, runs]) => {
    const count = (has: (row: SmallRow) => boolean): number => runs.filter(has).length;
    const milliseconds = (key: "metisSeconds" | "cellSeconds" | "nodeSeconds"): string =>
      fixed(1000 * median(runs.map((row) => row[key])), 0);
    return [
      label,
      fixed(mean(runs.map((row) => row.metis / row.cell)), 4),
      [1, 0, -1]
        .map((sign) => count((row) => Math.sign(row.cell - row.metis) === sign))
        .join(" / "),
      count((row) => row.metisMoved > 0),
      count((row) => row.proved),
      milliseconds("nodeSeconds"),
      milliseconds("metisSeconds"),
      milliseconds("cellSeconds"),
      fixed(median(runs.map((row) => row.cellSeconds / (row.nodeSeconds + row.metisSeconds))), 2),
    ];
  });
  return [
    `# METIS on ${rows.length} plants by the paper's recipe`,
    "`gpmetis -ncuts=100` beside `cell solve` with its proof, in the fewest cells of 2 to 7. Times are medians.",
    table(
      [
        "Group",
        "Intracell, METIS ÷ cell",
        "cell wins / ties / loses",
        "METIS repaired",
        "cell proved",
        "Bare node ms",
        "METIS ms",
        "cell ms",
        "Time, cell ÷ (node + METIS)",
      ],
      lines,
    ),
  ];
}
