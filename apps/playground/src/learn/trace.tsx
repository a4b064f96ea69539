import { extent } from "d3-array";
import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { capitalise } from "../ui/fields.js";
import { position, recording } from "./recording.js";

interface Props {
  readonly measure: "energy" | "temperature" | "saturation";
  readonly about: string;
  format(value: number): string;
}

/** One measure over the steps of a run, drawn in full up to the step on show. */
export function Trace({ measure, about, format }: Props): JSX.Element {
  const values = recording.value.frames.map((frame) => frame[measure]);
  const at = position.value;
  const [least = 0, most = 1] = measure === "saturation" ? [] : extent(values);
  const x = scaleLinear([0, Math.max(1, values.length - 1)], [0, 100]);
  const y = scaleLinear([measure === "temperature" ? 0 : least, most], [100, 0]);
  const points = values.map((value, step) => `${x(step)},${y(value)}`);
  const [bottom, top] = y.domain();
  return (
    <figure class="trace">
      <figcaption>
        <b>{capitalise(measure)}</b>
        <b class="value">{format(values[at])}</b>
        <span>{about}</span>
      </figcaption>
      <div class="trace-scale" aria-hidden="true">
        <span>{format(top)}</span>
        <span>{format(bottom)}</span>
      </div>
      <div class="trace-plot">
        <svg
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          role="img"
          aria-label={`The ${measure} by step`}
        >
          <polyline class="ahead" points={points.join(" ")} />
          <polyline points={points.slice(0, at + 1).join(" ")} />
        </svg>
        <i style={{ left: `${x(at)}%`, top: `${y(values[at])}%` }} />
      </div>
    </figure>
  );
}
