import type { FileKind } from "@cell/io";
import { type Signal, signal } from "@preact/signals";
import { takeFile, travel } from "../state/opening.js";
import { fail } from "../state/work.js";
import { FILE_KINDS } from "../study/study.js";

/** While a file is dragged over the page: which table it would become. */
export const fileOverPage: Signal<FileKind | null> = signal(null);

/** A table's own place takes what lands on it. Anywhere else, a file is the routings. */
function kindAt({ target }: Event): FileKind {
  const place = target instanceof Element ? target.closest<HTMLElement>("[data-file]") : null;
  return FILE_KINDS.find((kind) => kind === place?.dataset.file) ?? "plant";
}

function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.matches("textarea, input:not([type=checkbox])");
}

function takeFiles(kind: FileKind, files: FileList): void {
  if (files.length === 1) void takeFile(kind, files[0]);
  else fail("Give one file at a time: routings anywhere, another table on its own place.", "page");
}

export function takeText(kind: FileKind, text: string): void {
  void takeFile(kind, new File([text], `pasted-${kind === "plant" ? "routings" : kind}.txt`));
}

/** Drops, pastes and shortcuts, which work wherever the focus is. */
export function listenToPage(): void {
  addEventListener("dragover", (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    fileOverPage.value = kindAt(event);
  });
  addEventListener("dragleave", ({ relatedTarget }: DragEvent): void => {
    if (!relatedTarget) fileOverPage.value = null;
  });
  addEventListener("drop", (event: DragEvent): void => {
    fileOverPage.value = null;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    takeFiles(kindAt(event), event.dataTransfer.files);
  });
  addEventListener("paste", (event: ClipboardEvent): void => {
    if (isTyping(event) || !event.clipboardData) return;
    // A spreadsheet offers its cells as a picture too, so a table of text comes first.
    const text = event.clipboardData.getData("text/plain");
    const { files } = event.clipboardData;
    if (files.length > 0 && !text.trim().includes("\n")) takeFiles(kindAt(event), files);
    else if (text.trim()) takeText(kindAt(event), text);
  });
  addEventListener("keydown", (event: KeyboardEvent): void => {
    const key = event.key?.toLowerCase();
    if (isTyping(event) || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
    event.preventDefault();
    travel(key === "y" || event.shiftKey ? "forward" : "back");
  });
}
