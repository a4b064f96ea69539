import {
  formatField,
  sweepColumns,
  sweepFinding,
  sweptLimit,
  sweptValue,
} from "@cell/analysis/internal";
import { formatNumber } from "@cell/model/internal";
import type { SweepRow } from "@cell/planner";
import { REPORT_FORMATS } from "@cell/report";
import { computed, type ReadonlySignal } from "@preact/signals";
import { range, ticks } from "d3-array";
import { ChartSpline, Download, Square } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ask } from "../engine/client.js";
import { result, settings } from "../state/derived.js";
import { downloadCurve } from "../state/downloads.js";
import { study } from "../state/history.js";
import { liveCurve, solveWith, sweepLimit } from "../state/solving.js";
import { theme } from "../state/theme.js";
import { fail, stop } from "../state/work.js";
import type { Limit } from "../study/study.js";
import { TextButton } from "../ui/buttons.js";
import { type Choices, SelectField, TextField } from "../ui/fields.js";
import { Card, Table } from "../ui/layout.js";
import { FailureNotice } from "../ui/notice.js";
import { Picture } from "../ui/picture.js";
import { useAnswer } from "../ui/use-answer.js";

const MOST_VALUES = 200;

const LIMITS: Choices<Limit> = [
  ["max", "The largest cell"],
  ["relocate", "The machines to move"],
  ["budget", "The budget"],
  ["buy", "The machines to buy"],
];

const curve: ReadonlySignal<readonly SweepRow[]> = computed(
  () => liveCurve.value ?? study.value.curve,
);

/** Round values about the present one. */
function usualValues(limit: Limit): number[] {
  const { max } = settings.value.rules;
  if (limit === "relocate") return range(9);
  if (limit === "buy") return range(4);
  if (limit === "budget") return ticks(0, result.value?.spent || 1e5, 6);
  const round = ticks(0.4 * max, 1.6 * max, 8);
  return [
    ...new Set([...(Number.isInteger(max) ? round.filter(Number.isInteger) : round), max]),
  ].sort((one, other) => one - other);
}

function trace(limit: Limit, text: string): void {
  const values = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  if (values.length > 0 && values.length <= MOST_VALUES && values.every((value) => value >= 0)) {
    sweepLimit(limit, values);
  } else
    fail(`Give 1 to ${MOST_VALUES} numbers from 0, with commas between them: 4, 6, 8.`, "curve");
}

function Choice({ limit, row }: { limit: Limit; row: SweepRow }): JSX.Element {
  const value = sweptValue(row);
  if (row.failure) {
    const { kind, message } = row.failure;
    return <span title={message}>{kind === "impossible" ? "Impossible" : "None found"}</span>;
  }
  if (value === settings.value.rules[limit]) return <span class="badge neutral">Your limit</span>;
  return (
    <button
      type="button"
      class="chip"
      onClick={() => solveWith({ [limit]: value, ...(limit === "buy" && { split: true }) })}
    >
      Solve at {formatNumber(value)}
    </button>
  );
}

function CurveTable({ rows }: { rows: readonly SweepRow[] }): JSX.Element {
  const columns = sweepColumns(rows).filter(({ minor }) => !minor);
  const { key } = sweptLimit(rows);
  return (
    <Table
      label="Values tried"
      head={[...columns.map(({ header }) => header), "Choice"]}
      figures={range(columns.findIndex(({ header }) => header === "Status"))}
      rows={rows.map((row) => [
        ...columns.map(({ value }) => formatField(value(row))),
        <Choice key="choice" limit={key} row={row} />,
      ])}
    />
  );
}

export function CurvesView(): JSX.Element {
  const rows = curve.value;
  const [limit, setLimit] = useState<Limit>(rows.length > 0 ? sweptLimit(rows).key : "max");
  const [given, setGiven] = useState("");
  const busy = liveCurve.value !== null;
  const values = given || usualValues(limit).join(", ");
  const finding = rows.length > 0 && !busy ? sweepFinding(rows) : null;
  const svg = useAnswer(() =>
    curve.value.length > 0 ? ask("drawCurve", { rows: curve.value, theme: theme.value }) : null,
  );
  const downloads = REPORT_FORMATS.map((format) => (
    <TextButton
      key={format}
      look="quiet"
      icon={Download}
      label={format.toUpperCase()}
      onClick={() => downloadCurve(format)}
    />
  ));
  return (
    <Card
      title="What a looser limit buys"
      lead={
        finding
          ? [finding.headline, ...finding.details].join(" ")
          : "Each value is solved under the other rules as they are. Where the curve flattens, more saves little."
      }
      tools={finding && downloads}
    >
      <div class="row bottom">
        <SelectField
          label="Limit to vary"
          value={limit}
          choices={LIMITS}
          onChange={(next) => {
            setLimit(next);
            setGiven("");
          }}
        />
        <TextField label="Values to try" value={values} onChange={setGiven} />
        <TextButton
          look={busy ? "plain" : "primary"}
          icon={busy ? Square : ChartSpline}
          label={busy ? "Stop the curve" : "Draw the curve"}
          onClick={() => (busy ? stop() : trace(limit, values))}
        />
      </div>
      <FailureNotice cause="curve" />
      {(busy || rows.length > 0) && <Picture label="Curve" svg={svg} />}
      {rows.length > 0 && <CurveTable rows={rows} />}
    </Card>
  );
}
