import { type Signal, signal } from "@preact/signals";
import { takeFiles, travel } from "../state/opening.js";
import { type NamedSlot, SLOTS } from "../study/study.js";

/** While a file is dragged over the page: which table it would become. */
export const fileOverPage: Signal<NamedSlot | null> = signal(null);

/** A table's own place takes what lands on it. Anywhere else, a file is the routings. */
function kindAt({ target }: Event): NamedSlot {
  const place = target instanceof Element ? target.closest<HTMLElement>("[data-file]") : null;
  return SLOTS.find((kind) => kind === place?.dataset.file) ?? "plant";
}

function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.matches("textarea, input:not([type=checkbox])");
}

export function takeText(kind: NamedSlot, text: string): void {
  void takeFiles(kind, [new File([text], `pasted-${kind === "plant" ? "routings" : kind}.txt`)]);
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
    void takeFiles(kindAt(event), [...event.dataTransfer.files]);
  });
  addEventListener("paste", (event: ClipboardEvent): void => {
    if (isTyping(event) || !event.clipboardData) return;
    // A spreadsheet offers its cells as a picture too, so a table of text comes first.
    const text = event.clipboardData.getData("text/plain");
    const { files } = event.clipboardData;
    if (files.length > 0 && !text.trim().includes("\n")) void takeFiles(kindAt(event), [...files]);
    else if (text.trim()) takeText(kindAt(event), text);
  });
  addEventListener("keydown", (event: KeyboardEvent): void => {
    const key = event.key?.toLowerCase();
    if (isTyping(event) || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
    event.preventDefault();
    travel(key === "y" || event.shiftKey ? "forward" : "back");
  });
}
