import type { Role } from "../options.js";
import { PERIODIC_DEMAND, SYNONYMS } from "./synonyms.js";

/** A role that a header may mean. */
export interface Match {
  readonly role: Role;
  /** Of two columns, that with the lower rank is read. */
  readonly rank: number;
  /** The header alone does not settle it: the values must fit too. */
  readonly loose: boolean;
  /** It is a demand per period, not the quantity of an order. */
  readonly periodic?: boolean;
}

/** What is added to a synonym's place in its list. Each outweighs all that are smaller. */
export const PENALTY = {
  prefix: 0.1,
  id: 0.2,
  name: 0.4,
  description: 500,
  loose: 1000,
  guess: 2000,
} as const;

const IDENTIFIED = /^(part|step|machine|order|alternate|cell|from|to)$/;
const AFFIXES: readonly (readonly [pattern: RegExp, penalty: number])[] = [
  [/(number|num|nbr|no|nr|nummer|numero|code|codigo|codice|key)$/, 0],
  [/^(numero|num|no|nr|n|codigo|codice|code|cod)/, 0],
  [/^n/, 0],
  [/(identifier|ident|(external|database|xml)?id)$|^id/, PENALTY.id],
  [/(displayname|name|nombre|nome|nom)$|^(nombre|nome|nom|name)/, PENALTY.name],
  [
    /(description|descr|desc|bezeichnung|text)$|^(descripcion|descrizione|descricao|designation|libelle)/,
    PENALTY.description,
  ],
];
/** Words that make a header mean something else, as in "Scrap.Qty" and "Cost/Part". */
const QUALIFIER =
  /scrap|reject|defect|component|byproduct|bomline|next|prev|cost|price|hours|hrs|time|setup|base|stock|hand|valid|effectiv|ausschuss|basis|^(min|max|qty|pcs)/;
const TABLE_PREFIX =
  /^(?:.*[^\s.][./:!](?=\S)|.* [/:] |(?:Job|Part|Labor|ECO|Resource|Calculated|Prod|Route)[A-Za-z]*_|(?:PL(?:PO|KO|AS|FL)|MAPL|CRHD|AF(?:KO|PO|VC|VV|RU)|AUFK|MAR[AC])[-_~])/i;
const QUANTITY_WORD =
  /\b(demand|qty|quantity|forecast|volume|bedarf|menge|demande|quantite|demanda|cantidad|qte|qta|qtd|qtde|stuckzahl|domanda|quantita|quantidade)\b/;
const PIECES = "(units|pieces|parts|pcs|stk|stuck|unidades|piezas|pezzi|pecas)";
const CONTAINER = "(container|bin|box|tote|pallet|crate|rack|trip|behalter|palette|bac|caja|caixa)";
/** Pieces per period and per container, which have too many spellings to list. */
const RATES: readonly (readonly [Role, RegExp])[] = [
  [
    "demand",
    new RegExp(`^${PIECES} (sold|made|produced|(\\w+ )?(year|yr|month|week|day|jahr|an|ann?o))$`),
  ],
  [
    "demand",
    new RegExp(`^(good|ok) ${PIECES}$|^${PIECES} (good|ok|gut|bonnes|buen.s|buoni|boas|prod\\w+)$`),
  ],
  ["demand", /^(annual|yearly) (req\w*|production|output)$/],
  ["batch", new RegExp(`^(${PIECES}|qty|quantity|menge) (per |pro |je |par |por )?${CONTAINER}$`)],
];

/** A header as plain words in lower case. */
export function headerWords(header: string): string {
  const plain = /[^ -~]/.test(header)
    ? header
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
        .replaceAll("ß", "ss")
    : header;
  return plain
    .toLowerCase()
    .replace(/[^a-z\d\u00f8-\u1fff\u3040-\ud7ff]+/g, " ")
    .trim();
}

/** A header without its case, accents, punctuation and linking words. */
export function headerKey(header: string): string {
  return headerWords(header).replace(
    / (?:(?:of|the|de|du|des|del|della|dell|di|da|do|la|d|l) )+| /g,
    "",
  );
}

let dictionary: Map<string, Match[]> | undefined;

function buildDictionary(): Map<string, Match[]> {
  const split = (list: string): string[] => list.replace(/\s+/g, "").split(",");
  const periodic = split(PERIODIC_DEMAND).length;
  const entries = new Map<string, Match[]>();
  for (const role of Object.keys(SYNONYMS) as Role[]) {
    for (const loose of [false, true]) {
      const list = loose ? SYNONYMS[role]?.loose : SYNONYMS[role]?.sure;
      (list ? split(list) : []).forEach((key, place) => {
        const rank = place + (loose ? PENALTY.loose : 0);
        const match = { role, rank, loose, periodic: role === "demand" && rank < periodic };
        if (!entries.get(key)?.push(match)) entries.set(key, [match]);
      });
    }
  }
  return entries;
}

function lookUp(key: string, penalty: number): Match[] {
  dictionary ??= buildDictionary();
  const matches = (dictionary.get(key) ?? []).map((match) => ({
    ...match,
    rank: match.rank + penalty,
  }));
  for (const [pattern, cost] of AFFIXES) {
    const stem = key.replace(pattern, "");
    for (const match of (stem.length > 1 && stem !== key && dictionary.get(stem)) || []) {
      if (!IDENTIFIED.test(match.role)) continue;
      // An operation's ID is a database key, which says nothing of the sequence.
      if (match.role === "step" && cost > 0 && !/^step/.test(stem)) continue;
      matches.push({ ...match, rank: match.rank + penalty + cost });
    }
  }
  return matches;
}

/** The header as it stands, then without its unit, then without its table's name. */
export function forms(header: string): string[] {
  const inBrackets = /^[\w' ]+\[(.+)\]$/.exec(header)?.[1];
  const bare = header
    .replace(/\s*(\([^)]*\)|\[[^\]]*\])/g, "")
    // Odoo names a linked record "workcenter_id", and its key "workcenter_id/id".
    .replace(/_ids?[/:.]+(id|name|display_name|code)$/i, " $1")
    .replace(/[/.]((?:external|database) id)$/i, " $1")
    .replace(/[/.](display.?)?(name|id)$/i, " $2");
  const prefix = TABLE_PREFIX.exec(bare)?.[0];
  const unprefixed = prefix && !QUALIFIER.test(headerKey(prefix)) && bare.slice(prefix.length);
  return [header, bare, unprefixed || "", inBrackets ?? ""];
}

/** The roles that a header may mean, best first. */
export function matchHeader(header: string): Match[] {
  if (header.length > 80 || !/[a-z]/i.test(header.normalize("NFKD"))) return [];
  const rate = RATES.find(([, pattern]) => pattern.test(headerWords(header)));
  if (rate && lookUp(headerKey(header), 0).length === 0)
    return [{ role: rate[0], rank: PENALTY.guess, loose: true }];
  for (const [place, form] of forms(header).entries()) {
    if (form === "" || (place > 0 && form === header)) continue;
    const matches = lookUp(headerKey(form), place > 1 ? PENALTY.prefix : 0);
    if (matches.length > 0) return matches.sort((one, other) => one.rank - other.rank);
  }
  const text = headerWords(header.replace(/([a-z])([A-Z])/g, "$1 $2"));
  const guess =
    QUANTITY_WORD.test(text) &&
    !QUALIFIER.test(text.replace(QUANTITY_WORD, "").replaceAll(" ", ""));
  return guess && !/\b(per (?!year|month|week|day|annum)|mrb|lot|batch|uom|unit)/.test(text)
    ? [{ role: "demand", rank: PENALTY.guess, loose: true }]
    : [];
}
