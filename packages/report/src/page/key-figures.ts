import {
  formatShare,
  isPriced,
  machinesToMove,
  moneyOf,
  partShares,
  piecesInOneCell,
  workingCells,
} from "@cell/analysis/internal";
import type { Moves } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { extent } from "d3-array";
import type { Study } from "../study.js";
import { formatAmount } from "../words.js";

type Figure = readonly [name: string, value: string, context: string];

/** The figures at the top of the page, as far as they apply. */
export function keyFigures({ given, plant, result, analysis }: Study): Figure[] {
  const { moves, current, rules, bought = [], floor, travelToday } = result;
  const kept = ({ intracell, total }: Moves): string =>
    total > 0 ? formatShare(intracell / total) : "–";
  const today = (amount: number | undefined): string =>
    amount === undefined ? "" : `today ${formatAmount(amount)}`;
  const working = new Set(workingCells(result).map(({ name }) => name));
  const range = extent(analysis.cells, ({ name, size }) => (working.has(name) ? size : null));
  const sizes = [...new Set(range.map((size = 0) => formatNumber(size)))].join(" to ");
  const { spent, saved, payback } = moneyOf(result);
  const { parts } = analysis;
  const pieces = rules.split ? piecesInOneCell(partShares(given, result)) : null;

  const figures: (Figure | false)[] = [
    [
      "Intercell moves",
      formatAmount(moves.intercell),
      today(current?.moves.intercell) || `of ${formatAmount(moves.total)} in all`,
    ],
    [
      "Flow kept inside cells",
      kept(moves),
      current ? `today ${kept(current.moves)}` : plural(Math.round(moves.intracell), "move"),
    ],
    [
      "Cells",
      formatNumber(working.size),
      `${working.size > 0 ? `size ${sizes}; ` : ""}limit ${formatNumber(rules.max)}`,
    ],
    parts.length > 0 &&
      (!current || rules.split === true) && [
        "Parts made in one cell",
        formatNumber(parts.filter(({ away }) => away.length === 0).length),
        `of ${formatNumber(parts.length)}${pieces === null ? "" : `; ${formatShare(pieces)} of pieces`}`,
      ],
    floor !== undefined && ["Travel", formatAmount(floor.travel), today(travelToday)],
    current !== null && [
      "Machines to move",
      formatNumber(machinesToMove(result).length),
      `of ${formatNumber(plant.machines.length - bought.length)}`,
    ],
    bought.length > 0 && [
      "Machines to buy",
      formatNumber(bought.length),
      rules.buy ? `limit ${formatNumber(rules.buy)}` : "",
    ],
    !!spent && [
      "Cost of the change",
      formatAmount(spent),
      rules.budget ? `budget ${formatAmount(rules.budget)}` : "spent once",
    ],
    isPriced(result) && ["Cost per period", formatAmount(result.cost), today(current?.cost)],
    payback !== null && [
      "Payback, in periods",
      formatNumber(payback),
      `each saves ${formatAmount(saved ?? 0)}`,
    ],
  ];
  return figures.filter((figure) => figure !== false);
}
