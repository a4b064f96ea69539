import { describeLayout, describeProof, describeSaving, formatShare } from "@cell/analysis";
import { formatNumber, plural, type Result, type Violation } from "@cell/model";
import { commaPieces, labelled, widthOf, wrap } from "./columns.js";
import { colours } from "./terminal.js";

/** Longer lists belong in a file. */
const MOST = { cells: 100, relocations: 20, violations: 20 };
const FACT_LABEL = 8;

/** A result for a person at a terminal. */
export function summarise(result: Result): string[] {
  return [
    headline(result),
    cellList(result),
    brokenRules(result.violations),
    relocations(result),
    facts(result),
  ]
    .filter((section) => section.length > 0)
    .flatMap((section, place) => (place === 0 ? section : ["", ...section]));
}

function headline(result: Result): string[] {
  const { bold, green, yellow } = colours();
  const saving = describeSaving(result);
  const verdict = result.status === "optimal" ? green : yellow;
  return [
    ...wrap(saving ?? describeLayout(result)).map(bold),
    ...(saving ? wrap(describeLayout(result)) : []),
    ...wrap(describeProof(result)).map(verdict),
    ...(result.interrupted
      ? wrap("The search was interrupted; this is its best so far.").map(yellow)
      : []),
  ];
}

function more(hidden: number, noun: string): string[] {
  return hidden > 0
    ? [`  … and ${plural(hidden, `more ${noun}`)}. --out report.html lists them.`]
    : [];
}

function cellList({ cells, shared, machines }: Result): string[] {
  const sizes = new Map(machines.map(({ name, size }) => [name, size]));
  const sized = machines.some(({ size }) => size !== 1);
  const rows = cells.slice(0, MOST.cells).map((cell): [string, string[]] => {
    const size = cell.machines.reduce((total, name) => total + (sizes.get(name) ?? 1), 0);
    const label = /^\d+$/.test(cell.name) ? `Cell ${cell.name}` : cell.name;
    return [
      label,
      [...commaPieces(cell.machines), ...(sized ? [`(size ${formatNumber(size)})`] : [])],
    ];
  });
  if (shared.length > 0) rows.push(["Shared", commaPieces(shared)]);
  const width = Math.min(26, Math.max(FACT_LABEL, ...rows.map(([label]) => widthOf(label) + 2)));
  return [
    ...rows.flatMap(([label, pieces]) => labelled(label, width, pieces)),
    ...more(cells.length - MOST.cells, "cell"),
  ];
}

function brokenRules(violations: readonly Violation[]): string[] {
  if (violations.length === 0) return [];
  return [
    colours().bold("Broken rules"),
    ...violations
      .slice(0, MOST.violations)
      .flatMap(({ message }) => labelled("  -", 4, message.split(" "))),
    ...more(violations.length - MOST.violations, "rule"),
  ];
}

function relocations({ current }: Result): string[] {
  const moves = current?.relocations ?? [];
  if (moves.length === 0) return [];
  const shown = moves.slice(0, MOST.relocations);
  const width = Math.min(40, Math.max(...shown.map(({ machine }) => widthOf(machine) + 4)));
  return [
    colours().bold("Machines to move"),
    ...shown.flatMap(({ machine, from, to }) =>
      labelled(`  ${machine}`, width, [from ?? "(no cell)", "→", to ?? "(no cell)"]),
    ),
    ...more(moves.length - MOST.relocations, "machine"),
  ];
}

function facts(result: Result): string[] {
  const { moves, costs, current } = result;
  const share = moves.total > 0 ? ` (${formatShare(moves.intracell / moves.total)})` : "";
  const rows: [string, string | null][] = [
    [
      "Moves",
      `${formatNumber(moves.intracell)} inside cells${share}, ${formatNumber(moves.intercell)} between cells`,
    ],
    [
      "Cost",
      `${formatNumber(result.cost)}, at ${costs.intracell} a move inside a cell and ${costs.intercell} between cells`,
    ],
    [
      "Today",
      current &&
        `${formatNumber(current.moves.intercell)} moves between cells, at a cost of ${formatNumber(current.cost)}`,
    ],
    ["Limits", limits(result)],
    ["Solver", result.solver === "none" ? null : effort(result)],
  ];
  return rows.flatMap(([label, text]) =>
    text ? labelled(label, FACT_LABEL, text.split(" ")) : [],
  );
}

function limits({ rules: { min, max, cells, together, apart }, machines }: Result): string {
  const pins = machines.filter(({ pin }) => pin !== undefined).length;
  const count =
    cells === null
      ? "any number of cells"
      : cells === "fewest"
        ? "the fewest cells"
        : typeof cells === "number"
          ? plural(cells, "cell")
          : `${cells.min} to ${cells.max} cells`;
  return [
    `cell size ${min > 0 ? `${min} to` : "at most"} ${max}`,
    count,
    pins > 0 && plural(pins, "pinned machine"),
    together.length > 0 && `${plural(together.length, "group")} together`,
    apart.length > 0 && `${plural(apart.length, "group")} apart`,
  ]
    .filter(Boolean)
    .join("; ");
}

function effort({ solver, seed, seconds, repair, polished }: Result): string {
  return [
    `${solver}, seed ${seed}, ${seconds.toFixed(2)} s`,
    repair && `repair moved ${plural(repair.moved, "machine")}`,
    polished && "polished by local descent",
  ]
    .filter(Boolean)
    .join("; ");
}
