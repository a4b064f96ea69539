import { Play, SlidersHorizontal, Square } from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { files } from "../state/derived.js";
import { study } from "../state/history.js";
import { attempt, openExample } from "../state/opening.js";
import { view } from "../state/route.js";
import { solve } from "../state/solving.js";
import { activity, stop } from "../state/work.js";
import { TextButton } from "../ui/buttons.js";
import { ExamplePicker } from "../ui/example-picker.js";
import { Fold, Tabs } from "../ui/layout.js";
import { CellsView } from "./cells-view.js";
import { CurvesView } from "./curves-view.js";
import { ExportView } from "./export-view.js";
import { FileSlots } from "./file-slots.js";
import { FloorView } from "./floor-view.js";
import { LoadsView } from "./loads-view.js";
import { ReadingView } from "./reading-view.js";
import { RulesForm } from "./rules-form.js";
import { SearchForm } from "./search-form.js";
import { Summary } from "./summary.js";
import { TodayView } from "./today-view.js";
import { Welcome } from "./welcome.js";

const TABS = [
  ["cells", "Cells"],
  ["today", "Today"],
  ["loads", "Load"],
  ["sizes", "Curves"],
  ["floor", "Floor"],
  ["data", "Data"],
  ["export", "Export"],
] as const;

/** One button for both jobs, so that the focus stays on it. */
function SolveButton(): JSX.Element {
  const busy = activity.value !== null;
  const pinned = study.value.pins.some(({ cell }) => cell !== null);
  const off = !busy && !files.value.plant;
  // Pressing Solve leaves a field, whose change may start a search: the click must not stop that.
  const pressedIdle = useRef(false);
  const press = (): void => {
    pressedIdle.current = !busy;
  };
  const click = ({ detail }: MouseEvent): void => {
    if (!busy && !off) solve();
    else if (detail === 0 || !pressedIdle.current) stop();
  };
  return (
    <div class="solve-bar">
      <TextButton
        icon={SlidersHorizontal}
        label="Settings"
        onClick={() => document.querySelector(".sidebar-body")?.scrollIntoView()}
      />
      <button
        type="button"
        class={`button ${busy ? "plain" : "primary"}`}
        aria-disabled={off}
        onPointerDown={press}
        onClick={click}
      >
        {busy ? <Square size={14} /> : <Play size={14} />}
        {busy ? "Stop" : pinned ? "Solve around the pins" : "Solve"}
      </button>
    </div>
  );
}

export function PlanSidebar(): JSX.Element {
  return (
    <>
      <div class="sidebar-body">
        <Fold title="Plant" open>
          <FileSlots />
          <ExamplePicker legend="Examples" chosen={study.value.example} onPick={openExample} />
        </Fold>
        <RulesForm />
        <SearchForm />
      </div>
      <SolveButton />
    </>
  );
}

const VIEWS: Readonly<Record<string, () => JSX.Element | null>> = {
  cells: CellsView,
  today: TodayView,
  loads: LoadsView,
  sizes: CurvesView,
  floor: FloorView,
  data: ReadingView,
  export: ExportView,
};

export function PlanView(): JSX.Element {
  if (!files.value.plant && activity.value === null) {
    return (
      <>
        {attempt.value ? <h2 class="unseen">Data</h2> : <Welcome />}
        <ReadingView />
      </>
    );
  }
  const Shown = VIEWS[view.value];
  return (
    <>
      <Summary />
      <Tabs tabs={TABS} />
      <Shown />
    </>
  );
}
