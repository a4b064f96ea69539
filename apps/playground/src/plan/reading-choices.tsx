import { type Reading, ROLES, type Role, SHAPE_NAMES, SHAPES } from "@cell/io";
import type { JSX } from "preact";
import { setFile } from "../state/opening.js";
import type { FileOptions, Slot, StudyFile } from "../study/study.js";
import {
  asChoices,
  CheckField,
  type Choices,
  capitalise,
  NumberField,
  SelectField,
  TextField,
} from "../ui/fields.js";
import { Fold } from "../ui/layout.js";
import { CHOICE_LABELS } from "./page-words.js";

interface Props {
  readonly slot: Slot;
  readonly file: StudyFile;
  /** What the reader made of the file, as far as it got. */
  readonly found: Partial<Pick<Reading, "headers" | "columns" | "sheet" | "sheets" | "shape">>;
}

type Override = readonly [option: keyof typeof CHOICE_LABELS, choices: Choices];

const ENCODINGS = [
  "utf-8",
  "windows-1252",
  "windows-1250",
  "cp850",
  "windows-1251",
  "utf-16le",
  "shift_jis",
  "gb18030",
  "big5",
  "euc-kr",
];

/** The roles to offer first for a file that was not recognised. */
const USUAL_ROLES: readonly Role[] = ["part", "demand", "route", "step", "machine"];

const USUAL_MACHINE_ROLES: readonly Role[] = ["machine", "size", "cell", "pin", "shared"];

const FOR_ANY_TABLE: readonly Override[] = [
  ["encoding", asChoices(ENCODINGS)],
  ["separator", asChoices([",", ";", "tab", "|", "space"])],
  ["decimal", asChoices(["point", "comma"])],
];

const FOR_ROUTINGS: readonly Override[] = [
  ["dateOrder", asChoices(["dmy", "mdy", "ymd"])],
  ["timeUnit", asChoices(["seconds", "minutes", "hours"])],
  ["matrixRows", asChoices(["parts", "machines"])],
];

/** The roles of a file's columns, and the other ways to overrule the reader. */
export function ReadingChoices({ slot, file, found }: Props): JSX.Element {
  const { headers = [], sheets = [], sheet, shape } = found;
  const { options } = file;
  const main = slot === "plant" || typeof slot === "number";
  const set = (patch: FileOptions): void =>
    setFile(slot, { ...file, options: { ...options, ...patch } });
  const override = ([option, choices]: Override, seen = "Recognise"): JSX.Element => (
    <SelectField
      key={option}
      label={CHOICE_LABELS[option]}
      value={String(options[option] ?? "")}
      choices={[["", seen], ...choices]}
      onChange={(value) => set({ [option]: value || undefined })}
    />
  );
  const role = (name: Role): JSX.Element => (
    <SelectField
      key={name}
      label={capitalise(name)}
      value={found.columns?.[name] ?? options.columns?.[name] ?? ""}
      choices={[["", found.columns ? "Not used" : "Recognise"], ...asChoices(headers)]}
      onChange={(header) => {
        // A column has one role, so it leaves the one that it had.
        const others = Object.entries(options.columns ?? {}).filter(
          ([other, it]) => other !== name && (it === "" || it !== header),
        );
        set({
          columns: Object.fromEntries(
            header || found.columns ? [...others, [name, header]] : others,
          ),
        });
      }}
    />
  );
  const roles: readonly Role[] = headers.length === 0 ? [] : ROLES[main ? "plant" : slot];
  const isShown = (name: Role): boolean =>
    (!main && (slot !== "machines" || USUAL_MACHINE_ROLES.includes(name))) ||
    (found.columns ? name in found.columns : USUAL_ROLES.includes(name)) ||
    name === "demand" ||
    name in (options.columns ?? {});
  const shapes: Choices = SHAPES.map((name) => [name, capitalise(SHAPE_NAMES[name])]);
  return (
    <>
      <div class="choices">
        {sheets.length > 1 && (
          <SelectField
            label={CHOICE_LABELS.sheet}
            value={sheet ?? options.sheet ?? ""}
            choices={[["", "Recognise"], ...asChoices(sheets)]}
            onChange={(next) => set({ sheet: next || undefined, columns: undefined })}
          />
        )}
        {main &&
          override(
            ["shape", shapes],
            shape && !options.shape ? capitalise(SHAPE_NAMES[shape]) : undefined,
          )}
        {roles.filter(isShown).map(role)}
      </div>
      <Fold title="More choices" open={!found.columns}>
        <div class="choices">
          {roles.filter((name) => !isShown(name)).map(role)}
          {[...FOR_ANY_TABLE, ...(main ? FOR_ROUTINGS : [])].map((it) => override(it))}
          <NumberField
            label={CHOICE_LABELS.headerRow}
            value={options.headerRow ?? null}
            placeholder="Recognise; 0 for none"
            onChange={(row) => set({ headerRow: row ?? undefined, columns: undefined })}
          />
          {main && (
            <TextField
              label={CHOICE_LABELS.routeSeparator}
              value={options.routeSeparator ?? ""}
              placeholder="Recognise"
              onChange={(text) => set({ routeSeparator: text || undefined })}
            />
          )}
        </div>
        {slot === "plant" && sheets.length > 1 && (
          <CheckField
            label={CHOICE_LABELS.allSheets}
            value={options.allSheets === true}
            onChange={(on) => set({ allSheets: on || undefined, sheet: undefined })}
          />
        )}
        {slot === "plant" && (
          <CheckField
            label={`${CHOICE_LABELS.unordered}: the order of operations is unknown, so estimate the moves`}
            value={options.unordered === true}
            onChange={(on) => set({ unordered: on || undefined })}
          />
        )}
      </Fold>
    </>
  );
}
