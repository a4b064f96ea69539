import { formatNumber } from "@cell/model/internal";
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { files, settings } from "../state/derived.js";
import { view } from "../state/route.js";
import { EXAMPLES } from "../study/examples.js";
import { ExamplePicker } from "../ui/example-picker.js";
import { Card, Fold, Tabs } from "../ui/layout.js";
import { networkPlant, racePlant } from "./choices.js";
import { NetworkForm } from "./network-form.js";
import { NetworkView } from "./network-view.js";
import { RaceForm, RaceView } from "./race-view.js";

const TABS = [
  ["networks", "Watch a network"],
  ["race", "Race the solvers"],
] as const;

function chosenPlant(): Signal<string> {
  return view.value === "race" ? racePlant : networkPlant;
}

export function LearnSidebar(): JSX.Element {
  const chosen = chosenPlant();
  const choose = (id: string): void => {
    chosen.value = id;
  };
  const example = EXAMPLES.find(({ id }) => id === chosen.value);
  const about = example?.about ?? files.value.plant?.name;
  const max = example?.max ?? settings.value.rules.max;
  return (
    <div class="sidebar-body">
      <Fold title="Plant" open>
        <ExamplePicker legend="Run on" chosen={chosen.value} onPick={({ id }) => choose(id)}>
          <button type="button" class="chip" aria-pressed={!example} onClick={() => choose("")}>
            Your study
          </button>
        </ExamplePicker>
        {about && (
          <p class="help">
            {about}. Cells hold up to {formatNumber(max)}.
          </p>
        )}
      </Fold>
      {view.value === "race" ? <RaceForm /> : <NetworkForm />}
    </div>
  );
}

export function LearnView(): JSX.Element {
  const Shown = view.value === "race" ? RaceView : NetworkView;
  return (
    <>
      <h2 class="unseen">Learn</h2>
      <Tabs tabs={TABS} />
      {files.value.plant || chosenPlant().value ? (
        <Shown />
      ) : (
        <Card
          title="There is no plant yet"
          lead="Choose an example, or drop your own routings here."
        />
      )}
    </>
  );
}
