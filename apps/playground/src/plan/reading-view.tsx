import { type FileKind, type FileReading, summariseReading } from "@cell/io";
import { listNames, plural } from "@cell/model";
import { X } from "lucide-preact";
import type { JSX } from "preact";
import { files, plant, result } from "../state/derived.js";
import { type Attempt, attempt } from "../state/opening.js";
import { FILE_KINDS } from "../study/study.js";
import { TextButton } from "../ui/buttons.js";
import { Card, Table } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { FILE_WORDS } from "./file-kinds.js";
import { inPageWords } from "./page-words.js";
import { ReadingChoices } from "./reading-choices.js";

function Failed({ failed }: { failed: Attempt }): JSX.Element {
  const { kind, message, details } = failed;
  const file = failed.files[kind];
  const discard = (): void => {
    attempt.value = null;
  };
  return (
    <Card
      title={`${file?.name ?? FILE_WORDS[kind].title} could not be read`}
      lead="Your study is unchanged. Say below how to read the file, or give another."
      tools={<TextButton icon={X} label="Discard" onClick={discard} />}
    >
      <Notice tone="error">{inPageWords(message)}</Notice>
      {file && <ReadingChoices kind={kind} file={file} found={details ?? {}} />}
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

function FileCard({ kind }: { kind: FileKind }): JSX.Element | null {
  const [file, whole] = [files.value[kind], plant.value?.reading];
  const reading =
    whole && { plant: whole, machines: whole.machinesTable, demand: whole.demandTable }[kind];
  if (!file || !whole || !reading) return null;
  const main = kind === "plant";
  const warnings = main ? (result.value?.warnings ?? plant.value?.warnings ?? []) : [];
  return (
    <div data-file={kind}>
      <Card
        title={`${FILE_WORDS[kind].title}: ${file.name}`}
        lead={main && [summariseReading(whole), ...whole.notes.map(inPageWords)].join(" ")}
      >
        {warnings.map((warning) => (
          <Notice key={warning} tone="warning">
            {inPageWords(warning)}
          </Notice>
        ))}
        {reading.container !== "json" && (
          <>
            <ReadingChoices kind={kind} file={file} found={reading} />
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
      {FILE_KINDS.map((kind) => (
        <FileCard key={kind} kind={kind} />
      ))}
    </>
  );
}
