import { parseNumber } from "./parse-number.js";

/** The order of a date's day, month and year. */
export type DateOrder = "dmy" | "mdy" | "ymd";

/** A moment as written, before the order of its parts is known. */
export interface Stamp {
  readonly parts: readonly [number, number, number];
  /** The orders that its spelling allows. */
  readonly orders: readonly DateOrder[];
  /** Milliseconds since midnight, in UTC where it has an offset. */
  readonly clock: number;
}

/** Milliseconds in a day. */
export const DAY = 86_400_000;

const MONTHS: readonly RegExp[] = [
  /^(jan|ene|gen)/,
  /^(feb|fev)/,
  /^(mar|mrz|maer)/,
  /^(apr|avr|abr)/,
  /^(may|mai|mag)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|aou|ago)/,
  /^(sep|set)/,
  /^(oct|okt|ott|out)/,
  /^nov/,
  /^(dec|dez|dic)/,
];
const CLOCK =
  /^(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,:](\d+))?)?)? ?(?:([ap])\.? ?m\.?|uhr|h)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/i;
const NUMERIC = /^(\d{4}|\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d?)(?!\d)\.?(?:[T ,_:-]+(.*))?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T _]?(\d\d):?(\d\d):?(\d\d)?Z?)?$/;
const DAY_THEN_NAME =
  /^(?:[a-z]+\.?,? )?(\d{4}|\d\d?)(?:st|nd|rd|th|er)?[-/. ]*(?:de )?([a-z]{3,})[-/., ]*(?:de )?(\d{4}|\d\d)(?:[ ,:]+(?:(?:at|um|a las?|as?|alle(?: ore)?) )?(.*))?$/;
const NAME_THEN_DAY =
  /^(?:[a-z]+\.?,? )?([a-z]{3,})[-/. ]+(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)(?:[ ,]+(?:at )?(.*))?$/;
/** Summer and winter time differ, which matters on the night that the clocks go back. */
const ZONES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    CET: "+1",
    CEST: "+2",
    MEZ: "+1",
    MESZ: "+2",
    BST: "+1",
    EST: "-5",
    EDT: "-4",
    CST: "-6",
    CDT: "-5",
    MST: "-7",
    MDT: "-6",
    PST: "-8",
    PDT: "-7",
  }),
);
const CLOCK_FIRST = /^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (\d+[-/.]\d+[-/.]\d+)$/i;
const YEAR_FIRST: readonly DateOrder[] = ["ymd"];
const YEAR_LAST: readonly DateOrder[] = ["dmy", "mdy"];
const ANY_ORDER: readonly DateOrder[] = ["dmy", "mdy", "ymd"];

/** A time of day in milliseconds; NaN where the text is none. */
export function parseClock(text: string): number {
  const match = CLOCK.exec(text);
  if (!match) return Number.NaN;
  const [
    ,
    hours,
    minutes = "0",
    seconds = "0",
    fraction = "0",
    half,
    sign,
    zoneHours,
    zoneMinutes = "0",
  ] = match;
  if (+hours > (half ? 12 : 24) || +minutes > 59 || +seconds > 60) return Number.NaN;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === "p" ? 12 : 0) : +hours;
  const offset = sign ? (sign === "-" ? -1 : 1) * (60 * +zoneHours + +zoneMinutes) : 0;
  return 1000 * (60 * (60 * hour + +minutes - offset) + +seconds + Number(`0.${fraction}`));
}

/** Whether a text is a time of day alone. */
export function isClock(text: string): boolean {
  return /:|\dh\d|m$/i.test(text) && !Number.isNaN(parseClock(text));
}

function stamp(
  parts: Stamp["parts"],
  orders: Stamp["orders"],
  time: string | undefined,
): Stamp | null {
  const zone = time?.slice(time.lastIndexOf(" ") + 1).toUpperCase() ?? "";
  const offset = ZONES.get(zone);
  const clock = time ? parseClock(offset ? time.slice(0, -zone.length) + offset : time) : 0;
  return Number.isNaN(clock) ? null : { parts, orders, clock };
}

function parseNamed(text: string): Stamp | null {
  const plain = text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    // JavaScript names the zone after the offset, and C puts the year after the time.
    .replace(/ \(.*\)$/, "")
    .replace(/ (\d\d?:\d\d:\d\d) (\d{4})$/, " $2 $1");
  const monthOf = (name: string): number => MONTHS.findIndex((month) => month.test(name)) + 1;
  const [, first, name, last, time] = DAY_THEN_NAME.exec(plain) ?? [];
  if (name)
    return stamp([+first, monthOf(name), +last], first.length === 4 ? YEAR_FIRST : ["dmy"], time);
  const match = NAME_THEN_DAY.exec(plain);
  return match && stamp([monthOf(match[1]), +match[2], +match[3]], ["mdy"], match[4]);
}

/** A date with perhaps a time, in figures or with the month's name; null where the text is none. */
export function parseStamp(text: string): Stamp | null {
  if (text.length > 80) return null;
  const numeric = NUMERIC.exec(text) ?? NUMERIC.exec(text.replace(CLOCK_FIRST, "$2 $1"));
  if (numeric) {
    const [, first, second, third, time] = numeric;
    const orders = first.length === 4 ? YEAR_FIRST : third.length === 4 ? YEAR_LAST : ANY_ORDER;
    return stamp([+first, +second, +third], orders, time);
  }
  const compact = COMPACT.exec(text);
  if (!compact) return parseNamed(text);
  const [, year, month, day, hours = "0", minutes = "00", seconds = "00"] = compact;
  return stamp([+year, +month, +day], YEAR_FIRST, `${hours}:${minutes}:${seconds}`);
}

/** A stamp in milliseconds since 1970, read in `order` if it leaves a choice; NaN for no such day. */
export function momentOf({ parts, orders, clock }: Stamp, order: DateOrder): number {
  const used = orders.length === 1 ? orders[0] : order;
  if (!orders.includes(used)) return Number.NaN;
  const written = parts[used.indexOf("y")];
  const year = written < 70 ? written + 2000 : written < 100 ? written + 1900 : written;
  const [month, day] = [parts[used.indexOf("m")], parts[used.indexOf("d")]];
  const midnight = Date.UTC(year, month - 1, day);
  const exists =
    month >= 1 && month <= 12 && day >= 1 && (day <= 28 || midnight < Date.UTC(year, month, 1));
  return exists ? midnight + clock : Number.NaN;
}

/** Whether a number is a spreadsheet's count of days, from about 1970 to 2090. */
export function isSerial(value: number): boolean {
  return value > 25_000 && value < 70_000;
}

/** Whether a text is a date: written out, as a spreadsheet's serial, or in seconds since 1970. */
export function looksLikeDate(text: string): boolean {
  const value = parseNumber(text.replace(",", "."), "point");
  return parseStamp(text) !== null || isSerial(value) || value > 5e8;
}
