import { describeOverfull, describeStep, machinesToMove } from "@cell/analysis/internal";
import type { Relocation } from "@cell/model";
import type { Study } from "../study.js";
import { type Column, shareOf, type Table, tableOf } from "./table.js";

/** The order of work, a row for each step. */
export function stepTable({ steps, result }: Study, place: "page" | "file"): Table {
  const saving = steps.at(-1)?.savedSoFar ?? 0;
  const rows = steps.map((step, at) => ({ ...step, number: at + 1 }));
  return tableOf("Order of work", rows, [
    { header: "Step", value: ({ number }) => number },
    {
      header: "Action",
      value: (step) => {
        const sentences = [...describeStep(step), ...step.overfull.map(describeOverfull)];
        return place === "page" ? sentences : sentences.join(" ");
      },
      prose: true,
    },
    { header: "Moves saved", value: ({ saved }) => saved, adds: true },
    { header: "Saved so far", value: ({ savedSoFar }) => savedSoFar, bar: "inside" },
    saving > 0 && { header: "Of the saving", value: (step) => shareOf(step.savedSoFar, saving) },
    Boolean(result.spent) && { header: "Spent so far", value: ({ spentSoFar }) => spentSoFar },
  ]);
}

/** The columns of a list of relocations. */
export const RELOCATION_COLUMNS: readonly Column<Relocation>[] = [
  { header: "Machine", value: (move) => move.machine },
  { header: "From cell", value: (move) => move.from ?? "(no cell)" },
  { header: "To cell", value: (move) => move.to ?? "(no cell)" },
];

/** The machines to move, by the cell that they go to. */
export function relocationTable({ result, analysis }: Study): Table {
  const places = new Map<string | null, number>(analysis.cells.map(({ name }, at) => [name, at]));
  const moves = machinesToMove(result).sort(
    (one, other) => (places.get(one.to) ?? -1) - (places.get(other.to) ?? -1),
  );
  return tableOf("Machines to move", moves, RELOCATION_COLUMNS);
}

/** The machines to buy, each with the work that its type then has in its cell. */
export function purchaseTable({ plant, result, loads }: Study): Table {
  const machines = new Map(plant.machines.map((machine) => [machine.name, machine]));
  const rows = (result.bought ?? []).map((purchase) => ({
    ...purchase,
    price: machines.get(purchase.machine)?.price ?? null,
    load: loads.find((load) => load.machines.includes(purchase.machine)),
  }));
  return tableOf("Machines to buy", rows, [
    { header: "Machine", value: ({ machine }) => machine },
    { header: "Like", value: ({ copyOf }) => copyOf },
    { header: "For cell", value: ({ load }) => load?.cell ?? null },
    rows.some(({ price }) => price !== null) && {
      header: "Price",
      value: ({ price }) => price,
      adds: true,
    },
    {
      header: `Its work, in ${loads[0]?.unit}`,
      value: ({ load }) => (load ? load.load / load.machines.length : null),
    },
    rows.some(({ load }) => load?.stated) && {
      header: "Of capacity",
      value: ({ load }) => (load?.stated && load.use !== null ? { share: load.use } : null),
    },
  ]);
}
