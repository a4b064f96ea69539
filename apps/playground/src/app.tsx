import type { JSX } from "preact";
import { PlanSidebar, PlanView } from "./plan/plan.js";
import { awaited } from "./state/derived.js";
import { started } from "./state/opening.js";
import { isLearning } from "./state/route.js";
import { keeping } from "./state/storage.js";
import { pending } from "./state/work.js";
import { Header } from "./ui/header.js";
import { FailureNotice, Notice } from "./ui/notice.js";
import { fileOverPage } from "./ui/page-events.js";
import { useAnswer } from "./ui/use-answer.js";

function StorageNotice(): JSX.Element | null {
  if (keeping.value !== "full" && keeping.value !== "refused") return null;
  return (
    <Notice tone="error">
      {keeping.value === "full"
        ? "The browser's storage is full"
        : "The browser refuses to store anything for this page"}
      , so a reload would lose your latest work. Use Save study to keep it in a file.
    </Notice>
  );
}

function DropHint(): JSX.Element | null {
  if (!fileOverPage.value) return null;
  return (
    <div class="drop-hint">
      <p>Drop routings or a saved study anywhere, or another table on its own place</p>
    </div>
  );
}

/** Apart from the page, so that a change of state redraws nothing else. */
function Status(): JSX.Element {
  const busy = pending.value + awaited.value > 0;
  return <div class="status-bar" data-busy={busy} data-keeping={keeping.value} />;
}

/** Planning needs none of these views or their chart code, so the first load leaves them out. */
async function loadLearning(): Promise<Record<"Sidebar" | "View", () => JSX.Element>> {
  const { LearnSidebar, LearnView } = await import("./learn/learn.js");
  return { Sidebar: LearnSidebar, View: LearnView };
}

export function App(): JSX.Element {
  const learning = isLearning();
  const learn = useAnswer(() => (isLearning() ? loadLearning() : null));
  return (
    <>
      <Header />
      <Status />
      {started.value && (
        <div class="workspace">
          <aside class="sidebar" aria-label="Settings">
            {learning ? learn && <learn.Sidebar /> : <PlanSidebar />}
          </aside>
          <main>
            <StorageNotice />
            <FailureNotice cause="page" />
            <FailureNotice cause="study" />
            {learning ? learn && <learn.View /> : <PlanView />}
          </main>
        </div>
      )}
      <DropHint />
    </>
  );
}
