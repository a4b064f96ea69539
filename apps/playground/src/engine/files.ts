import { writePlant, writeResult } from "@cell/io";
import type { Result } from "@cell/model";
import type { SweepRow } from "@cell/planner";
import type { ReportFormat } from "@cell/report";
import { commandFor } from "../study/command.js";
import { FILE_KINDS, type Files, type Study } from "../study/study.js";
import { loadPlant } from "./plants.js";
import type { Subject } from "./protocol.js";

export type Download = ReportFormat | "json" | "plant-json";

function inputsOf(files: Files): string[] {
  return FILE_KINDS.flatMap((kind) => files[kind]?.name ?? []);
}

export async function render(input: {
  subject: Subject;
  result: Result;
  format: Download;
}): Promise<Blob> {
  const { subject, result, format } = input;
  if (format === "json") return new Blob([writeResult(result)]);
  const { plant } = await loadPlant(subject);
  if (format === "plant-json") return new Blob([writePlant(plant)]);
  const { renderReport } = await import("./reports.js");
  const provenance = { inputs: inputsOf(subject.files), command: commandFor(subject, result).text };
  return new Blob([(await renderReport(format, { plant, result, ...provenance })).slice()]);
}

export async function renderCurve(input: {
  files: Files;
  rows: readonly SweepRow[];
  format: ReportFormat;
}): Promise<Blob> {
  const { files, rows, format } = input;
  const { renderSweep } = await import("./reports.js");
  return new Blob([(await renderSweep(format, { rows, inputs: inputsOf(files) })).slice()]);
}

export async function saveStudy(study: Study): Promise<Blob> {
  return new Blob([await (await import("../study/study-file.js")).writeStudy(study)]);
}

export async function openStudy({ name, blob }: { name: string; blob: Blob }): Promise<Study> {
  return (await import("../study/study-file.js")).readStudy(name, await blob.text());
}
