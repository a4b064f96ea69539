import type { Result } from "@cell/model";
import {
  Braces,
  Check,
  Copy,
  Download,
  FileSpreadsheet,
  FileText,
  Image,
  Table2,
} from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { downloadNeeded, downloadResult } from "../state/downloads.js";
import { study } from "../state/history.js";
import { fail } from "../state/work.js";
import { commandFor } from "../study/command.js";
import { TextButton } from "../ui/buttons.js";
import { Card } from "../ui/layout.js";

const DOWNLOADS = [
  ["html", FileText, "Report", "One page to read, print or send on"],
  ["xlsx", FileSpreadsheet, "Workbook", "Every table, for a spreadsheet"],
  ["csv", Table2, "CSV", "Each machine with its cell"],
  ["svg", Image, "Diagram", "The flow, as SVG for a slide"],
  ["json", Braces, "JSON", "The result, for programs"],
] as const;

function explain({ solver, interrupted, timeLimit }: Result): string {
  if (solver === "none" || interrupted) {
    return "No search repeats a layout that was edited or stopped, so this command scores it as it is.";
  }
  return timeLimit === null
    ? "This command gives the same answer, on any machine."
    : "This command runs the same search. Under a time limit, its answer depends on the machine's speed.";
}

export function ExportView(): JSX.Element | null {
  const [copied, setCopied] = useState("");
  const { result } = study.value;
  if (!result) return null;
  const { text, needs } = commandFor(study.value, result);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      fail(
        "The browser keeps this page from the clipboard. Select the command and copy it.",
        "page",
      );
    }
  };
  return (
    <>
      <Card title="Download this layout">
        <div class="downloads">
          {DOWNLOADS.map(([format, Icon, title, about]) => (
            <button key={format} type="button" onClick={() => downloadResult(format)}>
              <Icon size={20} />
              <b>{title}</b> <span>{about}</span>
            </button>
          ))}
        </div>
      </Card>
      <Card
        title="From the command line"
        lead={explain(result)}
        tools={
          <TextButton
            icon={copied === text ? Check : Copy}
            label={copied === text ? "Copied" : "Copy"}
            onClick={copy}
          />
        }
      >
        <pre class="command">{text}</pre>
        <div class="row needs">
          <span class="help">It reads</span>
          {needs.map((needed) => (
            <TextButton
              key={needed.name}
              look="quiet"
              icon={Download}
              label={needed.name}
              onClick={() => downloadNeeded(needed)}
            />
          ))}
        </div>
      </Card>
    </>
  );
}
