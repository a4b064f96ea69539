import {
  cellTitle,
  DOUBT,
  describeBottleneck,
  describeHub,
  describeLeftOver,
  describeOneCell,
  describeStep,
  findHub,
  findingOf,
  formatAmount,
  isPriced,
  loadsOf,
  machinesToMove,
  orderOfWork,
  partShares,
  plantOf,
  workingCells,
} from "@cell/analysis/internal";
import type { Machine, Plant, Result } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { commaPieces, labelled, widthOf, wrap } from "./columns.js";
import { facts } from "./facts.js";
import { colours } from "./terminal.js";

/** The lines that each list may take, so that the whole fits one screen. The report has the rest. */
const MOST_LINES = { steps: 5, cells: 14, violations: 8 };

/** A result for a person at a terminal: what to do comes first, and what to ask next comes last. */
export function summarise(plant: Plant, result: Result, splittable: boolean): string[] {
  return [
    finding(result),
    brokenRules(result),
    steps(plant, result),
    cellList(plant, result),
    facts(result),
    advice(plant, result, splittable),
  ]
    .filter((section) => section.length > 0)
    .flatMap((section, place) => (place === 0 ? section : ["", ...section]));
}

/** The doubts about a reading, which must stand beside any finding. */
export function doubtLines(doubts: readonly string[]): string[] {
  return doubts.flatMap((doubt) => wrap(`${DOUBT}: ${doubt}`)).map(colours().yellow);
}

function finding(result: Result): string[] {
  const { bold, green, yellow } = colours();
  const { headline, details, proof, doubts } = findingOf(result);
  const stopped = result.interrupted && "The search was interrupted; this is its best so far.";
  return [
    ...wrap(headline).map(bold),
    ...(details.length > 0 ? wrap(details.join(" ")) : []),
    ...wrap(proof).map(result.status === "optimal" && doubts.length === 0 ? green : yellow),
    ...doubtLines(doubts),
    ...(stopped ? wrap(stopped).map(yellow) : []),
  ];
}

/** As many whole items as fit the lines, and at least one. */
function firstOf<T>(
  items: readonly T[],
  most: number,
  noun: string,
  lay: (item: T, place: number) => string[],
): string[] {
  const lines: string[] = [];
  for (const [place, item] of items.entries()) {
    const next = lay(item, place);
    // The last item may take the line that would otherwise say that it is left out.
    if (place > 0 && lines.length + next.length > most - (place < items.length - 1 ? 1 : 0)) {
      return [
        ...lines,
        `  … and ${plural(items.length - place, `more ${noun}`)}, which --out report.html lists.`,
      ];
    }
    lines.push(...next);
  }
  return lines;
}

function brokenRules({ violations }: Result): string[] {
  if (violations.length === 0) return [];
  return [
    colours().bold("Broken rules"),
    ...firstOf(violations, MOST_LINES.violations, "rule", ({ message }) =>
      labelled("  -", 4, message.split(" ")),
    ),
  ];
}

function steps(plant: Plant, result: Result): string[] {
  return firstOf(orderOfWork(plant, result), MOST_LINES.steps, "step", (step, place) => {
    const gain = step.saved > 0 ? [`Saves ${formatAmount(step.saved)}.`] : [];
    return labelled(`${place + 1}.`, 3, [...describeStep(step).join(" ").split(" "), ...gain]);
  });
}

/** Like machines that are told apart only by a number become one entry, as in "3 × Lathe". */
function tally(machines: readonly Machine[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { name, type } of machines) {
    const stem = type === undefined ? name : name.replace(/ #\d+$/, "");
    if (!groups.get(stem)?.push(name)) groups.set(stem, [name]);
  }
  return [...groups].map(([stem, names]) =>
    names.length > 1 ? `${names.length} × ${stem}` : names[0],
  );
}

function cellList(plant: Plant, result: Result): string[] {
  const { machines } = plantOf(plant, result);
  const byName = new Map(machines.map((machine) => [machine.name, machine]));
  const sized = machines.some(({ size }) => size !== 1);
  const row = (label: string, names: readonly string[], withSize: boolean): [string, string[]] => {
    const members = names.flatMap((name) => byName.get(name) ?? []);
    const size = members.reduce((total, machine) => total + machine.size, 0);
    return [
      label,
      [...commaPieces(tally(members)), ...(withSize ? [`(size ${formatNumber(size)})`] : [])],
    ];
  };
  const cells = workingCells(result).map((cell) => row(cellTitle(cell.name), cell.machines, sized));
  const shared = result.shared.length > 0 ? [row("Shared", result.shared, false)] : [];
  const labels = [...cells.slice(0, MOST_LINES.cells), ...shared].map(
    ([label]) => widthOf(label) + 2,
  );
  const width = Math.min(26, Math.max(8, ...labels));
  const lay = ([label, pieces]: [string, string[]]): string[] => labelled(label, width, pieces);
  const notes = [
    ...describeLeftOver(plant, result, 4),
    ...(result.routing
      ? [describeOneCell(partShares(plant, result)), describeBottleneck(loadsOf(plant, result))]
      : []),
  ].filter((sentence) => sentence !== null);
  return [
    ...firstOf(cells, MOST_LINES.cells, "cell", lay),
    ...shared.flatMap(lay),
    ...(notes.length > 0 ? wrap(notes.join(" ")) : []),
  ];
}

/** The next questions that are worth asking. */
function advice(plant: Plant, result: Result, splittable: boolean): string[] {
  const hub = findHub(plant, result);
  const { relocate, budget } = result.rules;
  const moved = machinesToMove(result).filter(({ from }) => from !== null).length;
  const unlimited = result.solver !== "none" && (relocate ?? budget) === undefined;
  return [
    hub && describeHub(hub),
    splittable && "The input has counts, types or alternatives, which only --split uses.",
    result.spent &&
      !isPriced(result) &&
      "--inter-cost puts a price on a move between cells, and so gives the payback.",
    unlimited &&
      moved > 0 &&
      `To see what fewer moves would give, run "cell sweep" with --relocate 0-${Math.min(moved, 30)}.`,
  ].flatMap((line) => (line ? wrap(line) : []));
}
