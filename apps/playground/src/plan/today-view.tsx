import { formatShare, machinesToMove } from "@cell/analysis/internal";
import type { CurrentLayout, Result } from "@cell/model";
import { plural } from "@cell/model/internal";
import { Upload } from "lucide-preact";
import type { JSX } from "preact";
import { ask } from "../engine/client.js";
import { result, shown } from "../state/derived.js";
import { takeFiles } from "../state/opening.js";
import { FileButton } from "../ui/buttons.js";
import { formatAmount, formatChange } from "../ui/format.js";
import { Card, Table } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { useAnswer } from "../ui/use-answer.js";
import { FlowPicture } from "./flow-picture.js";

function comparison(found: Result, today: CurrentLayout): string[][] {
  const row = (label: string, of: (layout: Result | CurrentLayout) => number): string[] => [
    label,
    formatAmount(of(today)),
    formatAmount(of(found)),
    formatChange(of(found) - of(today)),
  ];
  const inside = ({ moves }: Result | CurrentLayout): string =>
    formatShare(moves.intracell / (moves.total || 1));
  return [
    row("Intercell moves", ({ moves }) => moves.intercell),
    row("Moves inside cells", ({ moves }) => moves.intracell),
    ["Flow inside cells", inside(today), inside(found), ""],
    row("Cost", ({ cost }) => cost),
    row("Cells", ({ cells }) => cells.filter((cell) => !("idle" in cell)).length),
    row("Broken rules", ({ violations }) => violations.length),
  ];
}

export function TodayView(): JSX.Element | null {
  const steps = useAnswer(() => shown.value && ask("listSteps", shown.value)) ?? [];
  const found = result.value;
  if (!found) return null;
  const today = found.current;
  if (!today) {
    return (
      <div data-file="machines">
        <Card
          title="Compare with today's layout"
          lead="Add a machines table that says which cell each machine is in now. You then see the saving, and the shortest list of machines to move."
          tools={
            <FileButton
              icon={Upload}
              look="plain"
              label="Add a machines table"
              text="Add a machines table"
              onFiles={(files) => takeFiles("machines", files)}
            />
          }
        >
          <pre>{"machine,cell\nSaw,Cutting\nLathe,Turning"}</pre>
        </Card>
      </div>
    );
  }
  return (
    <>
      <Card title="Today and proposed">
        <FlowPicture today="beside" />
      </Card>
      <div class="columns">
        <Card title="What changes">
          <Table
            label="What changes"
            head={["Measure", "Today", "Proposed", "Change"]}
            figures={[1, 2, 3]}
            rows={comparison(found, today)}
          />
          {today.violations.length > 0 && (
            <Notice tone="warning">
              Today: {today.violations.slice(0, 5).map(({ message }) => `${message} `)}
            </Notice>
          )}
        </Card>
        <Card title={`${plural(machinesToMove(found).length, "machine")} to move`}>
          {steps.length > 0 && (
            <Table
              label="Order of work"
              head={["Step", "What to do", "Saves", "So far"]}
              figures={[0, 2, 3]}
              rows={steps.map(({ words, saved, savedSoFar }, place) => [
                place + 1,
                <span key="words" class="prose">
                  {words}
                </span>,
                formatAmount(saved),
                formatAmount(savedSoFar),
              ])}
            />
          )}
        </Card>
      </div>
    </>
  );
}
