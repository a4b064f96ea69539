import { Plus, Upload, X } from "lucide-preact";
import type { JSX } from "preact";
import { files } from "../state/derived.js";
import { addRoutings, attempt, setFile, takeFiles } from "../state/opening.js";
import { fileAt, SLOTS, type Slot } from "../study/study.js";
import { FileButton, IconButton } from "../ui/buttons.js";
import { fileOverPage } from "../ui/page-events.js";
import { slotWords } from "./file-kinds.js";
import { PasteButton } from "./paste-button.js";

function FileSlot({ slot }: { slot: Slot }): JSX.Element {
  const { title, about } = slotWords(slot);
  const file = fileAt(attempt.value?.files ?? files.value, slot);
  const failed = attempt.value?.slot === slot;
  const state =
    fileOverPage.value === slot ? "over" : failed ? "failed" : file ? "filled" : "empty";
  const what = title.toLowerCase();
  return (
    <li class="slot" data-file={slot} data-state={state}>
      <div>
        <b>{failed ? `${title}: not read` : title}</b>
        {file ? (
          <a href="#data" title={`How ${file.name} was read`}>
            {file.name}
          </a>
        ) : (
          <span>{about}</span>
        )}
      </div>
      {file && slot === "plant" && (
        <FileButton icon={Plus} label="Add more routings" multiple onFiles={addRoutings} />
      )}
      {file && slot !== "plant" && (
        <IconButton icon={X} label={`Remove ${what}`} onClick={() => setFile(slot, null)} />
      )}
      {typeof slot === "string" && (
        <>
          <PasteButton kind={slot} />
          <FileButton
            icon={Upload}
            label={`Choose ${what}`}
            multiple={slot === "plant"}
            onFiles={(chosen) => takeFiles(slot, chosen)}
          />
        </>
      )}
    </li>
  );
}

export function FileSlots(): JSX.Element {
  const { more = [] } = attempt.value?.files ?? files.value;
  return (
    <ul class="slots">
      {[SLOTS[0], ...more.keys(), ...SLOTS.slice(1)].map((slot) => (
        <FileSlot key={slot} slot={slot} />
      ))}
    </ul>
  );
}
