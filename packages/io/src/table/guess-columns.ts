import type { Role } from "../options.js";
import { ARROWS } from "../shapes/route-separator.js";
import { isClock, looksLikeDate, parseStamp } from "../values/parse-date.js";
import { looksNumeric } from "../values/parse-number.js";
import { fitsRole } from "./column-fit.js";
import { headerWords, type Match, matchHeader } from "./match-header.js";
import { type Field, mostly, sampleOf, type Table } from "./table.js";
import { spacedWords } from "./time-columns.js";

/** The best column that a known header gives a role. */
export type Named = (role: Role) => Field | undefined;

type Guess = (table: Table, field: Field, named: Named) => boolean;

const MACHINE_WORD =
  /\b(machines?|m c|tool|work ?cent(er|re)|resources?|station|maschine|maquina|macchina|cost cent(er|re)|kostenstelle)\b/;
const MEASURE_WORD =
  /\b(time|hours?|hrs|mins?|minutes|setup|cost(?! cent)|rate|qty|count|next|prev\w*|alt\w*)\b/;
const STEP_WORD =
  /^((op|oper|operation|seq|sequence|step|order|process|task|routing|index|number|lfd|nr|no)( |$))+$/;
const ROUTE_WORD = /\b(route|routing|sequence|machines|path)\b|folge\b/;
const FLOW_WORD = /\b(pallets|paletten?|palettes|transfers|tons|tonnes|kg)\b/;
const DEADLINE_WORD = /due|deliver|promise|valid|effectiv|modif|updat|liefer|gultig/;

/** Whether a column says yes for the routing that counts, and not for its alternates. */
export function marksPrimary({ header }: Field): boolean {
  return /^(is ?)?(primary|default|preferred)( rout\w+| flag)?$/.test(headerWords(header));
}

function holds(table: Table, field: Field, passes: (text: string) => boolean): boolean {
  return mostly(sampleOf(field, table.rows), passes);
}

/** Each owner's numbers in a column, sorted; null unless they are whole and none repeats. */
function numbersByOwner({ rows }: Table, field: Field, owner: Field): number[][] | null {
  const numbers = field.values.map((text) => (/^\d+$/.test(text) ? Number(text) : Number.NaN));
  const byOwner = new Map<number, number[]>();
  let code = 0;
  for (const row of rows) {
    code = owner.codes[row] || code;
    const number = numbers[field.codes[row]];
    if (Number.isNaN(number)) return null;
    if (!byOwner.get(code)?.push(number)) byOwner.set(code, [number]);
  }
  const lists = [...byOwner.values()].map((list) => list.sort((one, other) => one - other));
  return lists.some((list) => list.some((number, place) => number === list[place - 1]))
    ? null
    : lists;
}

/** A step differs along each route. Unless its header hints at it, all routes must count alike. */
const isStep: Guess = (table, field, named) => {
  const owner = named("order") ?? named("part");
  const words = headerWords(field.header);
  if (!owner || named("time") || MEASURE_WORD.test(words)) return false;
  const lists = numbersByOwner(table, field, owner);
  if (!lists || table.rows.length < 1.5 * lists.length) return false;
  if (STEP_WORD.test(words)) return true;
  const longest = lists.reduce((one, other) => (other.length > one.length ? other : one));
  const stride = longest[1] - longest[0];
  return (
    lists.length > 1 &&
    lists.every((list) => list.every((number, place) => number === longest[0] + place * stride))
  );
};

const isMachine: Guess = (table, field, named) => {
  const words = headerWords(field.header);
  if (!named("step") && !named("time")) return false;
  // Business Central has "Type" and "No.", where the type says what the number stands for.
  const before = table.fields[table.fields.indexOf(field) - 1];
  if (words === "no" && before)
    return holds(table, before, (text) => MACHINE_WORD.test(text.toLowerCase()));
  return MACHINE_WORD.test(words) && !MEASURE_WORD.test(words) && !/\d/.test(words);
};

