import { writePlant, writeResult } from "@cell/io";
import type { Result } from "@cell/model";
import type { SweepRow } from "@cell/planner";
import { type ReportFormat, renderReport, renderSweep } from "@cell/report";
import { commandFor } from "../study/command.js";
import { type Files, filesOf, type Study } from "../study/study.js";
import { loadPlant } from "./plants.js";
import type { Subject } from "./protocol.js";

export type Download = ReportFormat | "dxf" | "json" | "plant-json";

function inputsOf(files: Files): string[] {
  return filesOf(files).map(({ file }) => file.name);
}

export async function render(input: {
  subject: Subject;
  result: Result;
  format: Download;
}): Promise<Blob> {
  const { subject, result, format } = input;
  if (format === "json") return new Blob([writeResult(result)]);
  if (format === "dxf") {
    return new Blob(result.floor && [await (await import("@cell/floor")).floorDxf(result.floor)]);
  }
  const { plant } = await loadPlant(subject);
  if (format === "plant-json") return new Blob([writePlant(plant)]);
  const provenance = { inputs: inputsOf(subject.files), command: commandFor(subject, result).text };
  return new Blob([(await renderReport(format, { plant, result, ...provenance })).slice()]);
}

export async function renderCurve(input: {
  files: Files;
  rows: readonly SweepRow[];
  format: ReportFormat;
}): Promise<Blob> {
  const { files, rows, format } = input;
  return new Blob([(await renderSweep(format, { rows, inputs: inputsOf(files) })).slice()]);
}

export async function saveStudy(study: Study): Promise<Blob> {
  return new Blob([await (await import("../study/study-file.js")).writeStudy(study)]);
}

export async function openStudy({ name, blob }: { name: string; blob: Blob }): Promise<Study> {
  return (await import("../study/study-file.js")).readStudy(name, await blob.text());
}
