import { textAt } from "../bytes/grid.js";
import { looksNumeric } from "../values/parse-number.js";
import type { Field, Table } from "./table.js";

const TOTAL_WORD =
  "(?:(?:grand|sub|overall|row|column|sous)[ -]?)?(?:totals?|totale|totaux|totales|totais)(?: g[eé]n[eé]rale?| geral| complessivo)?|sum|(?:gesamt|zwischen|end)?summe|gesamt(?:ergebnis)?|insgesamt|ergebnis|somme|suma|somma|soma|subtotale|[σ∑]";
const TOTAL = new RegExp(`^[* ]*(?:${TOTAL_WORD})(?: in| out| from| to)?[ :*.]*$`, "i");
const SUBTOTAL = new RegExp(
  `^(?:${TOTAL_WORD})(?: for| of)?:? (.+)$|^(.+) (?:${TOTAL_WORD}):?$`,
  "i",
);
const COUNT =
  /^\d[\d,.]* (?:parts|items|products|orders|operations|ops|machines|rows|lines|routes)$/i;
const PRINTED = /^(?:printed|generated|exported|run|report) (?:by|on|at|date)\b/i;
const RULE = /^[-=_+:*| ]+$/;
const FOOTER =
  /^(?:(?:page|seite|p[aá]gina) ?\d|\(?\d[\d,.]* (?:rows?|records?)\b|end of report|\*{3}|# |\/\/)/i;
const UNIT =
  /^(?:[-–—#%]+|\(.*\)|\[.*\]|pcs?|pieces|units?|ea|each|stk|st[uü]ck|min|sec|hrs?|hours|kg|m²|m2|text|no|nr)(?:\.|\/\w+| per \w+)?$/i;

/** Whether a label or header is a word for a total. */
export function isTotal(text: string): boolean {
  return TOTAL.test(text);
}

/** Whether a label is the "All" with which a pivot table heads both its last row and its last column. */
export function isMargin({ fields, sheet }: Table, text: string): boolean {
  const labels = [fields[fields.length - 1].header, textAt(fields[0], sheet.rowNumbers.length - 1)];
  return text === "All" && labels.every((label) => label === text);
}

const texts = new WeakMap<Field, ReadonlySet<string>>();

/** A column's texts, gathered once, since a file may have a subtotal for each part. */
function textsOf(field: Field): ReadonlySet<string> {
  const known = texts.get(field) ?? new Set(field.values);
  texts.set(field, known);
  return known;
}

/** Tells why a row holds no data, if so. Its first filled cell is `lead`. */
function judgeRow(
  table: Table,
  row: number,
  lead: Field,
  isName: (text: string) => boolean,
): string | false {
  const cells = table.fields.map((field) => textAt(field, row));
  const filled = cells.filter(Boolean);
  const [first, ...rest] = filled;
  const repeats = (other: number): boolean =>
    table.fields.every(
      (field, place) => cells[place].toLowerCase() === textAt(field, other).toLowerCase(),
    );
  // A further block of routes may have more steps in its header, or fewer.
  const shared = table.fields.filter(({ codes }) => codes[row] !== 0 && codes[table.header] > 0);
  const isCut =
    shared.length > 2 &&
    shared[0] === lead &&
    !looksNumeric(first) &&
    shared.every(({ codes }) => codes[row] === codes[table.header]);
  if (table.header >= 0 && (isCut || repeats(table.header))) return "repeated header";
  for (let title = 0; title < table.header; title++) if (repeats(title)) return "repeated title";
  if (isName(first)) return false;
  if (filled.every((cell) => RULE.test(cell))) return "no data";
  if (rest.length === 0 && FOOTER.test(first)) return "comment or footer";
  if (PRINTED.test(first)) return "comment or footer";
  const marked = cells.includes("") || filled.some((cell) => /^[-–—([]/.test(cell));
  if (row === table.header + 1 && marked && filled.every((cell) => UNIT.test(cell))) return "units";

  // A part that is called Total still has a route or a machine beside it.
  const onlyFigures = rest.every(
    (cell) => looksNumeric(cell) || COUNT.test(cell) || RULE.test(cell) || isTotal(cell),
  );
  if (!onlyFigures) return false;
  if (isTotal(first) || isMargin(table, first)) return "totals";
  const subject = SUBTOTAL.exec(first)?.slice(1).find(Boolean);
  if (subject === undefined) return false;
  const isLast = row === table.sheet.rowNumbers.length - 1 && !first.startsWith(subject);
  return (
    (subject === textAt(lead, row - 1) ||
      (isLast && filled.length < cells.length) ||
      textsOf(lead).has(subject)) &&
    "totals"
  );
}

/**
 * Leaves out repeated headers and titles, rules, units, footers and totals. A row that begins with
 * a known name is never taken for one of these.
 */
export function dropClutter(table: Table, isName: (text: string) => boolean): void {
  const { fields, header } = table;
  const above = new Set<string>();
  for (let row = 0; row <= header; row++) {
    for (const field of fields) above.add(textAt(field, row).toLowerCase());
  }
  const suspect = new RegExp(
    `${RULE.source}|${FOOTER.source}|${PRINTED.source}|^all$|(?:^|[ *])(?:${TOTAL_WORD})(?:$|[ :*.])`,
    "i",
  );
  // Per text of each column: 0 not yet seen, 1 harmless, 2 worth a look at its row.
  const verdicts = fields.map(({ values }) => new Uint8Array(values.length));
  table.drop((row) => {
    let place = 0;
    while (fields[place].codes[row] === 0) place++;
    const code = fields[place].codes[row];
    if (verdicts[place][code] === 0) {
      const text = fields[place].values[code];
      verdicts[place][code] = suspect.test(text) || above.has(text.toLowerCase()) ? 2 : 1;
    }
    return (
      (verdicts[place][code] === 2 || row === header + 1) &&
      judgeRow(table, row, fields[place], isName)
    );
  });
}
