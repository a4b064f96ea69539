import { type FileReading, type Inspection, SHAPE_NAMES } from "@cell/io";
import type { Machine, Route } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import { commaPieces, fill, labelled, WIDTH, wrap } from "./columns.js";
import { colours } from "./terminal.js";

const LABEL_WIDTH = 14;
const MOST_NAMES = 40;
const MOST_STOPS = 12;
const SEPARATORS: Readonly<Record<string, string>> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
  " ": "spaces",
};

function line(label: string, text: string): string[] {
  return labelled(`  ${label}`, LABEL_WIDTH, text.split(" "));
}

function nameList(label: string, names: readonly string[]): string[] {
  const more =
    names.length > MOST_NAMES ? [`and ${formatNumber(names.length - MOST_NAMES)} more`] : [];
  return names.length === 0
    ? []
    : labelled(`  ${label}`, LABEL_WIDTH, [...commaPieces(names.slice(0, MOST_NAMES)), ...more]);
}

function format({ container, encoding, separator, sheet, sheets }: FileReading): string {
  if (container === "workbook")
    return `workbook, sheet "${sheet}"${sheets.length > 1 ? ` of ${sheets.length}` : ""}`;
  if (separator === null) return `JSON in ${encoding}`;
  return `text in ${encoding}, separated by ${SEPARATORS[separator] ?? `"${separator}"`}`;
}

function fileLines(file: FileReading, shape?: Inspection["shape"]): string[] {
  const used = Object.values(file.columns);
  // In these shapes the columns without a role are the data itself.
  const isWide = shape === "matrix" || shape === "from-to-chart" || shape === "route-columns";
  const header = file.headerRow === null ? "" : `, under the header in row ${file.headerRow}`;
  return [
    ...line("format", format(file)),
    ...(shape
      ? line("shape", `${SHAPE_NAMES[shape]}${shape === "json" ? "" : ` (--shape ${shape})`}`)
      : []),
    ...Object.entries(file.columns).flatMap(([role, name]) => line(role, `column "${name}"`)),
    ...nameList(
      isWide ? "others" : "not read",
      file.headers.filter((name) => !used.includes(name)),
    ),
    ...(shape === "json" ? [] : line("rows used", `${formatNumber(file.rowsUsed)}${header}`)),
    ...file.skipped.flatMap(({ reason, count, rows }) =>
      line(
        "skipped",
        `${plural(count, "row")}: ${reason} (${rows.join(", ")}${count > rows.length ? ", ..." : ""})`,
      ),
    ),
  ];
}

/** A line that runs on under an indent. */
function entry(pieces: readonly string[]): string[] {
  return fill(pieces, WIDTH - 4).map((text, row) => `${row > 0 ? "    " : "  "}${text}`);
}

function machineLines({ name, shared, ...facts }: Machine): string[] {
  const texts = Object.entries(facts).map(
    ([field, value]) =>
      `${field.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`)} ${typeof value === "number" ? formatNumber(value) : value}`,
  );
  return entry([`${name}:`, ...commaPieces([...texts, ...(shared ? ["shared"] : [])])]);
}

function routeLines(route: Route<string>): string[] {
  const { part, order, demand, batch, machines, unordered, eligible, hours, alternates } = route;
  const stops = machines
    .map((machine, step) => {
      const choice = [machine, ...(eligible?.[step] ?? [])].join(" or ");
      return hours ? `${choice} (${formatNumber(Number(hours[step].toPrecision(4)))} h)` : choice;
    })
    .filter((stop, step, all) => hours || stop !== all[step - 1]);
  const shown = stops.length > MOST_STOPS ? [...stops.slice(0, MOST_STOPS), "..."] : stops;
  const facts = [
    part,
    ...(order === undefined || order === part ? [] : [`order ${order}`]),
    `demand ${formatNumber(demand)}`,
    ...(batch === undefined ? [] : [`batch ${formatNumber(batch)}`]),
    ...(alternates ? [plural(alternates.length, "alternate routing")] : []),
  ];
  const pieces = unordered
    ? commaPieces(shown)
    : shown.map((machine, step) => (step > 0 ? `> ${machine}` : machine));
  return entry([...`${facts.join(", ")}:`.split(" "), ...pieces]);
}

function bullets(sentences: readonly string[]): string[] {
  return sentences.flatMap((sentence) => labelled("  -", 4, sentence.split(" ")));
}

/** How a plant was read, for a person to check against the file. */
export function inspectionText(inspection: Inspection): string[] {
  const { counts, machinesTable, demandTable, bomTable, heaviestFlows, doubts = [] } = inspection;
  const { bold } = colours();
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : ["", ...wrap(title).map(bold), ...lines];
  const parts =
    counts.parts > 0 ? [plural(counts.parts, "part"), plural(counts.routes, "route")] : [];
  const figures = [plural(counts.machines, "machine"), ...parts, plural(counts.moves, "move")];
  const flowWidth = Math.max(0, ...heaviestFlows.map(({ flow }) => formatNumber(flow).length));
  const flows = heaviestFlows.flatMap(({ from, to, flow }) =>
    labelled(formatNumber(flow).padStart(flowWidth + 2), Math.min(flowWidth, 30) + 4, [
      from,
      `> ${to}`,
    ]),
  );
  const unread = inspection.splittable
    ? ["The files hold counts, types or alternatives, which only --split reads."]
    : [];
  return [
    ...[inspection, ...(inspection.otherFiles ?? [])].flatMap((file) =>
      section(file.name, fileLines(file, file.shape)),
    ),
    ...(demandTable ? section(`${demandTable.name} (demand)`, fileLines(demandTable)) : []),
    ...(bomTable ? section(`${bomTable.name} (bill of materials)`, fileLines(bomTable)) : []),
    ...(machinesTable ? section(`${machinesTable.name} (machines)`, fileLines(machinesTable)) : []),
    ...section(figures.join(", "), nameList("machines", inspection.machines)),
    ...section("First machines, as read", (inspection.machineFacts ?? []).flatMap(machineLines)),
    ...section("First routes, as read", inspection.routes.flatMap(routeLines)),
    ...section("Heaviest flows", flows),
    ...section("Choices made", bullets([...inspection.notes, ...unread])),
    ...section(
      "Check these",
      bullets(inspection.warnings.filter((text) => !doubts.includes(text))),
    ),
    ...section("The reading is in doubt", bullets(doubts)),
  ].slice(1);
}
