import type { PartProfile } from "@cell/analysis";
import { formatNumber, plural } from "@cell/model/internal";
import { group, sum } from "d3-array";
import type { Group, Grouping } from "../groups.js";
import { type Content, markup } from "../markup.js";
import { note } from "../page/blocks.js";
import type { Study } from "../study.js";
import { MOST_COLUMNS, machineAxis } from "./columns.js";
import { type Band, type Field, grid } from "./grid.js";
import { operationsOf } from "./operations.js";
import { overview } from "./overview.js";

/** The most parts that get a row each, where the whole plant fits and in a close-up. */
const MOST_ROWS = 120;
const CLOSE_UP_ROWS = 40;

/** The part-machine matrix in block-diagonal order. A large one is an overview and a close-up. */
export function partMatrix(study: Study, grouping: Grouping): Content {
  const { analysis } = study;
  const { groups, machines } = grouping;
  if (machines.length <= MOST_COLUMNS && analysis.parts.length <= MOST_ROWS) {
    return detail(study, grouping, groups, analysis.parts);
  }
  const shown = machines.length <= MOST_COLUMNS ? groups : busiestCells(groups);
  const homes = new Set(shown.map(({ cell }) => cell));
  const parts = analysis.parts
    .filter(({ home }) => shown === groups || homes.has(home))
    .sort((one, other) => other.moves - one.moves)
    .slice(0, CLOSE_UP_ROWS);
  const where = shown === groups ? "" : `, in the ${plural(shown.length, "busiest cell")}`;
  return [
    note(
      `All ${plural(analysis.parts.length, "part")}, family by family. Each block on the diagonal is a cell with its family. Neighbouring parts and machines may share a square.`,
    ),
    wholeMatrix(study, grouping),
    parts.length > 0 && [
      markup`<h3>Close-up: the ${formatNumber(parts.length)} busiest parts${where}</h3>`,
      shown !== groups &&
        note("Operations in the other cells are left out: they are the gaps in a row's numbers."),
      detail(study, grouping, shown, parts),
    ],
  ];
}

/** The cells with the most moves inside, as many as have room for a column per machine. */
function busiestCells(groups: readonly Group[]): Group[] {
  const chosen = new Set<Group>();
  let room = MOST_COLUMNS - 8;
  for (const cell of groups.toSorted((one, other) => other.inside - one.inside)) {
    room -= cell.machines.length;
    if (room >= 0 && cell.works) chosen.add(cell);
  }
  return groups.filter((cell) => chosen.has(cell));
}

/** The families in the order of the cells, then the parts that are at home in none of them. */
function familiesOf(
  groups: readonly Group[],
  parts: readonly PartProfile[],
): { title: string; machines: readonly number[]; parts: PartProfile[] }[] {
  const cells = new Set(groups.map(({ cell }) => cell));
  const byHome = group(parts, ({ home }) => (cells.has(home) ? home : null));
  return [
    ...groups.filter(({ cell }) => cell !== null),
    { cell: null, title: "In no cell", machines: [] },
  ]
    .map(({ cell, title, machines }) => ({ title, machines, parts: byHome.get(cell) ?? [] }))
    .filter((family) => family.parts.length > 0);
}

function detail(
  { plant }: Study,
  grouping: Grouping,
  groups: readonly Group[],
  parts: readonly PartProfile[],
): Content {
  const names = new Set(parts.map(({ name }) => name));
  const routes = group(
    plant.routes
      .filter(({ part }) => names.has(part))
      .map((route) => ({ ...route, machines: route.machines.map((at) => grouping.drawnAs[at]) })),
    ({ part }) => part,
  );
  const marks = new Set<string>();
  const bands = familiesOf(groups, parts).map((family): Band => {
    const home = new Set(family.machines);
    const rows = family.parts.map(({ name }) => {
      const operations = operationsOf(routes.get(name) ?? []);
      const field = (machine: number): Field => {
        const steps = operations.get(machine);
        if (!steps) return { kind: home.has(machine) ? "block" : undefined };
        const text = steps.length === 0 ? "•" : `${steps[0]}${steps.length > 1 ? "+" : ""}`;
        marks.add(text.slice(-1));
        const tip = steps.length > 1 ? `Operations ${steps.join(", ")}` : undefined;
        return { text, tip, kind: home.has(machine) ? "home" : "away" };
      };
      // Rows that start on the same machines lie together, so that similar routes are easy to see.
      const rank = sum(family.machines, (machine, at) => (operations.has(machine) ? 2 ** -at : 0));
      return { name, field, rank };
    });
    return { title: family.title, rows: rows.sort((one, other) => other.rank - one.rank) };
  });
  const table = grid(
    grouping,
    groups,
    bands,
    groups.flatMap((g) => g.machines).length > 36 ? 20 : 24,
  );
  const unordered = plant.routes.some((route) => route.unordered);
  const words = [
    !unordered && "Numbers give the order of a part's operations.",
    "Solid squares are in its home cell, outlined ones are outside it, and pale ones are machines at home that it skips.",
    marks.has("+") && "A + means that it comes back later.",
    marks.has("•") &&
      !unordered &&
      "Where its orders differ, the numbers follow the route with the most demand, and a dot marks a machine of another.",
  ];
  return [note(words.filter(Boolean).join(" ")), table];
}

function wholeMatrix({ plant, analysis }: Study, grouping: Grouping): Content {
  const families = familiesOf(grouping.groups, analysis.parts);
  const places = new Map<string, { row: number; home: string | null }>();
  for (const { parts } of families) {
    for (const { name, home } of parts) places.set(name, { row: places.size, home });
  }
  const rows = {
    title: "Parts, by family",
    groups: families.map(({ title, parts }) => ({ title, length: parts.length })),
  };
  const columns = machineAxis(grouping, "Machines, by cell");
  return overview(
    rows,
    columns,
    ["Mostly operations at home", "Mostly operations away"],
    (plot) => {
      for (const { part, machines } of plant.routes) {
        const { row = 0, home = null } = places.get(part) ?? {};
        for (const original of machines) {
          const machine = grouping.drawnAs[original];
          const atHome = home !== null && grouping.groups[grouping.groupOf[machine]].cell === home;
          plot(row, columns.placeOf[machine], 1, atHome);
        }
      }
    },
  );
}
