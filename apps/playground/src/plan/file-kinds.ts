import type { FileKind } from "@cell/io";

/** What each file is called on the page, and what it holds. */
export const FILE_WORDS: Readonly<Record<FileKind, { title: string; about: string }>> = {
  plant: { title: "Routings", about: "CSV, text or workbook" },
  machines: { title: "Machines", about: "Sizes, today's cells" },
  demand: { title: "Demand", about: "Quantity per part" },
};
