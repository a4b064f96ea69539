import { hiddenCellsPlant, routesCsv } from "@cell/generate";
import { countMoves, createProblem, placementOf } from "@cell/model";
import { bestMetis } from "../best-metis.js";
import { cellSolve, scratchFile } from "../processes.js";
import { fixed, table } from "../table.js";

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
  readonly bound: number;
  readonly cellSeconds: number;
  readonly cellMegabytes: number | null;
  /** With `--time` set to METIS's seconds, which leaves out reading the routes. */
  readonly hurried: number;
  readonly hurriedSeconds: number;
  readonly relocatingSeconds: number;
}

const RELOCATIONS = 50;

/** Runs both programs on one plant, and `cell` again in METIS's time and with a limit on relocation. */
export function compareLarge(machines: number, seed: number): LargeRow {
  const generated = hiddenCellsPlant({ machines, seed });
  const { plant, rules, hidden } = generated;
  const metis = bestMetis(createProblem(plant, rules), hidden.length);
  const routes = scratchFile("plant.csv", routesCsv(generated));
  const ours = cellSolve(routes, rules, [], { memory: true });
  const hurried = cellSolve(routes, rules, ["--time", metis.seconds.toFixed(3)]);
  // The machines' order tells nothing of the hidden cells, so this is a poor layout to start from.
  const bays = plant.machines.map(({ name }, at) => `${name},Bay ${Math.floor(at / 10)}\n`);
  const today = scratchFile("machines.csv", `machine,cell\n${bays.join("")}`);
  const relocating = cellSolve(routes, rules, [
    "--machines",
    today,
    "--relocate",
    `${RELOCATIONS}`,
  ]);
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
    bound: ours.result.bound?.intercell ?? 0,
    cellSeconds: ours.seconds,
    cellMegabytes: ours.megabytes,
    hurried: hurried.result.moves.intercell,
    hurriedSeconds: hurried.seconds,
    relocatingSeconds: relocating.seconds,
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
    `\`gpmetis\` beside \`cell solve --max 12\`. METIS gets the best of several numbers of parts, the hidden layout's among them, and is timed for that one run.`,
    table(
      ["Run", "Intercell ÷ hidden layout's", "Machines repaired", "Seconds", "÷ METIS", "Peak MB"],
      lines,
    ),
    ...growth,
    ...rows.map(
      ({ machines, bound, cell }) =>
        `At ${machines} machines, the lower bound is ${fixed(100 * (1 - bound / cell), 1)}% below cell's answer.`,
    ),
    `The next table has \`cell solve\` with \`--time\` set to METIS's time, which does not count reading the routes, and with \`--relocate ${RELOCATIONS}\` from arbitrary cells of ten.`,
    table(
      [
        "Machines",
        "In METIS's time: intercell ÷ METIS's",
        "Its whole process, s",
        "With the limit: time ÷ a plain solve's",
      ],
      rows.map((row) => [
        row.machines,
        fixed(row.hurried / row.metis, 4),
        fixed(row.hurriedSeconds, 2),
        fixed(row.relocatingSeconds / row.cellSeconds, 2),
      ]),
    ),
  ];
}
