import { FilePlus, FolderOpen, Moon, Redo2, Save, Sun, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { downloadStudy } from "../state/downloads.js";
import { history } from "../state/history.js";
import { newStudy, openStudy, travel } from "../state/opening.js";
import { isLearning } from "../state/route.js";
import { switchTheme, theme } from "../state/theme.js";
import { FileButton, IconButton } from "./buttons.js";

export function Header(): JSX.Element {
  const { past, present, future } = history.value;
  const learning = isLearning();
  const dark = theme.value === "dark";
  return (
    <header class="top">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        cell <span>playground</span>
      </h1>
      <nav class="segments" aria-label="Mode">
        <a href="#cells" aria-current={!learning}>
          Plan
        </a>
        <a href="#networks" aria-current={learning}>
          Learn
        </a>
      </nav>
      <div class="tools">
        <IconButton
          icon={Undo2}
          label="Undo"
          off={past.length === 0}
          onClick={() => travel("back")}
        />
        <IconButton
          icon={Redo2}
          label="Redo"
          off={future.length === 0}
          onClick={() => travel("forward")}
        />
        <span class="divider" />
        <IconButton icon={FilePlus} label="New study" text="New" onClick={newStudy} />
        <FileButton
          icon={FolderOpen}
          label="Open study"
          text="Open"
          onFiles={([file]) => openStudy(file)}
        />
        <IconButton
          icon={Save}
          label="Save study"
          text="Save study"
          off={!present.files.plant}
          onClick={downloadStudy}
        />
        <span class="divider" />
        <IconButton
          icon={dark ? Sun : Moon}
          label={dark ? "Light theme" : "Dark theme"}
          onClick={switchTheme}
        />
      </div>
    </header>
  );
}