/** Words that tell the two ends of a move apart, in headers that are otherwise alike. */
const ENDS: readonly (readonly [from: RegExp, to: RegExp])[] = [
  [/\b(from|von)\b/, /\b(to|nach)\b/],
  [/\b(source|src|origine?|orige[nm])\b/, /\b(target|dest(in\w+)?|dst)\b/],
  [/\b(depart|partenza)\b/, /\b(arrivee|arrivo)\b/],
  [/\bpredecessor\b/, /\bsuccessor\b/],
  [/\b(sending|start|pick ?up)\b/, /\b(receiving|end|drop ?off)\b/],
  [/\bcurrent\b/, /\bnext\b/],
];

const PLACE_WORD =
  /\b(department|dept|area|station|machine|cent(er|re)|resource|process|cell|node|shop)\b/;
const RANGE_WORD = /\b(op|step|seq\w*|x|y|day|period|lot|size|rev\w*|time|qty)\b/;

/** Whether a column is one end of a move: another has the same header for the other end, and both name places. */
function isEnd(end: 0 | 1): Guess {
  return (table, field, named) => {
    const wordsOf = ({ header }: Field): string => spacedWords(header).replace(/ d[ei]? /, " ");
    const words = wordsOf(field);
    const pair = ENDS.find((one) => one[end].test(words));
    const rest = pair ? words.replace(pair[end], "") : "";
    if (!pair || rest === "" || RANGE_WORD.test(rest) || named("route")) return false;
    if (holds(table, field, (text) => isClock(text) || looksLikeDate(text))) return false;
    const names = new Set(sampleOf(field, table.rows, 200));
    return table.fields.some(
      (twin) =>
        twin !== field &&
        wordsOf(twin).replace(pair[1 - end], "") === rest &&
        (PLACE_WORD.test(rest) || sampleOf(twin, table.rows, 200).some((name) => names.has(name))),
    );
  };
}

const GUESSES: Partial<Record<Role, Guess>> = {
  from: isEnd(0),
  to: isEnd(1),
  step: isStep,
  machine: isMachine,
  // "OP" is a production order in Brazil.
  order: (_, field, named) =>
    /^(batch|op)$/i.test(field.header) && !named("part") && named("time") !== undefined,
  time: (table, field, named) =>
    named("order") !== undefined &&
    !named("step") &&
    !DEADLINE_WORD.test(headerWords(field.header)) &&
    holds(table, field, (text) => !looksNumeric(text) && parseStamp(text) !== null),
  route: (table, field, named) =>
    !named("machine") &&
    !named("step") &&
    (holds(table, field, (text) => ARROWS.test(text)) ||
      (ROUTE_WORD.test(headerWords(field.header)) &&
        !/\d/.test(field.header) &&
        holds(table, field, (text) => /\w[ ,;|-]+\w/.test(text)))),
  alternate: (table, field) => {
    const texts = sampleOf(field, table.rows);
    return marksPrimary(field)
      ? texts.every((text) => /^(y|yes|n|no|x|true|false|0|1)$/i.test(text))
      : texts.every((text) => /^(primary|main|standard|alt|alternate|alternative)$/i.test(text));
  },
  flow: (table, field) => {
    const words = spacedWords(field.header);
    const namesFlow = (word: string): boolean =>
      matchHeader(word).some(({ role, loose }) => role === "flow" && !loose);
    return (
      (FLOW_WORD.test(words) || words.split(" ").some(namesFlow)) &&
      holds(table, field, looksNumeric)
    );
  },
  demand: (table, field) =>
    table.origin.kind === "demand" &&
    (table.fields.length === 2 || /^total$/i.test(field.header)) &&
    holds(table, field, looksNumeric),
};

/** Whether a column's words and values suggest a role that no known header fills. */
export function suggestsRole(table: Table, field: Field, role: Role, named: Named): boolean {
  const guess = GUESSES[role];
  // In a log, "From" is when an operation starts.
  const others = field.matches.filter((one) => role !== "time" || one.role !== "from");
  const isTaken = (one: Match): boolean => !one.loose || fitsRole(table, field, one);
  if (!guess || field.header === "" || others.some(isTaken)) return false;
  // Wide exports have many empty columns, whose only texts are the blank and the header.
  if (field.values.length <= 2) return false;
  return sampleOf(field, table.rows, 1).length > 0 && guess(table, field, named);
}
