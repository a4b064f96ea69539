import { formatGap, formatShare } from "@cell/analysis";
import { formatNumber } from "@cell/model";
import type { SweepRow } from "@cell/planner";
import { REPORT_FORMATS } from "@cell/report";
import { computed, type ReadonlySignal } from "@preact/signals";
import { ticks } from "d3-array";
import { ChartSpline, Download, Square } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { ask } from "../engine/client.js";
import { settings } from "../state/derived.js";
import { downloadCurve } from "../state/downloads.js";
import { study } from "../state/history.js";
import { adoptSize, liveCurve, sweepSizes } from "../state/solving.js";
import { theme } from "../state/theme.js";
import { fail, stop } from "../state/work.js";
import { TextButton } from "../ui/buttons.js";
import { TextField } from "../ui/fields.js";
import { formatAmount } from "../ui/format.js";
import { Card, Table } from "../ui/layout.js";
import { FailureNotice } from "../ui/notice.js";
import { Picture } from "../ui/picture.js";
import { useAnswer } from "../ui/use-answer.js";

const MOST_SIZES = 200;

const curve: ReadonlySignal<readonly SweepRow[]> = computed(
  () => liveCurve.value ?? study.value.curve,
);

/** Round sizes about the present maximum. */
function usualSizes(max: number): number[] {
  const round = ticks(0.4 * max, 1.6 * max, 8);
  return [
    ...new Set([...(Number.isInteger(max) ? round.filter(Number.isInteger) : round), max]),
  ].sort((one, other) => one - other);
}

function trace(text: string): void {
  const sizes = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  if (sizes.length > 0 && sizes.length <= MOST_SIZES && sizes.every((size) => size > 0))
    sweepSizes(sizes);
  else fail(`Give 1 to ${MOST_SIZES} sizes above 0, with commas between them: 4, 6, 8.`, "curve");
}

function rowOf({ max, result, failure }: SweepRow): ComponentChildren[] {
  const size = formatNumber(max);
  if (!result) {
    const why = (
      <span title={failure?.message}>
        {failure?.kind === "impossible" ? "Impossible" : "None found"}
      </span>
    );
    return [size, "", "", "", why, ""];
  }
  const { cells, moves, status, bound } = result;
  const gap = formatGap(moves.intercell, bound?.intercell ?? null);
  const use = (
    <button type="button" class="chip" onClick={() => adoptSize(max)}>
      Solve at {size}
    </button>
  );
  return [
    size,
    cells.length,
    formatAmount(moves.intercell),
    formatShare(moves.intracell / (moves.total || 1)),
    status === "optimal" ? "Optimal" : gap ? `Within ${gap}` : "Not proved",
    max === settings.value.rules.max ? <span class="badge neutral">Your limit</span> : use,
  ];
}

export function SizesView(): JSX.Element {
  const [given, setGiven] = useState("");
  const rows = curve.value;
  const busy = liveCurve.value !== null;
  const sizes = given || usualSizes(settings.value.rules.max).join(", ");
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
      title="What a larger cell buys"
      lead="Each size is solved under the other rules as they are. Where the curve flattens, larger cells save little."
      tools={rows.length > 0 && !busy && downloads}
    >
      <div class="row bottom">
        <TextField label="Sizes to try" value={sizes} onChange={setGiven} />
        <TextButton
          look={busy ? "plain" : "primary"}
          icon={busy ? Square : ChartSpline}
          label={busy ? "Stop the curve" : "Draw the curve"}
          onClick={() => (busy ? stop() : trace(sizes))}
        />
      </div>
      <FailureNotice cause="curve" />
      {(busy || rows.length > 0) && <Picture label="Curve over cell sizes" svg={svg} />}
      {rows.length > 0 && (
        <Table
          label="Sizes"
          head={["Largest cell", "Cells", "Intercell moves", "Flow inside", "Proof", "Choice"]}
          figures={[0, 1, 2, 3]}
          rows={rows.map(rowOf)}
        />
      )}
    </Card>
  );
}
