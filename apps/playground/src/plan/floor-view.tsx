import { describeTravel } from "@cell/analysis/internal";
import type { Hall } from "@cell/model";
import { Download, LayoutDashboard, Square } from "lucide-preact";
import type { JSX } from "preact";
import { ask } from "../engine/client.js";
import { result, settings, shown } from "../state/derived.js";
import { downloadResult } from "../state/downloads.js";
import { placeCells, setSearch } from "../state/solving.js";
import { theme } from "../state/theme.js";
import { activity, stop } from "../state/work.js";
import { TextButton } from "../ui/buttons.js";
import { NumberField } from "../ui/fields.js";
import { Card } from "../ui/layout.js";
import { FailureNotice, Notice } from "../ui/notice.js";
import { Picture } from "../ui/picture.js";
import { useAnswer } from "../ui/use-answer.js";

const FIELDS: readonly (readonly [keyof Hall, string, string?])[] = [
  ["width", "Hall width"],
  ["depth", "Hall depth"],
  ["aisle", "Aisle", "0"],
  ["aspect", "Longest machine, in widths", "3"],
];

export function FloorView(): JSX.Element | null {
  const svg = useAnswer(
    () => shown.value && ask("drawFloor", { ...shown.value, theme: theme.value }),
  );
  const found = result.value;
  if (!found) return null;
  const busy = activity.value === "placing";
  const lead = found.floor
    ? `${describeTravel(found)} It is a fresh plan, which does not weigh the cost of moving.`
    : `${describeTravel(found) ?? ""} Give the hall, and the cells are placed in it for the least travel. A machine's size is its area.`;
  return (
    <Card
      title="Where it all stands"
      lead={lead}
      tools={
        found.floor && (
          <TextButton
            look="quiet"
            icon={Download}
            label="DXF"
            onClick={() => downloadResult("dxf")}
          />
        )
      }
    >
      <div class="choices bottom">
        {FIELDS.map(([side, label, usual]) => (
          <NumberField
            key={side}
            label={label}
            value={settings.value.hall?.[side] ?? null}
            placeholder={usual}
            onChange={(value) =>
              setSearch(({ hall }) => ({ hall: { ...hall, [side]: value ?? undefined } }))
            }
          />
        ))}
        <TextButton
          look={busy ? "plain" : "primary"}
          icon={busy ? Square : LayoutDashboard}
          label={busy ? "Stop the plan" : "Draw the plan"}
          onClick={busy ? stop : placeCells}
        />
      </div>
      <FailureNotice cause="floor" />
      {found.floorFailure && <Notice tone="warning">{found.floorFailure}</Notice>}
      {svg && <Picture label="Floor plan" svg={svg} />}
    </Card>
  );
}
