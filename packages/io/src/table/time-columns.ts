import { quote } from "../origin.js";
import { isDuration, type TimeUnit, unitNamed } from "../values/durations.js";
import { looksNumeric } from "../values/parse-number.js";
import { headerWords } from "./match-header.js";
import { type Field, mostly, sampleOf, type Table } from "./table.js";

// These headers are matched apart from the other synonyms, so that they cannot change how a file
// is read without `split`.

type TimeRole = "hours" | "run" | "setup" | "lot";

/** What a header says of the times under it. */
export interface TimeHeader {
  /** A header such as "Duration" does not say whether it is for a piece or for all. */
  readonly role: TimeRole | "vague";
  readonly unit?: TimeUnit;
  /** The pieces that a run time is for. */
  readonly pieces: number;
  /** It holds pieces per unit of time. */
  readonly isRate: boolean;
  /** It is the whole of the running time, to which the setup is still to be added. */
  readonly lacksSetup: boolean;
}

const PIECE = "(pcs?|pieces?|parts?|units?|ea|each|items?|stk|stuck|piezas?|pezz[oi]|pecas?)";
const TIME = /time|zeit|temps|tiempo|tempo|\bdur(ation|ee|acion|ata|acao)?\b|dauer|^vgw ?0[12]$/;
const OTHER =
  /\b(costs?|price|wage|queue|wait\w*|move|transport\w*|transfer|travel|lead|due|start\w*|end|finish\w*|begin\w*|date|\w*stamp|idle|down\w*|remaining|overlap|capacity|availab\w+|shift|uom|factor|percent|max|delay|release|arrival|mt[bt][fr]|(warte|liege|durchlauf|start|end|uhr)zeit|time (in|out|unit)$|unit of)\b/;
const SETUP =
  /\bset ?up|\bset (hours|hrs)|change ?over|^c o\b|\brue?st|reglage|prepara|attrezz|^vgw ?01$|^tr\b/;
const RUN =
  /\b(run|cycle|process|proc|machin|prod\b|ciclo|usinage|bearbeitung|maschinen|p ?time|te\b|vgw ?02)/;
const PER_PIECE = new RegExp(`\\b${PIECE}\\b|stuckzeit|einzelzeit|unitai?r|\\b(cycle|ciclo)\\b`);
const WHOLE =
  /\b(total|actual|act|booked|reported|load|workload|annual|yearly|ist|gesamt|est prod)/;
const RATE = new RegExp(`^(\\w+ )*(${PIECE}|qty|output|rate) (per |pro |par |por )?(\\w+)$`);
/** Units, pieces or jobs per hour. */
const HOURLY = /^[upj]ph$/;
const LOT =
  /^(\w+ )?(lot( ?(size|qty|quantity))?|losgro(ss|ess)e|(taille|tamano|tamanho) (de |del |do )?lote?|lotto)( pcs)?$/;

/** A header's words, with "RunTime" as two. */
export function spacedWords(header: string): string {
  return headerWords(header.replace(/([a-z])([A-Z])/g, "$1 $2"));
}

/** The unit of time that a header names. */
export function unitIn(header: string): TimeUnit | undefined {
  // "Min" may be a minimum, and "Std" a standard.
  const words = spacedWords(header.replace(/[([]std\.?[)\]]/i, " h")).replace(
    new RegExp(`^min (?!per |${PIECE}$)|\\bstd\\b`, "g"),
    "",
  );
  if (HOURLY.test(words)) return "hours";
  return words.split(" ").map(unitNamed).findLast(Boolean);
}

/** What a header says of its times; undefined where it is not that of an operation's time. */
export function timeHeader(header: string): TimeHeader | undefined {
  const words = spacedWords(header.replace(/^\w+[.-](?=[A-Z]{3})|^(Job|Part)Op\w*?_/, ""));
  const unit = unitIn(header);
  const isRate =
    HOURLY.test(words) ||
    (/\/| p(er|ro|ar|or) /i.test(header.replaceAll("_", " ")) &&
      RATE.test(words) &&
      unitNamed(words.split(" ").at(-1) ?? "") !== undefined);
  const pieces = Number(/\b(10+)\b/.exec(words)?.[1] ?? 1);
  const as = (role: TimeHeader["role"]): TimeHeader => {
    return { role, unit, pieces, isRate, lacksSetup: RUN.test(words) && !/^total/.test(words) };
  };
  if (LOT.test(words)) return as("lot");
  if (isRate) return as("run");
  const isTime =
    unit !== undefined || TIME.test(words) || /^(run|set ?up|cycle|te|tr)( \d+)?$/.test(words);
  if (!isTime || OTHER.test(words) || /\brate\b/.test(words)) return undefined;
  if (SETUP.test(words)) return as("setup");
  if (PER_PIECE.test(words) || /\bper 10+\b/.test(words)) return as("run");
  if (WHOLE.test(words) || /^(hours|hrs|stunden|heures|horas|ore)( \d+)?$/.test(words))
    return as("hours");
  return as(RUN.test(words) ? "run" : "vague");
}

/** Whether a column headed "Lot" holds sizes. Lot numbers would differ among the rows of one operation. */
export function isLotSize(table: Table, lot: Field): boolean {
  const { fields, rows } = table;
  if (spacedWords(lot.header) !== "lot") return true;
  const [part, step] = ["part", "step"].map((role) =>
    fields.find(({ matches }) => matches.some((match) => match.role === role)),
  );
  if (!part || !fields.some(({ header }) => timeHeader(header)?.role === "setup")) return false;
  const lots = new Map<number, number>();
  let owner = 0;
  return rows.every((row) => {
    owner = part.codes[row] || owner;
    const key = owner * (step?.values.length ?? 1) + (step?.codes[row] ?? 0);
    if (!lots.get(key)) lots.set(key, lot.codes[row]);
    return lot.codes[row] === 0 || lots.get(key) === lot.codes[row];
  });
}

/** The free columns that hold times of a role, best first: a machine's time before a worker's. */
export function timeColumns(table: Table, role: TimeHeader["role"], among = table.fields): Field[] {
  const taken = new Set(Object.values(table.roles));
  const rank = ({ header }: Field): number => {
    const words = spacedWords(header);
    if (words === role) return 0;
    return /labou?r|operator|person/.test(words) ? 3 : /machine/.test(words) ? 1 : 2;
  };
  return among
    .filter((field) => {
      if (taken.has(field) || timeHeader(field.header)?.role !== role) return false;
      const texts = sampleOf(field, table.rows);
      if (role === "lot") return mostly(texts, looksNumeric) && isLotSize(table, field);
      // Under its plain name, a column of words is a fault to report, unless it only says yes or no.
      return rank(field) === 0
        ? texts.some((text) => !/^(y|n|yes|no|x|true|false)$/i.test(text))
        : mostly(texts, isDuration);
    })
    .sort((one, other) => rank(one) - rank(other));
}

/** Gives a role its best column of times, unless the user named one or none. */
export function chooseTimeColumn(
  table: Table,
  role: TimeRole,
  from: TimeHeader["role"] = role,
): void {
  if (table.origin.options.columns?.[role] !== undefined) return;
  const [best, rival] = timeColumns(table, from);
  if (!best) return;
  table.roles[role] = best;
  if (!rival) return;
  table.warnings.push(
    `The ${role} was read from ${quote(best.label)}, and not from ${quote(rival.label)}. To change that, pass ${table.flag(role, rival.label)}.`,
  );
}
