import { forEachMove, type Plant } from "@cell/model";
import type { Role } from "../options.js";
import { ReadError } from "../read-error.js";
import { otherCodePage } from "./code-page.js";
import type { Attempt, Check, Doubt, Rival } from "./doubt.js";
import {
  machinesAreAmounts,
  machinesAreAnswers,
  machinesAreHeaders,
  machinesAreLists,
  machinesAreSteps,
  machinesNeverRecur,
} from "./machine-checks.js";
import { mostQuantitiesAreZero, mostRowsAddNoMove, nothingMoves } from "./move-checks.js";
import { namesDifferBySlip, partsAreLists } from "./name-checks.js";
import {
  flowIsUnread,
  flowsAreDistances,
  machinesDoAllWork,
  rowsAreCancelled,
} from "./other-columns.js";
import { predecessorsDisagree, rowsAreByMachine } from "./sequence-checks.js";
import { partStartsOver } from "./starts-over.js";
import {
  headerIsData,
  routesAreIds,
  rowsAreOperations,
  timesAreDurations,
} from "./table-checks.js";

/** Every sign of a wrong reading. A cause comes before what it leads to, so that it is named first. */
const CHECKS: readonly Check[] = [
  headerIsData,
  rowsAreOperations,
  routesAreIds,
  timesAreDurations,
  flowsAreDistances,
  flowIsUnread,
  partsAreLists,
  machinesAreAmounts,
  machinesAreAnswers,
  machinesAreSteps,
  machinesAreHeaders,
  machinesAreLists,
  machinesNeverRecur,
  machinesDoAllWork,
  nothingMoves,
  mostRowsAddNoMove,
  mostQuantitiesAreZero,
  partStartsOver,
  rowsAreByMachine,
  predecessorsDisagree,
  rowsAreCancelled,
  namesDifferBySlip,
  otherCodePage,
];

/** Each rival costs a whole reading of the table. */
const MOST_RIVALS = 6;

function findDoubts(attempt: Attempt): Doubt[] {
  return CHECKS.flatMap((check) => check(attempt) ?? []);
}

function flagsOf({ table }: Attempt, { shape, headerRow, columns = {} }: Rival): string {
  return [
    ...(headerRow === undefined ? [] : [`--header-row ${headerRow}`]),
    ...(shape ? [`--shape ${shape}`] : []),
    ...Object.entries(columns).map(([role, header]) => table.flag(role as Role, header)),
  ].join(" ");
}

/** Whether the user has passed any of some overrides. */
function isAsked({ options }: Attempt, { shape, headerRow, columns = {} }: Rival): boolean {
  return (
    (shape !== undefined && options.shape !== undefined) ||
    (headerRow !== undefined && options.headerRow !== undefined) ||
    Object.keys(columns).some((role) => options.columns?.[role as Role] !== undefined)
  );
}

/** A text that two plants share just if they have the same moves. */
function movesOf(plant: Plant): string {
  const moves: string[] = [];
  forEachMove(plant, (from, to, count) =>
    moves.push(`${plant.machines[from].name} ${plant.machines[to].name} ${count}`),
  );
  return moves.join();
}

/** The rivals that give a plant with moves, and of which there is no doubt, one for each different plant. */
function soundRivals(
  rivals: readonly Rival[],
  read: (rival: Rival) => Attempt,
): [Rival, Attempt][] {
  const sound = new Map<string, [Rival, Attempt]>();
  for (const rival of rivals.slice(0, MOST_RIVALS)) {
    try {
      const attempt = read(rival);
      const moves = findDoubts(attempt).some((doubt) => doubt.rivals) ? "" : movesOf(attempt.plant);
      if (moves !== "" && !sound.has(moves)) sound.set(moves, [rival, attempt]);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
    }
  }
  return [...sound.values()];
}

/**
 * Weighs the evidence against a reading. It returns a better one where there is just one, refuses
 * a tie or a plant that is surely wrong, and adds any doubt that remains to the table's.
 */
export function weigh(first: Attempt, read: (rival: Rival) => Attempt): Attempt {
  const { table } = first;
  for (const { sign, remedy, rivals = [], unless } of findDoubts(first)) {
    const open = rivals.filter((rival) => !isAsked(first, rival));
    const known = soundRivals(
      open.filter(({ isGuess }) => !isGuess),
      read,
    );
    if (known.length === 1) {
      const [[rival, better]] = known;
      better.table.warnings.push(
        `The file was read as if with ${flagsOf(first, rival)}, since otherwise ${sign}.`,
      );
      return weigh(better, read);
    }
    const offered =
      known.length > 0
        ? known
        : soundRivals(
            open.filter(({ isGuess }) => isGuess),
            read,
          );
    const choices = offered.map(([rival]) => flagsOf(first, rival)).join(" or ");
    if (known.length > 1)
      table.fail(`${sign}. Other readings fit equally well. Choose one: ${choices}.`);
    const advice = choices ? `${remedy} If it fits your file, try ${choices}.` : remedy;
    if (unless && !isAsked(first, unless))
      table.fail(`${sign}. ${advice} To read it as it is, pass ${flagsOf(first, unless)}.`);
    table.doubts.push(`${sign[0].toUpperCase()}${sign.slice(1)}. ${advice}`);
  }
  return first;
}
