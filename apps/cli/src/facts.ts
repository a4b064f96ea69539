import { formatAmount, formatShare, isPriced } from "@cell/analysis/internal";
import type { Result } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { labelled } from "./columns.js";

/** The figures and the settings of a result, a labelled line for each. */
export function facts(result: Result): string[] {
  const { moves, costs, current } = result;
  const share = moves.total > 0 ? ` (${formatShare(moves.intracell / moves.total)})` : "";
  const today = current ? `, against ${formatAmount(current.cost)} today` : "";
  const rows: [string, string | false][] = [
    [
      "Moves",
      `${formatAmount(moves.intracell)} inside cells${share}, ${formatAmount(moves.intercell)} between cells`,
    ],
    [
      "Cost",
      // Where the finding gives the saving in money, this line would only repeat it.
      isPriced(result) &&
        !result.spent &&
        `${formatAmount(result.cost)}${today}, at ${costs.intracell} a move inside a cell and ${costs.intercell} between cells`,
    ],
    ["Limits", limits(result)],
    ["Solver", result.solver !== "none" && effort(result)],
  ];
  return rows.flatMap(([label, text]) => (text ? labelled(label, 8, text.split(" ")) : []));
}

function limits({ rules, machines }: Result): string {
  const { min, max, cells, together, apart, relocate, budget, buy } = rules;
  const pins = machines.filter(({ pin }) => pin !== undefined).length;
  const count =
    cells === null
      ? null
      : cells === "fewest"
        ? "the fewest cells"
        : typeof cells === "number"
          ? plural(cells, "cell")
          : `${cells.min} to ${cells.max} cells`;
  return [
    `cell size ${min > 0 ? `${min} to` : "at most"} ${max}`,
    count,
    relocate !== undefined && `at most ${relocate} moved`,
    buy !== undefined && `at most ${buy} bought`,
    budget !== undefined && `a budget of ${formatNumber(budget)}`,
    pins > 0 && plural(pins, "pinned machine"),
    together.length > 0 && `${plural(together.length, "group")} together`,
    apart.length > 0 && `${plural(apart.length, "group")} apart`,
  ]
    .filter(Boolean)
    .join("; ");
}

function effort({ solver, seed, seconds, repair, polished }: Result): string {
  return [
    `${solver}, seed ${seed}, ${seconds.toFixed(2)} s`,
    repair && `repair moved ${plural(repair.moved, "machine")}`,
    polished && "polished by local descent",
  ]
    .filter(Boolean)
    .join("; ");
}
