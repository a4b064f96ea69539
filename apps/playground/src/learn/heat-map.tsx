import { PALETTES } from "@cell/report/internal";
import { range } from "d3-array";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Frame } from "../engine/network.js";
import { theme } from "../state/theme.js";
import { isAtEnd, position, recording } from "./recording.js";

/** Beyond these there is no room for names, numbers and a grid. */
const MOST_LABELS = { rows: 60, columns: 24 };

/** One pixel for each neuron, as opaque as it is active. */
function paint(
  canvas: HTMLCanvasElement,
  frame: Frame,
  order: readonly number[],
  colour: string,
): void {
  const { activations, cellCount } = frame;
  const image = new ImageData(canvas.width, canvas.height);
  const rgb = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  for (const [line, row] of order.entries()) {
    for (let column = 0; column < cellCount; column++) {
      const pixel = 4 * (line * canvas.width + column);
      image.data.set(rgb, pixel);
      image.data[pixel + 3] = activations[row * cellCount + column];
    }
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/** The activations, machines by cells. Rows are sorted by the cell that they end in. */
export function HeatMap(): JSX.Element {
  const { rows, frames, ending } = recording.value;
  const frame = frames[position.value];
  const canvas = useRef<HTMLCanvasElement>(null);
  const order = useMemo(
    () =>
      [...rows.keys()].sort((one, other) =>
        ending ? ending.columns[one] - ending.columns[other] : 0,
      ),
    [rows, ending],
  );
  // Repair may open a cell that the network did not have.
  const columns = Math.max(frame.cellCount, ...(ending?.columns.map((column) => column + 1) ?? []));
  const repaired = ending && isAtEnd() ? ending.repaired : [];
  const colour = PALETTES[theme.value].inside;
  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current, frame, order, colour);
  }, [frame, order, colour, columns]);

  const named = rows.length <= MOST_LABELS.rows;
  const numbered = columns <= MOST_LABELS.columns;
  return (
    <figure class="heat" data-named={named} style={{ "--rows": rows.length, "--columns": columns }}>
      <div class="heat-columns" aria-hidden="true">
        {numbered ? (
          range(columns).map((at) => <span key={at}>{at + 1}</span>)
        ) : (
          <span>{columns} cells</span>
        )}
      </div>
      <ol class="heat-rows">
        {named &&
          order.map((row) => (
            <li key={row} title={rows[row]} data-repaired={repaired.includes(row)}>
              {rows[row]}
            </li>
          ))}
      </ol>
      <div class="heat-map">
        <canvas
          ref={canvas}
          width={columns}
          height={rows.length}
          role="img"
          aria-label={`The activations of ${rows.length} machines in ${columns} cells at step ${position.value}`}
        />
        {named && numbered && (
          <svg
            viewBox={`0 0 ${columns} ${rows.length}`}
            preserveAspectRatio="none"
            aria-hidden="true"
          >
            <path
              d={[
                ...range(1, columns).map((x) => `M${x} 0v${rows.length}`),
                ...range(1, rows.length).map((y) => `M0 ${y}h${columns}`),
              ].join("")}
            />
          </svg>
        )}
        {repaired.map((row) => (
          <i
            key={row}
            class="repair"
            title={`Repair moved ${rows[row]} here`}
            style={{ "--row": order.indexOf(row), "--column": ending?.columns[row] }}
          />
        ))}
      </div>
      <figcaption>
        <span>
          off <i class="ramp" /> on
        </span>
        <span>
          <i class="repair-key" /> where repair put it
        </span>
        <span>Columns are cells</span>
      </figcaption>
    </figure>
  );
}
