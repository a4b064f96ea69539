import { ClipboardPaste } from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { NamedSlot } from "../study/study.js";
import { IconButton } from "../ui/buttons.js";
import { takeText } from "../ui/page-events.js";
import { slotWords } from "./file-kinds.js";

export function PasteButton({ kind, text }: { kind: NamedSlot; text?: string }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const label = `Paste ${slotWords(kind).title.toLowerCase()}`;
  const read = (): void => {
    dialog.current?.close();
    if (area.current?.value.trim()) takeText(kind, area.current.value);
  };
  return (
    <>
      <IconButton
        icon={ClipboardPaste}
        label={text ?? label}
        text={text}
        look={text ? "plain" : "quiet"}
        onClick={() => dialog.current?.showModal()}
      />
      <dialog ref={dialog} aria-label={label}>
        <div class="stack">
          <h2>{label}</h2>
          <label class="field">
            Cells copied from a spreadsheet, or any table as text, with its header row
            <textarea ref={area} rows={12} spellcheck={false} wrap="off" />
          </label>
          <div class="row end">
            <button type="button" class="button plain" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
            <button type="button" class="button primary" onClick={read}>
              Read
            </button>
          </div>
        </div>
      </dialog>
    </>
  );
}
