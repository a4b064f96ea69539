import type { Study } from "../study.js";
import { outsideName } from "../words.js";
import { shareOf, type Table, tableOf } from "./table.js";

/** The machines to move, by the cell that they go to. */
export function relocationTable({ result, analysis }: Study): Table {
  const places = new Map<string | null, number>(analysis.cells.map(({ name }, at) => [name, at]));
  const moves = (result.current?.relocations ?? []).toSorted(
    (one, other) => (places.get(one.to) ?? -1) - (places.get(other.to) ?? -1),
  );
  return tableOf("Machines to move", moves, [
    { header: "Machine", value: (move) => move.machine },
    { header: "From cell", value: (move) => move.from ?? "(no cell)" },
    { header: "To cell", value: (move) => move.to ?? "(no cell)" },
  ]);
}

/** The cells, with their machines in flow order. */
export function cellTable({ result, analysis }: Study): Table {
  const families = new Map(result.cells.map(({ name, parts }) => [name, parts.length]));
  const directed = !result.estimate;
  return tableOf("Cells", analysis.cells, [
    { header: "Cell", value: (cell) => cell.name },
    {
      header: directed ? "Machines, in flow order" : "Machines",
      value: (cell) => cell.machines,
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
      analysis.cells.some((cell) => !cell.exactOrder) && {
        header: "Order",
        value: (cell) => (cell.exactOrder ? "exact" : "heuristic"),
      },
  ]);
}

/** Every machine with its cell and its place there. */
export function machineTable({ plant, result, analysis }: Study): Table {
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
  ]);
}

/** The intercell moves by pair of cells. */
export function cellFlowTable({ analysis, result }: Study): Table {
  const outside = outsideName(result);
  const { cellFlows, moves } = analysis;
  return tableOf("Flows between cells", cellFlows, [
    { header: "From cell", value: (flow) => flow.from ?? outside },
    { header: "To cell", value: (flow) => flow.to ?? outside },
    { header: "Moves", value: (flow) => flow.moves, adds: true, bar: "crossing" },
    { header: "Of intercell", value: (flow) => shareOf(flow.moves, moves.intercell), adds: true },
  ]);
}

/** The intercell moves by pair of machines. */
export function crossingTable({ analysis, result }: Study): Table {
  const outside = outsideName(result);
  const { crossings, moves } = analysis;
  return tableOf("Heaviest crossings", crossings, [
    { header: "From machine", value: (crossing) => crossing.from },
    { header: "In cell", value: (crossing) => crossing.fromCell ?? outside },
    { header: "To machine", value: (crossing) => crossing.to },
    { header: "In cell", value: (crossing) => crossing.toCell ?? outside },
    { header: "Moves", value: (crossing) => crossing.moves, adds: true, bar: "crossing" },
    { header: "Of intercell", value: (row) => shareOf(row.moves, moves.intercell), adds: true },
  ]);
}
