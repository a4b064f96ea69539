import type { Result } from "@cell/model";
import { machinesToMove, workingCells } from "../left-over.js";
import { formatAmount, formatCloseGap, formatShare, kindOf } from "../words/format.js";
import { isPriced, moneyOf } from "../words/money.js";
import {
  diminishingReturns,
  intercellOf,
  type SweepPoint,
  solvedRows,
  sweptLimit,
  sweptValue,
} from "./points.js";

/** What a field of a sweep's table holds. A list is of names, and null is an empty field. */
export type SweepField = number | string | { readonly share: number } | readonly string[] | null;

/** A column of a sweep's table. */
export interface SweepColumn {
  readonly header: string;
  readonly value: (row: SweepPoint) => SweepField;
  /** A narrow table, such as the terminal's, can do without it. */
  readonly minor?: boolean;
}

/** A field as text. */
export function formatField(field: SweepField): string {
  if (field === null || typeof field === "string") return field ?? "";
  if (typeof field === "number") return formatAmount(field);
  return "share" in field ? formatShare(field.share) : field.join(", ");
}

/** A few words on how good a row's layout is known to be. */
function statusOf(result: Result | null): string {
  if (!result) return "no layout";
  if (result.status === "invalid") return "breaks a rule";
  if (result.status === "optimal")
    return result.doubts?.length ? "optimal as read" : "proved optimal";
  const gap = formatCloseGap(result.moves.intercell, result.bound?.intercell ?? null);
  return gap ? `within ${gap}` : "best found";
}

/** The columns that apply to these rows. Those of a sweep over sizes are a released file format. */
export function sweepColumns(rows: readonly SweepPoint[]): SweepColumn[] {
  const { key, header } = sweptLimit(rows);
  const solved = solvedRows(rows);
  const gains = new Map<SweepPoint, number>(
    solved.slice(1).map((row, at) => [row, intercellOf(solved[at]) - intercellOf(row)]),
  );
  const point = diminishingReturns(rows);
  const sizes = key === "max";
  const column = (
    header: string,
    value: (result: Result) => SweepField,
    minor: boolean = false,
  ): SweepColumn => ({ header, value: ({ result }) => result && value(result), minor });
  const ifAny = (given: SweepColumn): SweepColumn | false =>
    solved.some((row) => given.value(row) !== null) && given;
  const savedToday = ({ current, moves }: Result): number | null =>
    current && current.moves.intercell - moves.intercell;

  const bounds = column("Lower bound", ({ bound }) => bound?.intercell ?? null, true);

  const columns: (SweepColumn | false)[] = [
    { header, value: sweptValue },
    column("Cells", (result) => workingCells(result).length, !sizes),
    column("Intercell moves", ({ moves }) => moves.intercell),
    { header: "Saved by this step", value: (row) => gains.get(row) ?? null },
    column(
      "Kept inside",
      ({ moves }) => (moves.total > 0 ? { share: moves.intracell / moves.total } : null),
      !sizes,
    ),
    solved.some(({ result }) => isPriced(result)) &&
      sizes &&
      column("Cost", ({ cost }) => cost, true),
    ifAny(column("Saved against today", savedToday, sizes || key === "buy")),
    ifAny(
      column("Machines to move", (it) => it.current && machinesToMove(it).length, key !== "budget"),
    ),
    ifAny(
      column("Buy", ({ bought }) =>
        bought?.length ? bought.map((it) => kindOf(it.copyOf)) : null,
      ),
    ),
    !sizes && ifAny(column("Spent", (result) => moneyOf(result).spent)),
    !sizes && ifAny(column("Saved per period", (result) => moneyOf(result).saved, true)),
    !sizes && ifAny(column("Payback in periods", (result) => moneyOf(result).payback)),
    sizes ? bounds : ifAny(bounds),
    { header: "Status", value: ({ result }) => statusOf(result) },
    !sizes && {
      header: "Note",
      value: (row) => (row === point ? "returns diminish" : null),
    },
  ];
  return columns.filter((one) => one !== false);
}
