import type { FileKind } from "@cell/io";
import { Upload, X } from "lucide-preact";
import type { JSX } from "preact";
import { files } from "../state/derived.js";
import { attempt, setFile, takeFile } from "../state/opening.js";
import { FILE_KINDS } from "../study/study.js";
import { FileButton, IconButton } from "../ui/buttons.js";
import { fileOverPage } from "../ui/page-events.js";
import { FILE_WORDS } from "./file-kinds.js";
import { PasteButton } from "./paste-button.js";

function FileSlot({ kind }: { kind: FileKind }): JSX.Element {
  const { title, about } = FILE_WORDS[kind];
  const file = (attempt.value?.files ?? files.value)[kind];
  const failed = attempt.value?.kind === kind;
  const state =
    fileOverPage.value === kind ? "over" : failed ? "failed" : file ? "filled" : "empty";
  const what = title.toLowerCase();
  return (
    <li class="slot" data-file={kind} data-state={state}>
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
      {file && kind !== "plant" && (
        <IconButton icon={X} label={`Remove ${what}`} onClick={() => setFile(kind, null)} />
      )}
      <PasteButton kind={kind} />
      <FileButton
        icon={Upload}
        label={`Choose ${what}`}
        onFile={(chosen) => takeFile(kind, chosen)}
      />
    </li>
  );
}

export function FileSlots(): JSX.Element {
  return (
    <ul class="slots">
      {FILE_KINDS.map((kind) => (
        <FileSlot key={kind} kind={kind} />
      ))}
    </ul>
  );
}
