import { hiddenCellsPlant, routesCsv } from "@cell/generate";
import { countMoves, createProblem, placementOf } from "@cell/model";
import { cellSolve, scratchFile } from "../processes.js";
import { fixed, table } from "../table.js";
import { runMetis } from "./gpmetis.js";

/** METIS and the default solver on one plant with hidden cells. Flows are intercell. */
export interface LargeRow {
  readonly machines: number;
  readonly hidden: number;
  readonly metisParts: number;
  readonly metisRaw: number;
  readonly metisMoved: number;
  readonly metis: number;
  readonly metisSeconds: number;
  readonly metisMegabytes: number | null;
  readonly cell: number;
  readonly cellSeconds: number;
  readonly cellMegabytes: number | null;
}

/** Numbers of parts to give METIS, as multiples of the fewest. */
const SPARE_ROOM = [1, 1.1, 1.2, 1.3, 1.4, 1.5];

/** Runs both programs on one plant. METIS cannot choose the count, so it gets the best of several. */
export function compareLarge(machines: number, seed: number): LargeRow {
  const generated = hiddenCellsPlant({ machines, seed });
  const { plant, rules, hidden } = generated;
  const problem = createProblem(plant, rules);
  const counts = [
    hidden.length,
    ...SPARE_ROOM.map((factor) => Math.ceil(factor * problem.minCells)),
  ];
  const [metis] = [...new Set(counts.map((parts) => Math.max(2, parts)))]
    .map((parts) => ({ parts, ...runMetis(problem, { parts, tries: 1, memory: true }) }))
    .sort((one, other) => one.intercell - other.intercell);
  const ours = cellSolve(scratchFile("plant.csv", routesCsv(generated)), rules, [], {
    memory: true,
  });
  return {
    machines,
    hidden: countMoves(plant, placementOf(plant, hidden)).intercell,
    metisParts: metis.parts,
    metisRaw: metis.raw,
    metisMoved: metis.moved,
    metis: metis.intercell,
    metisSeconds: metis.seconds,
    metisMegabytes: metis.megabytes,
    cell: ours.result.moves.intercell,
    cellSeconds: ours.seconds,
    cellMegabytes: ours.megabytes,
  };
}

/** The comparison by size. */
export function largeSections(rows: readonly LargeRow[]): string[] {
  const lines = rows.flatMap((row) => [
    [
      `${row.machines} machines, METIS in ${row.metisParts} parts`,
      fixed(row.metis / row.hidden, 4),
      row.metisMoved,
      fixed(row.metisSeconds, 2),
      "1.0",
      fixed(row.metisMegabytes, 0),
    ],
    [
      `${row.machines} machines, cell`,
      fixed(row.cell / row.hidden, 4),
      "",
      fixed(row.cellSeconds, 2),
      fixed(row.cellSeconds / row.metisSeconds, 1),
      fixed(row.cellMegabytes, 0),
    ],
  ]);
  const growth = rows.slice(1).map((row, at) => {
    const times = (key: "machines" | "cellSeconds"): string => fixed(row[key] / rows[at][key], 1);
    return `With ${times("machines")} times the machines, cell takes ${times("cellSeconds")} times as long.`;
  });
  return [
    "# METIS on plants with hidden cells",
    `\`gpmetis\` beside \`cell solve --max 12\`. METIS gets the best of up to ${SPARE_ROOM.length + 1} numbers of parts, the hidden layout's among them, and is timed for that one run.`,
    table(
      ["Run", "Intercell ÷ hidden layout's", "Machines repaired", "Seconds", "÷ METIS", "Peak MB"],
      lines,
    ),
    ...growth,
  ];
}
