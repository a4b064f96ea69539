import { formatShare, machinesToMove, profileCells } from "@cell/analysis/internal";
import {
  buildSparse,
  forEachEntry,
  type Moves,
  type Plant,
  type Result,
  type SparseMatrix,
} from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { sum } from "d3-array";
import type { Grouping } from "../groups.js";
import { proposedGroups, todaysGroups } from "../layouts.js";
import { cellTitle, layoutName } from "../words.js";
import type { Link, Scene } from "./scene.js";

/** Past these counts a panel no longer fits a page, or its lines cannot be told apart. */
const MOST_MACHINES = 64;
const MOST_CELLS = 80;
const CELLS_OF_MORE = 48;
const MOST_LINES = 300;
/** Beyond this many lines the two directions are joined, and only the heaviest are drawn strong. */
const CROWD = 60;
const STRONG_IN_A_CROWD = 10;

type Shown = Pick<Scene, "boxes" | "stops" | "crossings" | "inner">;

/** The result's layout, and before it today's where that differs. */
export function buildScenes(plant: Plant, result: Result): Scene[] {
  const { current, bought = [] } = result;
  const relocations = machinesToMove(result);
  const layouts = [
    ...(current && relocations.length + bought.length > 0
      ? [
          {
            grouping: todaysGroups(plant, result),
            moves: current.moves,
            title: "Today",
            way: "to",
          } as const,
        ]
      : []),
    {
      grouping: proposedGroups(plant, result, result.cells),
      moves: result.moves,
      title: layoutName(result),
      way: "from",
    } as const,
  ];
  const few = layouts.every(({ grouping }) => grouping.machines.length <= MOST_MACHINES);
  const detail = few ? "machines" : "cells";
  const drafts = layouts.map(({ grouping, moves, title, way }) => {
    const notes = new Map([
      ...relocations.map(
        (move) => [move.machine, `moves ${way} ${cellTitle(move[way] ?? "no cell")}`] as const,
      ),
      ...bought.map(({ machine }) => [machine, "is bought"] as const),
    ]);
    const shown = few ? showMachines(grouping, notes) : showCells(grouping);
    return { shown, grouping, moves, title };
  });

  // Decided for both panels at once, or the paler one would look the better.
  const crowded = drafts.some(({ shown }) => shown.crossings.length > CROWD);
  const directed = !crowded && !result.estimate;
  const strong = crowded ? STRONG_IN_A_CROWD : Infinity;
  return drafts.map(({ shown, grouping, moves, title }) => {
    const crossings = (directed ? shown.crossings : undirected(shown.crossings)).slice(
      0,
      MOST_LINES,
    );
    const omitted = describeOmitted({ ...shown, crossings }, grouping, moves);
    return { ...shown, crossings, title, moves, detail, directed, strong, omitted };
  });
}

/** The plant's moves summed between the ends that `endsOf` gives them, heaviest first. */
function sumLinks(
  flows: SparseMatrix,
  endsOf: (from: number, to: number) => readonly [number, number] | false,
): Link[] {
  const sums = buildSparse(flows.start.length - 1, (add) =>
    forEachEntry(flows, (from, to, moves) => {
      const ends = endsOf(from, to);
      if (ends) add(ends[0], ends[1], moves);
    }),
  );
  const links: Link[] = [];
  forEachEntry(sums, (from, to, moves) => links.push({ from, to, moves }));
  return links.sort((one, other) => other.moves - one.moves);
}

/** One link for the two directions of each pair. */
function undirected(links: readonly Link[]): Link[] {
  const pairs = new Map<string, Link>();
  for (const { from, to, moves } of links) {
    const key = from < to ? `${from} ${to}` : `${to} ${from}`;
    pairs.set(key, { from, to, moves: moves + (pairs.get(key)?.moves ?? 0) });
  }
  return [...pairs.values()].sort((one, other) => other.moves - one.moves);
}

/** Each group's machines in flow order. */
function lineUp({ machines, flows, groups }: Grouping): number[][] {
  // Numbers serve as names, since a stop that stands for several machines has none of its own.
  const numbered = machines.map((machine, at) => ({ ...machine, name: String(at), shared: false }));
  const cells = groups.map((group, at) => ({
    name: String(at),
    machines: group.machines.map(String),
  }));
  return profileCells({ machines: numbered, routes: [], flows: [] }, cells, flows).map((cell) =>
    cell.machines.map(Number),
  );
}

function showMachines(grouping: Grouping, notes: ReadonlyMap<string, string>): Shown {
  const { machines, flows, groups, groupOf } = grouping;
  const lined = lineUp(grouping);
  const inside = (from: number, to: number): boolean =>
    groupOf[from] === groupOf[to] && groups[groupOf[from]].cell !== null;
  return {
    boxes: groups.map((group, at) => ({
      ...group,
      stops: group.works ? lined[at] : group.machines,
    })),
    stops: machines.map(({ name }, at) => ({
      name,
      box: groupOf[at],
      move: notes.get(name),
    })),
    crossings: sumLinks(flows, (from, to) => !inside(from, to) && [from, to]),
    inner: sumLinks(flows, (from, to) => inside(from, to) && (from < to ? [from, to] : [to, from])),
  };
}

/** One stop for each cell. Of too many cells, those at the ends of the heaviest flows. */
function showCells({ groups, groupOf, flows }: Grouping): Shown {
  const links = sumLinks(flows, (from, to) => {
    return groupOf[from] !== groupOf[to] && [groupOf[from], groupOf[to]];
  });
  const room = groups.length <= MOST_CELLS ? groups.length : CELLS_OF_MORE;
  const chosen = new Set<number>();
  for (const { from, to } of links) {
    if (chosen.size + 2 > room) break;
    chosen.add(from).add(to);
  }
  for (const group of groups.keys()) if (chosen.size < room) chosen.add(group);

  const kept = [...chosen].sort((one, other) => one - other);
  const stopOf = new Int32Array(groups.length).fill(-1);
  for (const [stop, group] of kept.entries()) stopOf[group] = stop;
  return {
    boxes: kept.map((group, stop) => ({ ...groups[group], stops: [stop] })),
    stops: kept.map((group, box) => ({ name: groups[group].title, box })),
    crossings: links
      .filter(({ from, to }) => stopOf[from] >= 0 && stopOf[to] >= 0)
      .map(({ from, to, moves }) => ({ from: stopOf[from], to: stopOf[to], moves })),
    inner: [],
  };
}

function describeOmitted(
  { boxes, crossings }: Shown,
  { groups, hidden }: Grouping,
  moves: Moves,
): string {
  const share = moves.intercell > 0 ? sum(crossings, (link) => link.moves) / moves.intercell : 1;
  const cells = (list: Grouping["groups"]): string =>
    formatNumber(list.filter(({ works }) => works).length);
  return [
    boxes.length < groups.length &&
      `Shown: the ${cells(boxes)} of ${cells(groups)} cells with the heaviest flows between them.`,
    share < 1 - 1e-9 &&
      `The ${crossings.length} lines drawn carry ${formatShare(share)} of the intercell moves.`,
    hidden > 0 && `${plural(hidden, "machine")} without work are not drawn.`,
  ]
    .filter(Boolean)
    .join(" ");
}
