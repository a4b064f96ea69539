import { Upload } from "lucide-preact";
import type { JSX } from "preact";
import { takeFiles } from "../state/opening.js";
import { FileButton } from "../ui/buttons.js";
import { PasteButton } from "./paste-button.js";

const SAMPLE = `part,demand,route
Shaft,120,Saw > Lathe > Mill > Grinder
Bracket,150,Laser > Press brake > Welder`;

export function Welcome(): JSX.Element {
  return (
    <section class="welcome">
      <img src="./icon.svg" alt="" width={44} height={44} />
      <h2>Drop your routings here</h2>
      <p>
        An ERP export as it is: CSV or a workbook, with routes, operations, an event log, a matrix
        or a from-to chart. It is read in this browser, and nothing is uploaded.
      </p>
      <div class="row">
        <FileButton
          icon={Upload}
          look="primary"
          label="Choose a file"
          text="Choose a file"
          multiple
          onFiles={(files) => takeFiles("plant", files)}
        />
        <PasteButton kind="plant" text="Paste a table" />
      </div>
      <pre>{SAMPLE}</pre>
    </section>
  );
}
