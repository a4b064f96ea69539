import { formatShare } from "@cell/analysis";
import { type CurrentLayout, plural, type Result } from "@cell/model";
import { Upload } from "lucide-preact";
import type { JSX } from "preact";
import { result } from "../state/derived.js";
import { takeFile } from "../state/opening.js";
import { FileButton } from "../ui/buttons.js";
import { formatAmount, formatChange } from "../ui/format.js";
import { Card, Table } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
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
    row("Cells", ({ cells }) => cells.length),
    row("Broken rules", ({ violations }) => violations.length),
  ];
}

export function TodayView(): JSX.Element | null {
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
              onFile={(file) => takeFile("machines", file)}
            />
          }
        >
          <pre>{"machine,cell\nSaw,Cutting\nLathe,Turning"}</pre>
        </Card>
      </div>
    );
  }
  const moves = today.relocations.map(({ machine, from, to }) => [
    machine,
    from ?? "no cell",
    to ?? "no cell",
  ]);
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
        <Card title={`${plural(moves.length, "machine")} to move`}>
          {moves.length > 0 && (
            <Table label="Machines to move" head={["Machine", "From", "To"]} rows={moves} />
          )}
        </Card>
      </div>
    </>
  );
}
