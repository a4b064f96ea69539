import { formatNumber, listNames, plural } from "@cell/model/internal";
import { Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton, TextButton } from "../ui/buttons.js";
import { formatAmount } from "../ui/format.js";
import { Card } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { network } from "./choices.js";
import { HeatMap } from "./heat-map.js";
import {
  isAtEnd,
  keepPlaying,
  keepRecording,
  playing,
  position,
  recording,
  seek,
  togglePlay,
} from "./recording.js";
import { Trace } from "./trace.js";

const LESSONS = {
  pmfa: {
    title: "Potts mean field annealing",
    lead: "Each row is a machine, and its shades are the odds that it belongs to each cell. While the network is hot, every cell is as likely as the next. As it cools, machines that trade many parts pull each other into one cell, and the rows freeze, the busiest first.",
    energy: "Flow kept inside lowers it, and crowded cells raise it.",
    temperature: "It falls by one factor each step.",
  },
  hopfield: {
    title: "The Hopfield network",
    lead: "Each square is a neuron that says “this machine is in this cell”. All start half on, then slide down the energy. Nothing ties a row to one cell except a penalty, which is raised step by step until each row has a single neuron on.",
    energy: "Raising a penalty changes the landscape, so it may climb.",
    temperature: "It stays fixed: the penalties rise instead.",
  },
} as const;

function Transport(): JSX.Element {
  const last = Math.max(0, recording.value.frames.length - 1);
  const at = position.value;
  return (
    <div class="transport">
      <TextButton
        look="primary"
        icon={playing.value ? Pause : Play}
        label={playing.value ? "Pause" : "Play"}
        onClick={togglePlay}
      />
      <IconButton icon={SkipBack} label="To the start" off={at === 0} onClick={() => seek(0)} />
      <IconButton icon={StepBack} label="Step back" off={at === 0} onClick={() => seek(at - 1)} />
      <IconButton
        icon={StepForward}
        label="Step forward"
        off={at === last}
        onClick={() => seek(at + 1)}
      />
      <IconButton
        icon={SkipForward}
        label="To the end"
        off={at === last}
        onClick={() => seek(last)}
      />
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={at}
        onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
      />
      <span class="step">
        Step {at} of {last}
        {recording.value.ending || recording.value.error ? "" : "…"}
      </span>
    </div>
  );
}

function Outcome(): JSX.Element | null {
  const { rows, ending } = recording.value;
  if (!ending || !isAtEnd()) return null;
  const { repaired, intercell, cut } = ending;
  const names = listNames(repaired.map((row) => rows[row]));
  return (
    <Notice tone="info">
      {cut && "The recording was full, so the network was stopped early. "}
      {repaired.length > 0
        ? `The network's own answer broke a rule, so repair moved ${plural(repaired.length, "machine")}: ${names}. `
        : "The network's own answer keeps every rule, so repair moved nothing. "}
      The layout has {formatAmount(intercell)} intercell moves.
    </Notice>
  );
}

export function NetworkView(): JSX.Element {
  useLayoutEffect(keepRecording, []);
  useLayoutEffect(keepPlaying, []);
  const lesson = LESSONS[network.value];
  const { frames, error } = recording.value;
  const short = (value: number): string => formatNumber(Number(value.toPrecision(3)));
  return (
    <Card title={lesson.title} lead={lesson.lead}>
      {error && <Notice tone="error">{error}</Notice>}
      {frames.length > 0 && (
        <>
          <Transport />
          <div class="stage">
            <HeatMap />
            <div class="stack">
              <Trace measure="energy" about={lesson.energy} format={short} />
              <Trace measure="temperature" about={lesson.temperature} format={short} />
              <Trace
                measure="saturation"
                about="0 is undecided, and 1 is every neuron on or off."
                format={(value) => value.toFixed(2)}
              />
              <div role="status">
                <Outcome />
              </div>
            </div>
          </div>
        </>
      )}
    </Card>
  );
}
