import {
  diminishingReturns,
  formatField,
  sweepColumns,
  sweepFinding,
  sweptLimit,
  sweptValue,
} from "@cell/analysis/internal";
import { printable } from "@cell/model/internal";
import type { SweepRow } from "@cell/planner";
import { WIDTH, widthOf, wrap } from "./columns.js";
import { doubtLines } from "./summary.js";
import { colours } from "./terminal.js";

/** The purchases are named under the table, a mark stands for the note, and the steps add up to the saving. */
const TOO_WIDE = ["Buy", "Note", "Saved against today"];

/** What each value of the swept limit buys: the finding, and then the table. */
export function sweepTable(rows: readonly SweepRow[]): string[] {
  const { headline, details, doubts } = sweepFinding(rows);
  const { phrase } = sweptLimit(rows);
  const purchases = sweepColumns(rows).find(({ header }) => header === "Buy");
  const failed = rows.findLast(({ failure }) => failure);
  const notes = [
    ...rows.flatMap((row) => {
      const names = formatField(purchases?.value(row) ?? null);
      return names ? `At ${phrase(sweptValue(row))}, buy: ${names}.` : [];
    }),
    ...(failed ? [`At ${phrase(sweptValue(failed))}: ${failed.failure?.message}`] : []),
  ];
  return [
    ...wrap(headline).map(colours().bold),
    ...(details.length > 0 ? wrap(details.join(" ")) : []),
    ...doubtLines(doubts),
    "",
    ...table(rows),
    ...(notes.length > 0 ? ["", ...notes.flatMap((note) => wrap(note))] : []),
  ];
}

function table(rows: readonly SweepRow[]): string[] {
  const marked = diminishingReturns(rows);
  const columns = sweepColumns(rows)
    .filter(({ minor, header }) => !minor && !TOO_WIDE.includes(header))
    .map(({ header, value }): string[] => {
      const fields = rows.map((row) =>
        header === "Status" && row.failure
          ? row.failure.kind.replace("not-", "none ")
          : printable(formatField(value(row))) || "-",
      );
      let width = Math.max(...[...fields, ...header.split(" ")].map(widthOf));
      while (wrap(header, width).length > 2) width++;
      const lines = [...["", ...wrap(header, width)].slice(-2), ...fields];
      return lines.map((text) => (header === "Status" ? text.padEnd(width) : text.padStart(width)));
    });
  const lineAt = (line: number): string => columns.map((column) => column[line]).join("  ");
  const mark = lineAt(0).length + 19 <= WIDTH ? " ← returns diminish" : " ←";
  return [
    ...[0, 1]
      .map((line) => lineAt(line).trimEnd())
      .filter(Boolean)
      .map(colours().bold),
    ...rows.map((row, place) => (lineAt(place + 2) + (row === marked ? mark : "")).trimEnd()),
  ];
}
