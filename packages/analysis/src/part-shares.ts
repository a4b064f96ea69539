import { type Plant, placementOf, type Result } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { homeCells } from "./families.js";
import { partsOf } from "./parts.js";
import { cellName } from "./placed.js";
import { oncePerResult, plantOf } from "./routed.js";
import { formatShare } from "./words/format.js";

/** How a part's work is divided among the cells. */
export interface PartShare {
  readonly name: string;
  /** Its home cell; null where it visits none. */
  readonly home: string | null;
  readonly demand: number;
  /** The pieces that are made from start to finish in one cell, be it the home or another. */
  readonly inOneCell: number;
  /** The share of its visits to machines, counted for each piece, that go to other cells. */
  readonly overflow: number;
  /** Those other cells, the busiest first. */
  readonly elsewhere: readonly string[];
  /** It visits a machine outside all cells. */
  readonly leavesCells: boolean;
}

/** Every part's share, the greatest demand first. */
export const partShares: (plant: Plant, result: Result) => readonly PartShare[] =
  /* @__PURE__ */ oncePerResult((given, result) => {
    const plant = plantOf(given, result);
    const placement = placementOf(plant, result.cells);
    const parts = partsOf(plant);
    const homes = homeCells(parts, placement, result.cells.length);
    const shares = parts.map(({ name, routes }, part): PartShare => {
      const visits = new Map<number, number>();
      let [demand, inOneCell, all] = [0, 0, 0];
      for (const route of routes) {
        const cells = route.machines
          .filter((machine, step) => machine !== route.machines[step - 1])
          .map((machine) => placement[machine]);
        for (const cell of cells) visits.set(cell, (visits.get(cell) ?? 0) + route.demand);
        demand += route.demand;
        all += route.demand * cells.length;
        if (cells.every((cell) => cell >= 0 && cell === cells[0])) inOneCell += route.demand;
      }
      const others = [...visits]
        .filter(([cell]) => cell >= 0 && cell !== homes[part])
        .sort((one, other) => other[1] - one[1]);
      return {
        name,
        home: cellName(result.cells, homes[part]),
        demand,
        inOneCell,
        overflow: all > 0 ? others.reduce((sum, [, count]) => sum + count, 0) / all : 0,
        elsewhere: others.map(([cell]) => result.cells[cell].name),
        leavesCells: visits.has(-1),
      };
    });
    return shares.sort((one, other) => other.demand - one.demand);
  });

/** The share of all pieces that are made in one cell; null without any demand. */
export function piecesInOneCell(shares: readonly PartShare[]): number | null {
  const total = (field: "demand" | "inOneCell"): number =>
    shares.reduce((sum, share) => sum + share[field], 0);
  return total("demand") > 0 ? total("inOneCell") / total("demand") : null;
}

/** "12 of 43 parts are made wholly in one cell, and 61% of all pieces never leave …" */
export function describeOneCell(shares: readonly PartShare[]): string | null {
  if (shares.length === 0) return null;
  const atHome = shares.filter(({ home, elsewhere }) => home !== null && elsewhere.length === 0);
  const whole = atHome.filter(({ leavesCells }) => !leavesCells).length;
  const pieces = piecesInOneCell(shares);
  const volume =
    pieces !== null
      ? `, and ${formatShare(pieces)} of all pieces never leave the cell that they start in`
      : "";
  const more = atHome.length - whole;
  const shared =
    more > 0
      ? ` ${plural(more, "other part")} ${more === 1 ? "leaves its" : "leave their"} cell only for shared machines.`
      : "";
  return `${formatNumber(whole)} of ${plural(shares.length, "part")} ${whole === 1 ? "is" : "are"} made wholly in one cell${volume}.${shared}`;
}
