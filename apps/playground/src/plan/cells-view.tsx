import { summariseReading } from "@cell/io";
import type { JSX } from "preact";
import { plant, result } from "../state/derived.js";
import { study } from "../state/history.js";
import { activity } from "../state/work.js";
import { Notice } from "../ui/notice.js";
import { CellCards } from "./cell-cards.js";
import { FlowPicture } from "./flow-picture.js";
import { inPageWords } from "./page-words.js";

/** A larger plant's diagram needs the whole width. */
const MOST_BESIDE = 40;
const MOST_WARNINGS = 2;

/** How the user's own files were read, so that a wrong reading does not pass unseen. */
function ReadingNote(): JSX.Element | null {
  const found = plant.value;
  // The doubts stand in the summary above.
  const warnings = (result.value?.warnings ?? found?.warnings ?? []).filter(
    (warning) => !result.value?.doubts?.includes(warning),
  );
  if (!found || (study.value.example !== null && warnings.length === 0)) return null;
  const more = warnings.length - MOST_WARNINGS;
  return (
    <Notice tone={warnings.length > 0 ? "warning" : "info"}>
      {[summariseReading(found.reading), ...warnings.slice(0, MOST_WARNINGS).map(inPageWords)].join(
        " ",
      )}{" "}
      <a href="#data">{more > 0 ? `See ${more} more` : "Check or change this"}</a>
    </Notice>
  );
}

export function CellsView(): JSX.Element {
  const beside = (plant.value?.machines.length ?? 0) <= MOST_BESIDE;
  return (
    <>
      <ReadingNote />
      {plant.value?.splittable && (
        <Notice tone="info">
          The input has like machines or alternatives.{" "}
          <a href="#loads">Divide the work among them</a>
        </Notice>
      )}
      <p class="help" id="cells-help" hidden={!result.value && activity.value === null}>
        Drag a machine to another cell to see what that costs, or pin it and solve again. By
        keyboard: <kbd>Enter</kbd> picks it up and drops it, the arrows choose, <kbd>P</kbd> pins.
      </p>
      <div class="cells-view" data-beside={beside}>
        <CellCards />
        {result.value && (
          <div class="card" inert={activity.value === "solving"}>
            <FlowPicture today="hidden" />
          </div>
        )}
      </div>
    </>
  );
}
