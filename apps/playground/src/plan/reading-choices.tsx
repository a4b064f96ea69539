import { type FileKind, type Reading, ROLES, type Role, SHAPE_NAMES, SHAPES } from "@cell/io";
import type { JSX } from "preact";
import { setFile } from "../state/opening.js";
import type { FileOptions, StudyFile } from "../study/study.js";
import {
  asChoices,
  type Choices,
  capitalise,
  NumberField,
  SelectField,
  TextField,
} from "../ui/fields.js";
import { Fold } from "../ui/layout.js";

interface Props {
  readonly kind: FileKind;
  readonly file: StudyFile;
  /** What the reader made of the file, as far as it got. */
  readonly found: Partial<Pick<Reading, "headers" | "columns" | "sheet" | "sheets" | "shape">>;
}

type Override = readonly [option: keyof FileOptions, label: string, choices: Choices];

const ENCODINGS = [
  "utf-8",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "utf-16le",
  "shift_jis",
  "gb18030",
  "big5",
  "euc-kr",
];

const FOR_ANY_TABLE: readonly Override[] = [
  ["encoding", "Encoding", asChoices(ENCODINGS)],
  ["separator", "Between fields", asChoices([",", ";", "tab", "|", "space"])],
  ["decimal", "Decimal mark", asChoices(["point", "comma"])],
];

const FOR_ROUTINGS: readonly Override[] = [
  ["dateOrder", "Order of dates", asChoices(["dmy", "mdy", "ymd"])],
  ["matrixRows", "Rows of a matrix", asChoices(["parts", "machines"])],
];

/** The roles of a file's columns, and the other ways to overrule the reader. */
export function ReadingChoices({ kind, file, found }: Props): JSX.Element {
  const { headers = [], sheets = [], sheet, shape } = found;
  const { options } = file;
  const main = kind === "plant";
  const set = (patch: FileOptions): void =>
    setFile(kind, { ...file, options: { ...options, ...patch } });
  const override = ([option, label, choices]: Override, seen = "Recognise"): JSX.Element => (
    <SelectField
      key={option}
      label={label}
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
  const roles: readonly Role[] = headers.length > 0 ? ROLES[kind] : [];
  const isShown = (name: Role): boolean =>
    !main ||
    !found.columns ||
    name in found.columns ||
    name === "demand" ||
    name in (options.columns ?? {});
  const shapes: Choices = SHAPES.map((name) => [name, capitalise(SHAPE_NAMES[name])]);
  return (
    <>
      <div class="choices">
        {sheets.length > 1 && (
          <SelectField
            label="Sheet"
            value={sheet ?? options.sheet ?? ""}
            choices={[["", "Recognise"], ...asChoices(sheets)]}
            onChange={(next) => set({ sheet: next || undefined, columns: undefined })}
          />
        )}
        {main &&
          override(
            ["shape", "Shape", shapes],
            shape && !options.shape ? capitalise(SHAPE_NAMES[shape]) : undefined,
          )}
        {roles.filter(isShown).map(role)}
      </div>
      <Fold title="More choices">
        <div class="choices">
          {roles.filter((name) => !isShown(name)).map(role)}
          {[...FOR_ANY_TABLE, ...(main ? FOR_ROUTINGS : [])].map((it) => override(it))}
          <NumberField
            label="Row of the header"
            value={options.headerRow ?? null}
            placeholder="Recognise; 0 for none"
            onChange={(row) => set({ headerRow: row ?? undefined, columns: undefined })}
          />
          {main && (
            <TextField
              label="Between machines of a route"
              value={options.routeSeparator ?? ""}
              placeholder="Recognise"
              onChange={(text) => set({ routeSeparator: text || undefined })}
            />
          )}
        </div>
        {main && (
          <label class="check">
            <input
              type="checkbox"
              checked={options.unordered === true}
              onChange={({ currentTarget }) =>
                set({ unordered: currentTarget.checked || undefined })
              }
            />
            The routes have no sequence, so estimate the moves
          </label>
        )}
      </Fold>
    </>
  );
}
