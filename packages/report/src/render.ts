import { InputError } from "@cell/model";
import { listNames, printable } from "@cell/model/internal";
import { flowDiagram } from "./diagram/flow-diagram.js";
import { floorPicture } from "./floor/floor-picture.js";
import { machinesCsv } from "./machines-csv.js";
import { reportPage } from "./page/report-page.js";
import { reportWorkbook } from "./report-workbook.js";
import { type ReportInput, studyOf } from "./study.js";
import { sweepCurve } from "./sweep/curve.js";
import { type SweepInput, sweepCsv, sweepPage, sweepWorkbook } from "./sweep/files.js";

/** The kinds of file, by their extensions. */
export const REPORT_FORMATS = ["html", "svg", "xlsx", "csv"] as const;

/** A kind of file. */
export type ReportFormat = (typeof REPORT_FORMATS)[number];

type Writers = Record<ReportFormat, () => string | Promise<Uint8Array>>;

async function write(format: ReportFormat, writers: Writers): Promise<Uint8Array> {
  if (!REPORT_FORMATS.includes(format)) {
    throw new InputError(
      `There is no report format "${printable(String(format))}". The formats are ${listNames(REPORT_FORMATS)}.`,
    );
  }
  const file = await writers[format]();
  return typeof file === "string" ? new TextEncoder().encode(file) : file;
}

/**
 * A result as a file: the whole report (`html`), the floor plan or without one the flow diagram
 * (`svg`), the tables (`xlsx`), or the machines with their cells (`csv`).
 * @throws {@link InputError} for an unknown format, or a result that is not of this plant.
 */
export function renderReport(format: ReportFormat, input: ReportInput): Promise<Uint8Array> {
  return write(format, {
    html: () => reportPage(studyOf(input)),
    svg: () => (input.result.floor ? floorPicture : flowDiagram)(input.plant, input.result),
    xlsx: () => reportWorkbook(studyOf(input)),
    csv: () => machinesCsv(input),
  });
}

/**
 * A sweep as a file: the curve (`svg`), the table (`csv`, `xlsx`), or both (`html`).
 * @throws {@link InputError} for an unknown format.
 */
export function renderSweep(format: ReportFormat, input: SweepInput): Promise<Uint8Array> {
  return write(format, {
    html: () => sweepPage(input),
    svg: () => sweepCurve(input.rows),
    xlsx: () => sweepWorkbook(input),
    csv: () => sweepCsv(input),
  });
}
