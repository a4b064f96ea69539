import { cellTitle, formatShare } from "@cell/analysis/internal";
import { listNames } from "@cell/model/internal";
import type { JSX } from "preact";
import { ask } from "../engine/client.js";
import { result, shown } from "../state/derived.js";
import { theme } from "../state/theme.js";
import { formatAmount } from "../ui/format.js";
import { Card, Table } from "../ui/layout.js";
import { Picture } from "../ui/picture.js";
import { useAnswer } from "../ui/use-answer.js";
import { SplitSwitch } from "./change-forms.js";

const MOST_PARTS = 200;

export function LoadsView(): JSX.Element {
  const loads = useAnswer(() =>
    shown.value?.result.loads ? ask("describeLoads", { ...shown.value, theme: theme.value }) : null,
  );
  if (!result.value?.loads) {
    return (
      <Card
        title="Can the cells carry the load?"
        lead="Where a work centre has several like machines, they can stand in different cells, each within its capacity. Give the machines table a count or a type, and the routings their times."
      >
        <SplitSwitch />
      </Card>
    );
  }
  const parts = (loads?.parts ?? []).slice(0, MOST_PARTS);
  return (
    <>
      <Card title="Load against capacity" lead={loads?.sentences.join(" ")}>
        <Picture label="Load against capacity" svg={loads?.svg ?? null} />
      </Card>
      <Card
        title="Where each part is made"
        lead={
          parts.length === MOST_PARTS &&
          `These are the ${MOST_PARTS} with the most demand. The workbook has them all.`
        }
      >
        <Table
          label="Parts"
          head={["Part", "Cell", "Demand", "Made in one cell", "Overflow", "Overflows to"]}
          figures={[2, 3, 4]}
          rows={parts.map(({ name, home, demand, inOneCell, overflow, elsewhere }) => [
            name,
            home === null ? "none" : cellTitle(home),
            formatAmount(demand),
            formatAmount(inOneCell),
            formatShare(overflow),
            listNames(elsewhere.map(cellTitle), 3),
          ])}
        />
      </Card>
    </>
  );
}
