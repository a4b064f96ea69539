import { leftOver, workingCells } from "@cell/analysis/internal";
import type { Study } from "../study.js";
import { furtherColumns } from "./machine-columns.js";
import { typeCounter } from "./split-tables.js";
import { type Column, shareOf, type Table, tableOf } from "./table.js";

/** More unused machines than these are counted in a cell's row, and not named. */
const MOST_UNUSED = 4;

/** The working cells, with their machines in flow order, or under `split` by type. */
export function cellTable(study: Study): Table {
  const { given, result, analysis } = study;
  const families = new Map(workingCells(result).map(({ name, parts }) => [name, parts.length]));
  const directed = !result.estimate && !result.routing;
  const byType = result.routing ? typeCounter(study) : (names: string[]) => names;
  const unused = new Set(leftOver(given, result).unused);
  const cells = analysis.cells.filter(({ name }) => families.has(name));
  return tableOf("Cells", cells, [
    { header: "Cell", value: (cell) => cell.name },
    {
      header: result.routing
        ? "Machines, by type"
        : directed
          ? "Machines, in flow order"
          : "Machines",
      value: ({ machines }) => {
        const used = machines.filter((name) => !unused.has(name));
        const others = machines.length - used.length;
        return others > MOST_UNUSED
          ? [...byType(used), `${others} without work`]
          : byType([...machines]);
      },
      separator: directed ? " → " : undefined,
    },
    { header: "Size", value: (cell) => cell.size, adds: true },
    analysis.parts.length > 0 && {
      header: "Parts",
      value: (cell) => families.get(cell.name) ?? 0,
      adds: true,
    },
    { header: "Moves inside", value: (cell) => cell.inside, adds: true, bar: "inside" },
    directed && { header: "Of them backward", value: (cell) => cell.backward, adds: true },
    { header: "Moves in", value: (cell) => cell.incoming, adds: true },
    { header: "Moves out", value: (cell) => cell.outgoing, adds: true },
    directed &&
      cells.some((cell) => !cell.exactOrder) && {
        header: "Order",
        value: (cell) => (cell.exactOrder ? "exact" : "heuristic"),
      },
  ]);
}

/** Every machine with its cell and its place there. */
export function machineTable({ given, plant, result, analysis }: Study): Table {
  const { alone, unused } = leftOver(given, result);
  const notes = new Map([
    ...alone.map((name) => [name, "stands alone"] as const),
    ...unused.map((name) => [name, "gets no work"] as const),
    ...(result.bought ?? []).map(({ machine }) => [machine, "to buy"] as const),
  ]);
  const places = new Map(
    analysis.cells.flatMap(({ name: cell, machines }, rank) =>
      machines.map((name, place) => [name, { cell, rank, place: place + 1 }] as const),
    ),
  );
  const last = { cell: null, rank: analysis.cells.length, place: null };
  const rows = plant.machines
    .map((machine) => ({ machine, ...(places.get(machine.name) ?? last) }))
    .sort((one, other) => one.rank - other.rank || (one.place ?? 0) - (other.place ?? 0));
  return tableOf("Machines", rows, [
    { header: "Machine", value: (row) => row.machine.name },
    { header: "Cell", value: (row) => row.cell },
    !result.estimate && { header: "Place in flow", value: (row) => row.place },
    result.current !== null && { header: "Today", value: (row) => row.machine.cell ?? null },
    { header: "Size", value: (row) => row.machine.size },
    { header: "Pin", value: (row) => row.machine.pin ?? null },
    { header: "Shared", value: (row) => (row.machine.shared ? "yes" : null) },
    ...furtherColumns(plant, result).map(
      ([header, value]): Column<(typeof rows)[number]> => ({
        header: header[0].toUpperCase() + header.slice(1),
        value: (row) => value(row.machine) ?? null,
      }),
    ),
    notes.size > 0 && { header: "Note", value: (row) => notes.get(row.machine.name) ?? null },
  ]);
}

/** The intercell moves by pair of cells. */
export function cellFlowTable({ analysis, placeName }: Study): Table {
  const { cellFlows, moves } = analysis;
  return tableOf("Flows between cells", cellFlows, [
    { header: "From cell", value: (flow) => placeName(flow.from) },
    { header: "To cell", value: (flow) => placeName(flow.to) },
    { header: "Moves", value: (flow) => flow.moves, adds: true, bar: "crossing" },
    { header: "Of intercell", value: (flow) => shareOf(flow.moves, moves.intercell), adds: true },
  ]);
}

/** The intercell moves by pair of machines. */
export function crossingTable({ analysis, placeName }: Study): Table {
  const { crossings, moves } = analysis;
  return tableOf("Heaviest crossings", crossings, [
    { header: "From machine", value: (crossing) => crossing.from },
    { header: "In cell", value: (crossing) => placeName(crossing.fromCell) },
    { header: "To machine", value: (crossing) => crossing.to },
    { header: "In cell", value: (crossing) => placeName(crossing.toCell) },
    { header: "Moves", value: (crossing) => crossing.moves, adds: true, bar: "crossing" },
    { header: "Of intercell", value: (row) => shareOf(row.moves, moves.intercell), adds: true },
  ]);
}
