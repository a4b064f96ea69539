import { cellColour } from "@cell/report/internal";
import { extent, range } from "d3-array";
import { scaleLinear, scaleLog } from "d3-scale";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { theme } from "../state/theme.js";
import { formatAmount, formatSeconds } from "../ui/format.js";
import { lanes, lowerBound as provedBound } from "./racing.js";

const HEIGHT = 340;
const MARGIN = { top: 28, right: 18, bottom: 28, left: 68 };
/** A browser's clock is no finer. */
const LEAST_SECONDS = 1e-4;
/** Shapes tell the lanes apart where colour does not. */
const MARKS: readonly string[] = [
  "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
  "M-4.5-4.5h9v9h-9z",
  "M0-6l6 10h-12z",
  "M0-6l6 6-6 6-6-6z",
  "M0 6l6-10h-12z",
];

export function LaneKey({ solver, place }: { solver: string; place: number }): JSX.Element {
  return (
    <span class="lane-key">
      <svg width={14} height={14} viewBox="-7 -7 14 14" aria-hidden="true">
        <path d={MARKS[place % MARKS.length]} fill={cellColour(place, theme.value)} />
      </svg>
      {solver}
    </span>
  );
}

/** Each solver's best layout against its time, above the optimum. */
export function RaceChart(): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  const all = lanes.value;
  const lowerBound = provedBound.value;
  const finds = all.flatMap((lane) => lane.finds);
  const times = finds.map(({ seconds }) => Math.max(LEAST_SECONDS, seconds));
  const [first = 1e-3, last = 1] = extent(times);
  const decades = range(Math.floor(Math.log10(first)), Math.log10(2 * last)).map((it) => 10 ** it);
  const [least = 0, most = 1] = extent([
    ...finds.map(({ intercell }) => intercell),
    ...(lowerBound ? [lowerBound.value] : []),
  ]);
  const room = (most - least || most / 20 || 1) / 10;
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x = scaleLog([decades[0], 2 * last], [left, right]).clamp(true);
  const y = scaleLinear(
    [Math.max(0, least - room), Math.max(most + room / 2, least + 9 * room)],
    [bottom, MARGIN.top],
  );
  return (
    <div ref={box} class="race">
      {width > 0 && finds.length > 0 && (
        <svg
          width={width}
          height={HEIGHT}
          role="img"
          aria-label="Intercell moves against time, for each solver"
        >
          <text y={12}>Intercell moves</text>
          {y.ticks(5).map((tick) => (
            <g key={tick} transform={`translate(0 ${y(tick)})`}>
              <path class="grid" d={`M${left} 0H${right}`} />
              <text x={left - 8} y={4} text-anchor="end">
                {formatAmount(tick)}
              </text>
            </g>
          ))}
          {decades.map((tick) => (
            <g key={tick} transform={`translate(${x(tick)} 0)`}>
              <path class="grid" d={`M0 ${MARGIN.top}V${bottom}`} />
              <text y={HEIGHT - 8} text-anchor="middle">
                {formatSeconds(tick)}
              </text>
            </g>
          ))}
          {lowerBound && (
            <g class="bound" transform={`translate(0 ${y(lowerBound.value)})`}>
              <path d={`M${left} 0H${right}`} />
              <text x={left + 6} y={lowerBound.value > 0 ? 16 : -6}>
                {lowerBound.optimal ? "Optimum" : "Proved lower bound"}:{" "}
                {formatAmount(lowerBound.value)}
              </text>
            </g>
          )}
          {all.map(({ solver, finds: own }, place) => {
            const best = own.at(-1);
            if (!best) return null;
            const steps = own.map((find) => `H${x(find.seconds)}V${y(find.intercell)}`).join("");
            return (
              <g key={solver} class="lane" style={{ color: cellColour(place, theme.value) }}>
                <path
                  class="line"
                  d={`M${x(own[0].seconds)} ${y(own[0].intercell)}${steps}H${right}`}
                />
                <g transform={`translate(${x(best.seconds)} ${y(best.intercell)})`}>
                  <path class="mark" d={MARKS[place % MARKS.length]} />
                </g>
              </g>
            );
          })}
        </svg>
      )}
      <div class="row legend">
        {all.map(({ solver }, place) => (
          <LaneKey key={solver} solver={solver} place={place} />
        ))}
      </div>
    </div>
  );
}
