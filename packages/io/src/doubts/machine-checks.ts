import { listNames } from "@cell/model/internal";
import { quote } from "../origin.js";
import { headerWords, matchHeader } from "../table/match-header.js";
import { mostly } from "../table/table.js";
import { isDuration } from "../values/durations.js";
import { listSplitter, splitAt } from "../values/lists.js";
import { parseStamp } from "../values/parse-date.js";
import {
  type Attempt,
  asRead,
  type Check,
  type Doubt,
  hasOperationRows,
  isGuessed,
  type Rival,
  spareColumns,
} from "./doubt.js";

const PRICE = /^[$€£¥] ?\d[\d.,]*$|^\d[\d.,]* ?([$€£%]|eur|usd)$/i;
const STEP_LABEL =
  /^((o|op|opn|oper|operation|step|stage|seq)[ ._#-]*\d+|(\d+(st|nd|rd|th)|first|second|third|fourth|fifth)( (op\w*|step|machine))?)$/i;
const MEASURE =
  /\b(times?|duration|hours|hrs|minutes|costs?|price|qty|quantity|demand|date|weight|length|width|height|priority|id|mm|kg|min|sec)( \d+)?$/;

function namesOf({ plant }: Attempt): string[] {
  return plant.machines.slice(0, 500).map(({ name }) => name);
}

/** Readings that take the machines from another column. */
export function otherMachines(attempt: Attempt): Rival[] {
  const { table, options } = attempt;
  if (options.columns?.machine) return [];
  const isNamed = ({ matches }: (typeof table.fields)[number]): boolean =>
    matches.some(({ role, loose }) => role === "machine" && !loose);
  const named = table.fields.filter((field) => field !== table.roles.machine && isNamed(field));
  const guessed = spareColumns(attempt).filter(({ matches }) =>
    matches.every(({ role, loose }) => loose || role === "cell"),
  );
  return [...named, ...guessed].map((field) => ({
    columns: { machine: field.label },
    isGuess: !isNamed(field),
  }));
}

/** What to say of machines that look like something else. */
function lookLike(
  attempt: Attempt,
  what: string,
  names: readonly string[],
  isSure: boolean,
): Doubt {
  const { table, shape } = attempt;
  const byRow = hasOperationRows(shape);
  return {
    sign: `the machines (${listNames(names.map(quote), 3)}) look like ${what}`,
    remedy: byRow
      ? `Name the column of machines with ${table.flag("machine")}.`
      : "Give a table that names the machine of each operation.",
    rivals: byRow ? otherMachines(attempt) : [],
    ...(isSure && { unless: asRead(attempt) }),
  };
}

/** A table of times has the same form as a table of machines. */
export const machinesAreAmounts: Check = (attempt) => {
  const { plant, shape } = attempt;
  const names = namesOf(attempt);
  const isAmount = (name: string): boolean =>
    PRICE.test(name) ||
    (isDuration(name) && !/^[\d ]+[A-Z]?$|[;|/]/.test(name)) ||
    (/\d[-/.]\d+[-/.]\d{4}|^\d{4}-\d\d-/.test(name) && parseStamp(name) !== null);
  const amounts = names.filter(isAmount);
  const whole = names.filter((name) => /^[1-9]\d*$/.test(name));
  // Machines may be numbered 1.1, 1.2 and 2.1, but hardly 0.25, 1.5 and 3.
  const isNumbering =
    whole.length === 0 &&
    new Set(amounts.map((name) => /^[1-9]\d*\.(\d+)$/.exec(name)?.[1].length ?? name)).size === 1;
  if (
    amounts.length >= names.length / 4 &&
    amounts.length + whole.length > 0.8 * names.length &&
    !isNumbering
  )
    return lookLike(attempt, "times or prices", amounts, isGuessed(attempt));
  // Machines come again in other routes, and times seldom do.
  const operations = plant.routes.reduce((sum, { machines }) => sum + machines.length, 0);
  const areSingle =
    plant.routes.length > 2 && operations >= 8 && plant.machines.length > operations / 3;
  const isIrregular =
    new Set(whole.map(({ length }) => length)).size > 1 &&
    Math.max(...whole.map(Number)) > 1.3 * names.length;
  if (shape !== "route-columns" || !areSingle || amounts.length + whole.length < names.length)
    return undefined;
  return isIrregular || amounts.length > 0
    ? lookLike(attempt, "times or prices", names, false)
    : undefined;
};

/** A column called "Machine" may only say whether an operation needs one. */
export const machinesAreAnswers: Check = (attempt) => {
  const names = namesOf(attempt);
  const isAnswer = (name: string): boolean =>
    /^(y|n|yes|no|true|false|ja|nein|oui|non|s[ií])$/i.test(name);
  return names.every(isAnswer) ? lookLike(attempt, "yes and no", names, false) : undefined;
};

/** Columns headed O1, O2 hold machines, and are none. */
export const machinesAreSteps: Check = (attempt) => {
  const names = namesOf(attempt);
  const { shape, options } = attempt;
  if (
    !isGuessed(attempt) ||
    shape === "from-to-chart" ||
    !mostly(names, (name) => STEP_LABEL.test(name))
  )
    return undefined;
  // Stations of a line may well be called OP10 and OP20.
  if (
    shape !== "matrix" &&
    !hasOperationRows(shape) &&
    !mostly(names, (name) => /^step/i.test(name))
  )
    return undefined;
  const doubt = lookLike(attempt, "the steps of a route", names, false);
  return shape === "matrix" && !options.shape
    ? { ...doubt, rivals: [{ shape: "route-columns" }] }
    : doubt;
};

/** Any table of figures can pass for a matrix, and a second header for a route. */
export const machinesAreHeaders: Check = (attempt) => {
  const { shape, table } = attempt;
  const names = namesOf(attempt);
  const isCross = shape === "matrix" || shape === "from-to-chart";
  const own = new Set(
    isCross
      ? []
      : table.fields.map(({ header }) => header).filter((header) => /\p{L}/u.test(header)),
  );
  const headers = names.filter(
    (name) =>
      (own.has(name) && !hasOperationRows(shape) && shape !== "from-to-list") ||
      (isGuessed(attempt) &&
        MEASURE.test(headerWords(name)) &&
        (isCross || matchHeader(name).length > 0 || /\(\w+\)$/.test(name))),
  );
  if (headers.length === 0) return undefined;
  return {
    ...lookLike(attempt, "headers", headers, isCross && headers.length >= names.length / 2),
    remedy: `If they are no machines, delete their ${isCross ? "columns" : "rows"}, or name the column of machines with ${table.flag("machine")}.`,
  };
};

/** Names such as "Saw, Laser", of which no piece comes again, as "CNC" would in "Lathe, CNC". */
function possibleLists(names: readonly string[]): string[] {
  const lists = names.filter((name) => /^\p{Lu}[^,]+(, ?\p{Lu}[^,]+)+$/u.test(name));
  const pieces = lists.flatMap((name) => splitAt(name, ","));
  return lists.length > 1 && new Set(pieces).size === pieces.length ? lists : [];
}

/** The sure lists of a route have been split by now. Those of a table of flows cannot be. */
export const machinesAreLists: Check = (attempt) => {
  const { shape, options } = attempt;
  const names = namesOf(attempt);
  const splitter = shape === "from-to-list" && listSplitter(names, "unlikely");
  const mayBe = hasOperationRows(shape) && !options.routeSeparator ? possibleLists(names) : [];
  const lists = splitter ? names.filter((name) => splitter(name).length > 1) : mayBe;
  if (lists.length === 0) return undefined;
  const remedy = splitter
    ? "Give each pair of machines a row of its own."
    : 'If any machine in a list may do the operation, pass --split --route-separator ",". If each is one name, pass --route-separator none.';
  return { ...lookLike(attempt, "lists", lists, false), remedy, rivals: [] };
};

/** A column of descriptions or of keys gives each operation a machine of its own. */
export const machinesNeverRecur: Check = (attempt) => {
  const { plant, shape, table } = attempt;
  if (!hasOperationRows(shape) || !isGuessed(attempt) || plant.routes.length < 3) return undefined;
  if (table.rows.length < 10 || plant.machines.length < 0.9 * table.rows.length) return undefined;
  return lookLike(
    attempt,
    "the names of single operations, since hardly any is used twice",
    namesOf(attempt),
    false,
  );
};
