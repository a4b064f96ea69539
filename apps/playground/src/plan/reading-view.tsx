import { type FileReading, summariseReading } from "@cell/io";
import { listNames, plural } from "@cell/model/internal";
import { X } from "lucide-preact";
import type { JSX } from "preact";
import { files, plant, result } from "../state/derived.js";
import { type Attempt, attempt } from "../state/opening.js";
import { fileAt, filesOf, type Slot, type StudyFile } from "../study/study.js";
import { TextButton } from "../ui/buttons.js";
import { Card, Table } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { slotWords } from "./file-kinds.js";
import { inPageWords } from "./page-words.js";
import { ReadingChoices } from "./reading-choices.js";

function Failed({ failed }: { failed: Attempt }): JSX.Element {
  const { slot, message, details } = failed;
  const file = fileAt(failed.files, slot);
  const discard = (): void => {
    attempt.value = null;
  };
  return (
    <Card
      title={`${file?.name ?? slotWords(slot).title} could not be read`}
      lead="Your study is unchanged. Say below how to read the file, or give another."
      tools={<TextButton icon={X} label="Discard" onClick={discard} />}
    >
      <Notice tone="error">{inPageWords(message)}</Notice>
      {file && <ReadingChoices slot={slot} file={file} found={details ?? {}} />}
    </Card>
  );
}

function Preview({ reading }: { reading: FileReading }): JSX.Element {
  const { name, headers, preview, rowsUsed, skipped } = reading;
  return (
    <>
      {preview.length > 0 && (
        <Table label={`The first rows of ${name}`} head={headers} rows={preview} />
      )}
      <p class="help">
        {plural(rowsUsed, "row")} used.{" "}
        {skipped.map(
          ({ reason, count, rows }) =>
            `${plural(count, "row")} skipped: ${reason} (row ${listNames(rows.map(String))}). `,
        )}
      </p>
    </>
  );
}

function FileCard({ slot, file }: { slot: Slot; file: StudyFile }): JSX.Element | null {
  const whole = plant.value?.reading;
  const tables = whole && {
    plant: whole,
    machines: whole.machinesTable,
    demand: whole.demandTable,
    bom: whole.bomTable,
  };
  const reading =
    typeof slot === "number"
      ? whole?.otherFiles?.find(({ name }) => name === file.name)
      : tables?.[slot];
  if (!whole || !reading) return null;
  const main = slot === "plant";
  const warnings = main ? (result.value?.warnings ?? plant.value?.warnings ?? []) : [];
  return (
    <div data-file={slot}>
      <Card
        title={`${slotWords(slot).title}: ${file.name}`}
        lead={main && [summariseReading(whole), ...whole.notes.map(inPageWords)].join(" ")}
      >
        {warnings.map((warning) => (
          <Notice key={warning} tone="warning">
            {inPageWords(warning)}
          </Notice>
        ))}
        {reading.container !== "json" && (
          <>
            <ReadingChoices slot={slot} file={file} found={reading} />
            <Preview reading={reading} />
          </>
        )}
      </Card>
    </div>
  );
}

/** How each file was read, with the choices that change it. */
export function ReadingView(): JSX.Element {
  if (attempt.value) return <Failed failed={attempt.value} />;
  return (
    <>
      {filesOf(files.value).map((it) => (
        <FileCard key={it.slot} {...it} />
      ))}
    </>
  );
}
