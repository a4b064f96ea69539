import type { NamedSlot, Slot } from "../study/study.js";

const WORDS: Readonly<Record<NamedSlot, { title: string; about: string }>> = {
  plant: { title: "Routings", about: "CSV, text or workbook" },
  machines: { title: "Machines", about: "Sizes, today's cells" },
  demand: { title: "Demand", about: "Quantity per part" },
  bom: { title: "Bill of materials", about: "What goes into what" },
};

/** What a file is called on the page, and what it holds. */
export function slotWords(slot: Slot): { title: string; about: string } {
  return typeof slot === "number" ? { title: `Routings ${slot + 2}`, about: "" } : WORDS[slot];
}
