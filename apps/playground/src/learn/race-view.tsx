import { formatGap } from "@cell/analysis/internal";
import { Flag, Square } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Lane } from "../engine/race.js";
import { TextButton } from "../ui/buttons.js";
import { NumberField } from "../ui/fields.js";
import { formatAmount, formatSeconds } from "../ui/format.js";
import { Card, Fold, Table } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { raceSeconds } from "./choices.js";
import { SeedField } from "./network-form.js";
import { LaneKey, RaceChart } from "./race-chart.js";
import {
  keepRacing,
  lanes,
  lowerBound as provedBound,
  raceError,
  racing,
  toggleRace,
} from "./racing.js";

export function RaceForm(): JSX.Element {
  const set = (seconds: number | null): void => {
    raceSeconds.value = seconds ?? 1;
  };
  return (
    <Fold title="Race" open>
      <div class="pair">
        <NumberField
          label="Seconds each"
          value={raceSeconds.value}
          placeholder="1"
          onChange={set}
        />
        <SeedField />
      </div>
      <p class="help">
        Tabu search and annealing are run again and again, each time with twice the effort, up to
        about this long. A network has a layout only at its end. The dashed line is a proved lower
        bound: where a layout meets it, that is the optimum.
      </p>
    </Fold>
  );
}

function rowOf({ solver, finds, done }: Lane, place: number): ComponentChildren[] {
  const key = <LaneKey solver={solver} place={place} />;
  const best = finds.at(-1);
  if (!best) return [key, done || !racing.value ? "no layout" : "running…", "", ""];
  const lowerBound = provedBound.value;
  const gap =
    lowerBound && best.intercell <= lowerBound.value
      ? "optimal"
      : formatGap(best.intercell, lowerBound?.value ?? null);
  return [key, formatAmount(best.intercell), gap ?? "", formatSeconds(best.seconds)];
}

export function RaceView(): JSX.Element {
  useLayoutEffect(keepRacing, []);
  const all = lanes.value;
  const lowerBound = provedBound.value;
  const busy = racing.value;
  return (
    <Card
      title="Quality against time"
      lead="The solvers take turns on one thread of this machine, with the same plant. Each line shows the best layout that its solver can give in that much time, so lower and further left is better. Each mark on the time axis is ten times the last."
      tools={
        <TextButton
          look={busy ? "plain" : "primary"}
          icon={busy ? Square : Flag}
          label={busy ? "Stop the race" : "Race again"}
          onClick={toggleRace}
        />
      }
    >
      {raceError.value && <Notice tone="error">{raceError.value}</Notice>}
      <RaceChart />
      {all.length > 0 && (
        <Table
          label="Standings"
          head={[
            "Solver",
            "Intercell moves",
            lowerBound?.optimal ? "Above the optimum" : "Above the lower bound",
            "Found after",
          ]}
          figures={[1, 2, 3]}
          rows={all.map(rowOf)}
        />
      )}
      {!busy && all.length > 0 && !lowerBound?.optimal && (
        <Notice tone="info">
          No solver has met a proved lower bound, so the optimum may lie below them all. Allow more
          seconds, or choose a smaller plant.
        </Notice>
      )}
    </Card>
  );
}
