import type { ReportFormat } from "@cell/report";
import { ask, subjectUnderRules } from "../engine/client.js";
import type { Download } from "../engine/files.js";
import type { Needed } from "../study/command.js";
import { fileAt, stemOf } from "../study/study.js";
import { awaited } from "./derived.js";
import { study } from "./history.js";
import { fail } from "./work.js";

/** Long enough for a browser that first asks where to save. */
const LINK_LIFE_MS = 300_000;

async function offer(name: string, content: Blob | Promise<Blob>): Promise<void> {
  awaited.value++;
  try {
    // Without a type of its own, a browser may add ".txt" to the name.
    const blob = new Blob([await content], { type: "application/octet-stream" });
    const href = URL.createObjectURL(blob);
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
  } catch (error) {
    fail(error, "page");
  }
  awaited.value--;
}

export function downloadResult(format: Download, name?: string): void {
  const { files, result } = study.value;
  if (!result) return;
  const content = ask("render", { subject: subjectUnderRules(study.value), result, format });
  void offer(name ?? `${stemOf(files)}-cells.${format}`, content);
}

export function downloadNeeded({ name, content }: Needed): void {
  if (content === "json" || content === "plant-json") downloadResult(content, name);
  else void offer(name, fileAt(study.value.files, content)?.blob ?? new Blob());
}

export function downloadCurve(format: ReportFormat): void {
  const { files, curve: rows } = study.value;
  void offer(`${stemOf(files)}-curve.${format}`, ask("renderCurve", { files, rows, format }));
}

export function downloadStudy(): void {
  void offer(`${stemOf(study.value.files)}-study.json`, ask("saveStudy", study.value));
}
